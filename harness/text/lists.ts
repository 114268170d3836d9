// Finds the cells of a bracketed list of points:
//   [[1, 2], [3, 4]]   [(1, 2), (3, 4)]   {{1, 2}, {3, 4}}   [<1, 2>, <3, 4>]   [1, 2; 3, 4]
// or of one such point on each line.
import { afterLabel } from './expression.js';
import type { Source, Span } from './source.js';
import { cellsOf, trimmed, unquoted } from './table.js';
import { BLANK } from './tokens.js';

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}', '<': '>', '(': ')' };
const SKIPPED: RegExp = new RegExp(BLANK, 'y');

export interface Listed {
  readonly rows: Span[][];
  /** A list of bare elements: the points of one variable, or perhaps a single point. */
  readonly isFlat: boolean;
}

/** The rows of the list, or nothing if the text is no list. */
export function listRows(source: Source): Listed | undefined {
  const { text } = source;
  const lists: Span[] = [];
  for (let at = skip(text, afterLabel(source)); at < text.length;) {
    if (!opensList(source, at)) {
      if (lists.length === 0) return undefined;
      throw source.errorAt(at, 'expected nothing after the list of points');
    }
    const end = closing(source, at);
    lists.push({ start: at, end: end + 1 });
    at = skip(text, end + 1);
    if (at < text.length && ',;'.includes(text[at])) at = skip(text, at + 1);
  }
  if (lists.length === 0) return undefined;

  const coordinates = (list: Span): Span[] => {
    const items = itemsOf(source, list).flat();
    // Sage and Magma print the rows of a matrix with spaces alone.
    return (items.length === 1 ? cellsOf(text, items[0], ' ') : items).map((cell) =>
      unquoted(text, cell),
    );
  };
  if (lists.length > 1) return { rows: lists.map(coordinates), isFlat: false };
  const lines = itemsOf(source, lists[0]);
  if (lines.length > 1) return { rows: lines, isFlat: false };
  const items = lines[0];
  if (!items.some((item) => opensList(source, item.start))) {
    return { rows: coordinates(lists[0]).map((cell) => [cell]), isFlat: true };
  }
  const rows = items.map((item) => {
    if (opensList(source, item.start) && closing(source, item.start) === item.end - 1)
      return coordinates(item);
    throw source.errorAt(item.start, 'expected one point in brackets, as the others are');
  });
  return { rows, isFlat: false };
}

function skip(text: string, from: number): number {
  SKIPPED.lastIndex = from;
  SKIPPED.test(text);
  return SKIPPED.lastIndex;
}

/** Parentheses make a list only around a comma; otherwise they belong to an element. */
function opensList(source: Source, at: number): boolean {
  const { text } = source;
  if (text[at] !== '(') return text[at] in CLOSERS;
  let hasComma = false;
  closing(source, at, () => (hasComma = true));
  return hasComma;
}

/** The place of the bracket that closes the one at `open`. It reports the separators at its own depth. */
function closing(source: Source, open: number, onSeparator?: (at: number) => void): number {
  const { text } = source;
  const opened: number[] = [];
  for (let at = open; at < text.length; at++) {
    if (text[at] in CLOSERS) {
      opened.push(at);
    } else if (']}>)'.includes(text[at])) {
      const closer = CLOSERS[text[opened.pop() as number]];
      if (text[at] !== closer)
        throw source.errorAt(at, `expected "${closer}", but found "${text[at]}"`);
      if (opened.length === 0) return at;
    } else if (opened.length === 1 && ',;'.includes(text[at])) {
      onSeparator?.(at);
    }
  }
  throw source.errorAt(opened[opened.length - 1], 'this bracket is never closed');
}

/** The items of a list, in the lines that semicolons make. */
function itemsOf(source: Source, list: Span): Span[][] {
  const lines: Span[][] = [[]];
  let start = list.start + 1;
  const endItem = (end: number): void => {
    const item = trimmed(source.text, { start, end });
    if (item.start < item.end || end < list.end - 1) lines[lines.length - 1].push(item);
    if (source.text[end] === ';') lines.push([]);
    start = end + 1;
  };
  endItem(closing(source, list.start, endItem));
  return lines;
}
