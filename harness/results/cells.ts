// The rows of a file, taken cell by cell.
import { groupBy } from '../analysis/groups.js';
import type { Cell, Task } from '../measure/cell.js';
import { variantLabel } from '../text/variants.js';
import type { Row } from './row.js';

/** A spreadsheet keeps six digits of a number from here on. */
const ROUNDED_FROM: number = 1e11;

/** The same for a task and for its rows, also after a spreadsheet has saved them. */
export function keyOf(cell: Cell, source: Task['source']): string {
  const { problem, algorithm, parameters, ring, family, support, n, d, theta, points, seed } = cell;
  const size = points !== undefined && points >= ROUNDED_FROM ? points.toPrecision(6) : points;
  const names = [problem, algorithm, parameters, ring, family, support];
  return JSON.stringify([source, ...names, n, d, theta?.toFixed(6), size, seed]);
}

export function byCell(rows: readonly Row[]): Map<string, Row[]> {
  return groupBy(rows, (row) => keyOf(row, row.source));
}

export function totalOf(rows: readonly Row[]): Row | undefined {
  return rows.find((row) => row.phase === 'total');
}

/** Whether the rows of one cell are all there. Format 1 does not say how many they are. */
export function isWhole(rows: readonly Row[]): boolean {
  const total = totalOf(rows);
  return (
    total !== undefined && new Set(rows.map((row) => row.phase)).size >= (total.cell_rows ?? 0)
  );
}

export function describeCell(cell: Cell, source?: Task['source']): string {
  const { problem, family, support, n, d, points } = cell;
  const sizes =
    points === undefined
      ? `${problem} ${family} d=${d}`
      : `${family} ${support} n=${n} d=${d} N=${points}`;
  return `${source === 'model' ? 'model of ' : ''}${variantLabel(cell)} ${sizes}`;
}
