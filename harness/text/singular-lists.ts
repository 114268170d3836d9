// Singular prints a list with a line "[1]:" above each entry, and a matrix as lines "m[1,2]=…".
import { MOST_COLUMNS } from './limits.js';
import { cellsOf, contentLines, tooWide } from './rows.js';
import type { Source, Span } from './source.js';
import type { Layout } from './table.js';
import { after, afterBlank } from './tokens.js';

const LIST_MARK: RegExp = / *\[\d+\]: *(?=\n|$)/y;
const MATRIX_ENTRY: RegExp = / *\w+\[(\d+),(\d+)\]=/y;

/** Nothing, if the text is neither. */
export function singularLayout(source: Source): Layout | undefined {
  const text = source.plain;
  const start = afterBlank(text, 0);
  if (after(MATRIX_ENTRY, text, start) > start)
    return { separator: ',', rows: () => matrixRows(source) };
  if (after(LIST_MARK, text, start) === start) return undefined;
  const [first] = listRows(source);
  return { separator: ',', rows: () => listRows(source), isFlat: first.length === 1 };
}

function* listRows(source: Source): Generator<Span[]> {
  const text = source.plain;
  let row: Span[] = [];
  let [outer, mark] = [-1, 0];
  const filled = (): Span[] => {
    if (row.length > 0) return row;
    throw source.errorAt(mark, 'this point has no coordinates');
  };
  for (const line of contentLines(source)) {
    if (after(LIST_MARK, text, line.start) === line.start) {
      for (const cell of cellsOf(source, line, ',')) row.push(cell);
      if (row.length > MOST_COLUMNS) throw tooWide(source, line.start);
      continue;
    }
    const indent = text.indexOf('[', line.start) - line.start;
    if (outer >= 0 && indent > outer) continue;
    if (outer >= 0) yield filled();
    [row, outer, mark] = [[], indent, line.start];
  }
  yield filled();
}

function* matrixRows(source: Source): Generator<Span[]> {
  let row: Span[] = [];
  let rows = 1;
  for (const { start, end } of contentLines(source)) {
    MATRIX_ENTRY.lastIndex = start;
    const [whole, i, j] = MATRIX_ENTRY.exec(source.plain) ?? [''];
    if (row.length > 0 && Number(i) === rows + 1) {
      yield row;
      row = [];
      rows++;
    }
    if (Number(i) !== rows || Number(j) !== row.length + 1)
      throw source.errorAt(start, `expected the entry [${rows},${row.length + 1}] of the matrix`);
    row.push({ start: start + whole.length, end });
  }
  yield row;
}
