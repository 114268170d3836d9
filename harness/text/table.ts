// Finds the cells of a table: comma, semicolon, tab or space separated. A separator inside
// parentheses, as in Mod(3, 7), or inside double quotes belongs to its cell.
import type { Source, Span } from './source.js';

/** A space stands for any run of white space. */
const SEPARATORS: readonly string[] = [';', ',', '\t', ' '];
/** What a spreadsheet writes for a cell that it cannot compute: #N/A, #REF!, #DIV/0!, #WERT!. */
const SPREADSHEET_ERROR: string = String.raw`#[¡¿]?[A-Z][A-Z/0.]+[!?]?"?(?:[,;\t]|\s*$)`;
const COMMENT: RegExp = new RegExp(String.raw`(?!${SPREADSHEET_ERROR})#|//|\\\\`);

/** The lines that hold anything, without their comments. A spreadsheet leaves separators on empty rows. */
export function* contentLines({ text }: Source): Generator<Span> {
  for (const { 0: whole, index: start } of text.matchAll(/[^\n]+/g)) {
    const [content] = whole.split(COMMENT, 1);
    if (!/^[\s,;"]*$/.test(content)) yield { start, end: start + content.length };
  }
}

export function* tableRows(source: Source): Generator<Span[]> {
  const { text } = source;
  let separator: string | undefined;
  for (const line of contentLines(source)) {
    // A spreadsheet may name its separator in a first line.
    if (separator === undefined && /^sep=.\s*$/.test(text.slice(line.start, line.end))) continue;
    separator ??= SEPARATORS.find((candidate) => cellsOf(text, line, candidate).length > 1) ?? ' ';
    yield cellsOf(text, line, separator);
  }
}

/** The cells of a line, without their quotes, and without empty ones at the end. */
export function cellsOf(text: string, line: Span, separator: string): Span[] {
  const cells: Span[] = [];
  let [start, depth, isQuoted] = [line.start, 0, false];
  for (let at = line.start; at <= line.end; at++) {
    const character = text[at];
    const separates =
      separator === ' '
        ? /[\s,;]/.test(character) && isSpacing(text, at, line)
        : character === separator;
    if (at === line.end || (separates && depth === 0 && !isQuoted)) {
      const cell = trimmed(text, { start, end: at });
      if (separator !== ' ' || cell.start < cell.end) cells.push(unquoted(text, cell));
      start = at + 1;
    } else if (character === '"') isQuoted = !isQuoted;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
  }
  return cells.slice(0, cells.findLastIndex((cell) => cell.start < cell.end) + 1);
}

/** A space beside an operator does not separate: `z + 1` is one cell, and `1 -2` two. */
function isSpacing(text: string, at: number, line: Span): boolean {
  if (/[,;]/.test(text[at])) return /^[\s,;]*$/.test(text.slice(at, line.end));
  const before = text[trimmed(text, { start: line.start, end: at }).end - 1];
  const after = trimmed(text, { start: at, end: line.end }).start;
  return !/[-+*/^]/.test(before) && !/^(?:[*/^]|[-+]\s)/.test(text.slice(after, after + 2));
}

export function trimmed(text: string, { start, end }: Span): Span {
  while (start < end && /\s/.test(text[start])) start++;
  while (start < end && /\s/.test(text[end - 1])) end--;
  return { start, end };
}

export function unquoted(text: string, cell: Span): Span {
  const { start, end } = cell;
  const isQuoted = end - start >= 2 && `"'`.includes(text[start]) && text[end - 1] === text[start];
  return isQuoted ? trimmed(text, { start: start + 1, end: end - 1 }) : cell;
}
