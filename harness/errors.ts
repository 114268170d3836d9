import { closest, distance } from 'fastest-levenshtein';

/** Bad input or bad usage. The message gives the place, the cause and the way out. */
export class InputError extends Error {}

const LONGEST_QUOTE: number = 40;

/** The user's text inside a message: on one line, short, and with no control characters. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(shown).replace(/\p{C}/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`);
}

/** "1 point", "2 points". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const LONGEST_LIST: number = 12;

/** Names inside a message: "x, y, z", with the end of a long name or list left out. */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, LONGEST_LIST).map((name) => quote(name).slice(1, -1));
  return [...shown, ...(names.length > LONGEST_LIST ? ['…'] : [])].join(', ');
}

/** The way out of a mistyped name: the one that was likely meant, or else all of them. */
export function suggestion(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'it has none';
  const typed = name.slice(0, LONGEST_QUOTE).toLowerCase().replaceAll('_', '-');
  const nearest = closest(typed, known);
  const likely =
    distance(typed, nearest) <= Math.max(1, Math.min(3, typed.length / 2))
      ? [nearest]
      : known.filter((other) => typed.length > 1 && other.startsWith(typed));
  return likely.length > 0
    ? `did you mean ${likely.join(' or ')}?`
    : `choose from ${known.join(', ')}`;
}
