// The result of a search, as `--json` prints it. docs/studies.md describes the keys.
import type { Measure } from '../measure/cell.js';
import { variantLabel } from '../text/variants.js';
import { type Trend, answerOf } from './answer.js';
import { type Comparison, breakEven, ratioOf } from './comparison.js';
import type { Axis, Question } from './question.js';
import type { Findings } from './search.js';

export interface SizeSummary {
  readonly d: number;
  readonly theta: number | null;
  readonly points: number | null;
  readonly a: number;
  readonly b: number;
  readonly ratio: number;
  readonly winner: Comparison['winner'];
  readonly break_even: number | null;
}

export interface Summary {
  readonly format_version: number;
  readonly a: string;
  readonly b: string;
  readonly measure: Measure;
  readonly source: 'measured' | 'model';
  readonly along: Axis;
  readonly problem: string;
  readonly ring: string;
  readonly family: string;
  readonly support: string;
  readonly n: number;
  readonly polynomials: number;
  /** Of these two, the axis has the size from which B always wins, and the other what was fixed. */
  readonly d: number | null;
  readonly theta: number | null;
  /** N, if that was fixed. */
  readonly points: number | null;
  readonly first_win: number | null;
  readonly interval: readonly (number | null)[] | null;
  readonly searched: readonly number[];
  /** Why the search ended before the largest size, or passed over some. */
  readonly not_compared: readonly { readonly size: number; readonly reason: string }[];
  readonly open_gaps: number;
  readonly trend: Trend;
  /** At the largest size. */
  readonly break_even: number | null;
  /** The largest that a model has stated, near the answer or else at the largest size. */
  readonly tolerance: number | null;
  readonly machines: readonly string[];
  readonly sizes: readonly SizeSummary[];
}

/** There is at least one comparison. */
export function summarise(question: Question, { comparisons, holes, openGaps }: Findings): Summary {
  const { grid, along, measure, polynomials } = question;
  const { firstWin, always, interval, trend } = answerOf(comparisons, measure === 'time');
  const [first, last] = [comparisons[0], comparisons[comparisons.length - 1]];
  const placeOf = (comparison?: Comparison): number | null => comparison?.totals[0][along] ?? null;
  const [a, b] = last.totals.map(variantLabel);
  const { problem, ring, family, support, n } = last.totals[0];
  const tolerances = [firstWin ?? last, always ?? last].flatMap(({ totals }) =>
    totals.flatMap((row) => row.tolerance ?? []),
  );
  return {
    format_version: 1,
    a,
    b,
    measure,
    source: measure === 'model' ? 'model' : 'measured',
    along,
    ...{ problem, ring, family, support, n, polynomials },
    d: along === 'd' ? placeOf(always) : grid.d[0],
    theta: along === 'theta' ? placeOf(always) : (grid.theta?.[0] ?? null),
    points: along === 'd' ? (grid.points?.[0] ?? null) : null,
    first_win: placeOf(firstWin),
    interval: interval?.map(placeOf) ?? null,
    searched: [first, last].map(placeOf) as number[],
    not_compared: holes.map(({ size, reason }) => ({ size, reason })),
    open_gaps: openGaps,
    trend,
    break_even: breakEven(last) ?? null,
    tolerance: tolerances.length > 0 ? Math.max(...tolerances) : null,
    machines:
      measure === 'time'
        ? [
            ...new Set(
              comparisons.flatMap(({ totals }) => totals.flatMap((row) => row.machine ?? [])),
            ),
          ]
        : [],
    sizes: comparisons.map((comparison) => {
      const { d, theta = null, points = null } = comparison.totals[0];
      const costs = { a: comparison.a.value, b: comparison.b.value, ratio: ratioOf(comparison) };
      return {
        d,
        theta,
        points,
        ...costs,
        winner: comparison.winner,
        break_even: breakEven(comparison) ?? null,
      };
    }),
  };
}
