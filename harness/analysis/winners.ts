import type { Row } from '../results/row.js';
import { variantLabel } from '../text/variants.js';
import { distinct, groupBy, heldFixed } from './groups.js';

export type Cost = 'ops' | 'time_ms';

export const WINNERS_LEGEND: string =
  '~ marks a lead in time that the 95% intervals do not confirm, and = a tie.\n' +
  'The algorithms of one instance are timed in turns, so that a change in the load hits them alike.';

/** The cheapest of the rows of one instance. `auto` repeats another algorithm, and does not compete. */
export function winnerOf(rows: readonly Row[], cost: Cost): string {
  const measured = rows.filter((row) => row[cost] !== undefined);
  const named = measured.filter((row) => row.algorithm !== 'auto');
  const [best, ...others] = (named.length > 0 ? named : measured).toSorted(
    (a, b) => Number(a[cost]) - Number(b[cost]),
  );
  if (best === undefined) return '';
  if (cost === 'time_ms' && others.some((other) => other.machine !== best.machine))
    return `${variantLabel(best)} ~ (different machines)`;
  if (others.some((other) => other[cost] === best[cost])) return `${variantLabel(best)} =`;
  const isClear =
    cost === 'ops' ||
    others.every((other) => (best.time_high_ms ?? Infinity) < (other.time_low_ms ?? 0));
  return isClear ? variantLabel(best) : `${variantLabel(best)} ~`;
}

/** A header, then a line for each d, of comparable rows. Nothing if the cost was not measured. */
export function winnersTable(rows: readonly Row[], cost: Cost): string[][] | undefined {
  if (rows.every((row) => row[cost] === undefined)) return undefined;
  const columns = groupBy(
    rows.toSorted((a, b) => (a.theta ?? 0) - (b.theta ?? 0) || (a.points ?? 0) - (b.points ?? 0)),
    heldFixed(rows),
  );
  return [
    [
      cost === 'time_ms'
        ? 'least time'
        : `fewest ${rows[0].source === 'model' ? 'modelled ' : ''}operations`,
      ...columns.keys(),
    ],
    ...distinct(rows.map((row) => row.d)).map((d) => [
      `d = ${d}`,
      ...[...columns.values()].map((column) =>
        winnerOf(
          column.filter((row) => row.d === d),
          cost,
        ),
      ),
    ]),
  ];
}
