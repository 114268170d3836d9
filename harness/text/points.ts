import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { counted, quote } from '../errors.js';
import { readElement } from './expression.js';
import { listRows } from './lists.js';
import type { Source, Span } from './source.js';
import { tableRows } from './table.js';
import { generatorClash, isName } from './variables.js';

export interface PointTable<E> {
  readonly header?: readonly string[];
  /** The coordinates, point after point. */
  readonly cells: readonly E[];
  /** Unknown in a file with neither a header nor a point. */
  readonly columns?: number;
  /** A list of bare elements, which is a single point if it is as long as there are variables. */
  readonly isFlat: boolean;
}

export function readPoints<E>(ring: Ring<E>, source: Source): PointTable<E> {
  const list = listRows(source);
  const textOf = ({ start, end }: Span): string => source.text.slice(start, end);
  const isGenerator = (cell: Span): boolean => ring.generators.has(textOf(cell));
  const cells: E[] = [];
  let header: string[] | undefined;
  let columns: number | undefined;

  for (const row of list?.rows ?? tableRows(source)) {
    if (row.length === 0) throw source.errorAt(0, 'the list holds a point with no coordinates');
    const isHeader = columns === undefined && !list?.isFlat && row.map(textOf).every(isName);
    if (isHeader && !row.every(isGenerator)) {
      const names = (header = row.map(textOf));
      const clash = row.find(isGenerator);
      if (clash) throw source.errorAt(clash.start, generatorClash(textOf(clash)));
      const twice = names.findIndex((name, index) => names.indexOf(name) < index);
      if (twice >= 0)
        throw source.errorAt(row[twice].start, `the header names ${quote(names[twice])} twice`);
      columns = row.length;
      continue;
    }
    columns ??= row.length;
    if (row.length !== columns) {
      const at = row.length > columns ? row[columns].start : row[row.length - 1].end;
      const model = header ? 'the header' : 'the first point';
      throw source.errorAt(
        at,
        `this point has ${counted(row.length, 'coordinate')}, but ${model} has ${columns}`,
      );
    }
    for (const cell of row) {
      if (cell.start === cell.end) throw source.errorAt(cell.start, 'this cell is empty');
      if (textOf(cell).startsWith('#'))
        throw source.errorAt(cell.start, `${quote(textOf(cell))} is a spreadsheet's error`);
      if (/^[-+]?[\d.]+e[-+]?\d+$/i.test(textOf(cell))) {
        throw source.errorAt(
          cell.start,
          `${quote(textOf(cell))} may have been rounded; write all its digits`,
        );
      }
      cells.push(readElement(ring, source, cell));
    }
  }
  return { header, cells, columns, isFlat: list?.isFlat ?? false };
}
