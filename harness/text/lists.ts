// Finds the cells of a bracketed list of points:
//   [[1, 2], [3, 4]]   [(1, 2), (3, 4)]   {{1, 2}, {3, 4}}   [<1, 2>, <3, 4>]   [1, 2; 3, 4]
//   [[1 2] [3 4]]   Matrix([[1, 2], [3, 4]])   [[1, 2]~, [3, 4]~]
// or of one such point on each line.
import { afterLabel } from './label.js';
import { DEEPEST_NESTING, MOST_COLUMNS, reserve } from './limits.js';
import { cellsOf, isEmpty, tooWide, trimmed, unquoted } from './rows.js';
import type { Source, Span } from './source.js';
import type { Layout } from './table.js';
import { after, afterBlank, isDigit, lineEnd, startsComment } from './tokens.js';

const [OPENERS, CLOSERS]: readonly string[] = ['[{<(', ']}>)'];
/** What PARI/GP, SymPy, Sage and NumPy print around a list. */
const WRAPPER: RegExp = /(?:List|Vecsmall|Mat|[Mm]atrix|(?:np\.)?array)\(\s*(?=\[)/y;
const WRAPPER_END: RegExp = /(?:\s*,\s*dtype=\w+)?\s*\)/y;
/** A vector of Magma. */
const SPACED_INTEGERS: RegExp = /\( *-?\d+ +-?\d[-\d ]*\)/y;

/** Cells between spaces are all found at once. */
const BYTES_PER_CHARACTER: number = 32;
const NOTHING_AFTER: string = 'expected nothing after the list of points';

/** Nothing, if the text is no list. */
export function listLayout(source: Source): Layout | undefined {
  const text = source.plain;
  const label = afterBlank(text, afterLabel(text));
  const start = after(WRAPPER, text, label);
  if (start === text.length || !opensList(source, start)) return undefined;

  let [isMatrix, hasLists] = [false, false];
  const end = closing(source, start, (at) => (isMatrix ||= text[at] === ';'));
  const list = { start, end: end + 1 };
  let next = start > label ? after(WRAPPER_END, text, list.end) : list.end;
  if (start > label && next === list.end) throw source.errorAt(next, 'expected ")"');
  if (isMatrix && text[next] === '~')
    throw source.errorAt(next, 'write this matrix with a point on each row, not transposed');
  next = afterMark(text, next);
  if (next < text.length && !opensList(source, next)) throw source.errorAt(next, NOTHING_AFTER);
  if (next < text.length)
    return { separator: ',', rows: () => listsInTurn(source, start, text.length) };
  if (isMatrix) return { separator: ',', rows: () => matrixRows(source, list) };

  for (const item of itemsOf(source, list)) if ((hasLists = opensList(source, item.start))) break;
  if (hasLists)
    return { separator: ',', rows: () => listsInTurn(source, afterBlank(text, start + 1), end) };
  function* singles(): Generator<Span[]> {
    for (const cell of coordinates(source, list)) yield [cell];
  }
  return { separator: ',', rows: singles, isFlat: true };
}

/** Past the ~ of a column vector, a comma or a semicolon, and blanks. */
function afterMark(text: string, from: number): number {
  const at = afterBlank(text, text[from] === '~' ? from + 1 : from);
  return text[at] === ',' || text[at] === ';' ? afterBlank(text, at + 1) : at;
}

function* listsInTurn(source: Source, start: number, end: number): Generator<Span[]> {
  const text = source.plain;
  for (let at = start; at < end;) {
    if (!opensList(source, at)) {
      throw source.errorAt(
        at,
        end === text.length ? NOTHING_AFTER : 'expected one point in brackets, as the others are',
      );
    }
    const cells: Span[] = [];
    let from = at + 1;
    const endCell = (mark: number): void => {
      // A point is a row or a column, but no matrix.
      if (cells.length > 0 && text[mark] !== text[from - 1] && ',;'.includes(text[mark]))
        throw source.errorAt(mark, 'expected one point in these brackets');
      if (cells.push(itemBetween(text, from, mark)) > MOST_COLUMNS) throw tooWide(source, mark);
      from = mark + 1;
    };
    const close = closing(source, at, endCell);
    endCell(close);
    if (isEmpty(cells[cells.length - 1])) cells.pop();
    if (cells.length === 0) throw source.errorAt(at, 'this point has no coordinates');
    yield spaced(source, cells);
    at = afterMark(text, close + 1);
  }
}

function* matrixRows(source: Source, list: Span): Generator<Span[]> {
  const text = source.plain;
  let row: Span[] = [];
  for (const item of itemsOf(source, list)) {
    if (row.push(item) > MOST_COLUMNS) throw tooWide(source, item.start);
    if (text[item.mark] === ',') continue;
    if (!row.every(isEmpty)) yield spaced(source, row);
    row = [];
  }
  if (!row.every(isEmpty)) yield spaced(source, row);
}

function* coordinates(source: Source, list: Span): Generator<Span> {
  const text = source.plain;
  for (const item of itemsOf(source, list)) {
    const isAlone = item.mark === list.end - 1 && item.from === list.start + 1;
    if (isAlone)
      reserve(
        source.budget,
        BYTES_PER_CHARACTER * (item.end - item.start),
        `${source.name}: the cells`,
      );
    yield* isAlone ? spaced(source, [item], Infinity) : [unquoted(text, item)];
  }
}

/** PARI/GP, Sage, Magma and NumPy print the rows of a matrix with spaces alone. */
function spaced(source: Source, items: Span[], most?: number): Span[] {
  const text = source.plain;
  const cells = items.length === 1 ? cellsOf(source, items[0], ' ', most) : [];
  return cells.length > 0 ? cells : items.map((item) => unquoted(text, item));
}

/** The items of a list, each with the places where it is cut off. A last one that is empty is none. */
function* itemsOf(source: Source, list: Span): Generator<Span & { from: number; mark: number }> {
  const text = source.plain;
  for (let from = list.start + 1, at = from; at < list.end; at++) {
    const character = text[at];
    if (isDigit(text.charCodeAt(at))) continue;
    if (character === ',' || character === ';' || at === list.end - 1) {
      const { start, end } = itemBetween(text, from, at);
      if (start < end || at < list.end - 1) yield { start, end, from, mark: at };
      from = at + 1;
    } else if (OPENERS.includes(character)) at = closing(source, at);
    else if (startsComment(text, at)) at = lineEnd(text, at);
  }
}

function itemBetween(text: string, start: number, end: number): Span {
  return trimmed(text, { start: afterBlank(text, start, end), end });
}

/** Parentheses make a list only around a comma or several integers; otherwise they belong to an element. */
function opensList(source: Source, at: number): boolean {
  const text = source.plain;
  if (text[at] !== '(') return OPENERS.includes(text[at]);
  let hasComma = false;
  closing(source, at, () => (hasComma = true));
  return hasComma || after(SPACED_INTEGERS, text, at) > at;
}

/** The place of the bracket that closes the one at `open`. It reports the separators at its own depth. */
function closing(source: Source, open: number, onSeparator?: (at: number) => void): number {
  const text = source.plain;
  const opened: number[] = [];
  for (let at = open; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code) || code === 32) continue;
    if (code === 44 || code === 59) {
      if (opened.length === 1) onSeparator?.(at);
    } else if (OPENERS.includes(text[at])) {
      if (opened.push(at) > DEEPEST_NESTING)
        throw source.errorAt(at, `more than ${DEEPEST_NESTING} nested brackets`);
    } else if (CLOSERS.includes(text[at])) {
      const closer = CLOSERS[OPENERS.indexOf(text[opened.pop() as number])];
      if (text[at] !== closer)
        throw source.errorAt(at, `expected "${closer}", but found "${text[at]}"`);
      if (opened.length === 0) return at;
    } else if (startsComment(text, at)) at = lineEnd(text, at);
  }
  throw source.errorAt(opened[opened.length - 1], 'this bracket is never closed');
}
