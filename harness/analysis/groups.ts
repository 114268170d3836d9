import type { Row } from '../results/row.js';

/** The groups in order of first appearance. */
export function groupBy<T, K>(items: readonly T[], key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const name = key(item);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(item);
  }
  return groups;
}

export function distinct(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** N + dⁿ, the size in which the papers state their bounds; d for a problem without points. */
export function sizeOf({ points = 0, d, n }: Row): number {
  return points + d ** n;
}

/** The totals of one source that have figures, grouped by all that they share but d, N and the algorithm. */
export function comparableTotals(
  rows: readonly Row[],
  source: Row['source'] = 'measured',
): Map<string, Row[]> {
  const label = source === 'model' ? 'MODELLED: ' : '';
  return groupBy(
    rows.filter((row) => row.phase === 'total' && row.source === source && row.status === 'ok'),
    (row) =>
      row.points === undefined
        ? `${label}${row.problem}, ${row.family}, ${row.ring}, seed ${row.seed}`
        : `${label}n = ${row.n}, ${row.ring}, ${row.family} points, ${row.support} support, seed ${row.seed}`,
  );
}

/** The axis along which a sweep held things fixed as d grew: θ, unless it was given values of N. */
export function heldFixed(rows: readonly Row[]): (row: Row) => string {
  if (rows[0].points === undefined) return (row) => row.problem;
  const values = (key: (row: Row) => unknown): number => new Set(rows.map(key)).size;
  const byTheta =
    rows.every((row) => row.theta !== undefined) &&
    values((row) => row.theta) <= values((row) => row.points);
  return byTheta ? (row) => `θ = ${row.theta}` : (row) => `N = ${row.points}`;
}
