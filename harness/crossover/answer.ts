// What the comparisons say.
import { linearRegression } from 'simple-statistics';
import { type Comparison, ratioOf } from './comparison.js';

/** The trend is fitted to the sizes within this factor of the largest: two steps of the staircase. */
const TREND_SPAN: number = 4;
/** A ratio that changes by less than this over that span is steady. */
const STEADY: Readonly<Record<'count' | 'time', number>> = { count: 1.03, time: 1.2 };

export interface Trend {
  /** B's cost over A's, at the largest size. */
  readonly ratio: number;
  /** The ratio goes like the size to this power. Undefined with one size. */
  readonly slope?: number;
  readonly direction: 'falling' | 'rising' | 'steady' | 'unknown';
}

export interface Answer {
  readonly firstWin?: Comparison;
  /** From here to the end of the range, B always wins. */
  readonly always?: Comparison;
  /** For a time: A's last clear win, and the start of B's unbroken clear wins. Either may be absent. */
  readonly interval?: readonly [Comparison | undefined, Comparison | undefined];
  readonly trend: Trend;
}

/** There is at least one comparison. */
export function answerOf(comparisons: readonly Comparison[], isTime: boolean): Answer {
  const tailWhere = (holds: (comparison: Comparison) => boolean): Comparison[] =>
    comparisons.slice(comparisons.findLastIndex((comparison) => !holds(comparison)) + 1);
  // A median that is ahead within the noise counts only if it leads up to a clear win.
  const ahead = tailWhere((comparison) => ratioOf(comparison) < 1);
  const always = ahead.some(({ winner }) => winner === 'b') ? ahead[0] : undefined;
  const clear = tailWhere(({ winner }) => winner === 'b').at(0);
  return {
    firstWin: comparisons.find((comparison) => comparison.winner === 'b' || comparison === always),
    always,
    interval:
      isTime && always ? [comparisons.findLast(({ winner }) => winner === 'a'), clear] : undefined,
    trend: trendOf(comparisons, STEADY[isTime ? 'time' : 'count']),
  };
}

function trendOf(comparisons: readonly Comparison[], steady: number): Trend {
  const last = comparisons[comparisons.length - 1];
  const from = comparisons.findLastIndex(({ size }) => size * TREND_SPAN <= last.size);
  const points = comparisons
    .slice(Math.max(0, from))
    .map((comparison) => [Math.log(comparison.size), Math.log(ratioOf(comparison))])
    .filter((point) => point.every(Number.isFinite));
  const ratio = ratioOf(last);
  if (points.length < 2) return { ratio, direction: 'unknown' };
  const slope = linearRegression(points).m;
  const change = slope * (points[points.length - 1][0] - points[0][0]);
  return {
    ratio,
    slope,
    direction: Math.abs(change) < Math.log(steady) ? 'steady' : slope < 0 ? 'falling' : 'rising',
  };
}
