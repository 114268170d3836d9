// A against B, at one size.
import type { Measure } from '../measure/cell.js';
import { totalOf } from '../results/cells.js';
import type { Row } from '../results/row.js';

/** A lead in time must exceed this. Two processes of one program can differ by nearly as much. */
const TIME_MARGIN: number = 1.05;
/** A run that was too slow to have an interval is given this much on either side. */
const WITHOUT_INTERVAL: number = 1.1;

/** Operations or milliseconds. Only a time has a `low` and a `high` that differ from it. */
export interface Cost {
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly precompute: number;
  readonly online: number;
}

export interface Comparison {
  /** d or N, whichever the search moves. */
  readonly size: number;
  readonly a: Cost;
  readonly b: Cost;
  readonly winner: 'a' | 'b' | 'tie';
  /** The total rows of A and B. */
  readonly totals: readonly Row[];
}

/** The cost of one precomputation and that many evaluations. */
function costOf(rows: readonly Row[], measure: Measure, polynomials: number): Cost {
  const figures = (phase: string): number[] => {
    const row = rows.find((candidate) => candidate.phase === phase);
    if (measure !== 'time') return new Array<number>(3).fill(row?.ops ?? 0);
    const time = row?.time_ms ?? 0;
    return [
      time,
      row?.time_low_ms ?? time / WITHOUT_INTERVAL,
      row?.time_high_ms ?? time * WITHOUT_INTERVAL,
    ];
  };
  const [total, precompute, online] = ['total', 'precompute', 'online'].map(figures);
  const [value, low, high] = total.map((once, i) => once + (polynomials - 1) * online[i]);
  return { value, low, high, precompute: precompute[0], online: online[0] };
}

/** `cells` are the rows of A and of B, which both ran. */
export function compare(
  size: number,
  cells: readonly (readonly Row[])[],
  measure: Measure,
  polynomials: number,
): Comparison {
  const [a, b] = cells.map((rows) => costOf(rows, measure, polynomials));
  const margin = measure === 'time' ? TIME_MARGIN : 1;
  const winner = b.high * margin < a.low ? 'b' : a.high * margin < b.low ? 'a' : 'tie';
  return { size, a, b, winner, totals: cells.map((rows) => totalOf(rows) as Row) };
}

/** B's cost over A's. */
export function ratioOf({ a, b }: Comparison): number {
  return a.value === b.value ? 1 : b.value / a.value;
}

/** The least number of polynomials from which B costs less than A, with both precomputations. */
export function breakEven({ a, b }: Comparison): number | undefined {
  if (b.online >= a.online) return undefined;
  return Math.max(1, Math.floor((b.precompute - a.precompute) / (a.online - b.online)) + 1);
}
