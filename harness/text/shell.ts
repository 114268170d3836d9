/** The words as a line for a POSIX shell, which will expand none of them. */
export function shellCommand(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w./:,=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}
