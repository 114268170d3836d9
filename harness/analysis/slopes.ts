import { linearRegression, mean } from 'simple-statistics';
import { findAlgorithm } from '../../algorithms/registry.js';
import { exponent } from '../../reference/exponents.js';
import { SUPPORTS } from '../instances/instance.js';
import type { Row } from '../results/row.js';
import { distinct, groupBy, sizeOf } from './groups.js';
import type { Figure } from './machines.js';

/**
 * Small sizes say least about an exponent. A fit takes the largest degrees: this many at least, over
 * this factor at least, which is two steps of the staircase that padding to powers of two makes.
 */
const LEAST_DEGREES: number = 4;
const LEAST_SPAN: number = 4;
/** Student's 97.5% quantiles, from one degree of freedom on. */
const STUDENT: readonly number[] = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306];

export type Fitted = Figure | 'bit_cost';

export interface Slope {
  /** There is none in a problem without points. */
  readonly theta?: number;
  /** Of log cost against log size, by least squares. */
  readonly exponent: number;
  /** Half its 95% interval, from the scatter about the line and the times' own intervals. Two degrees give none. */
  readonly uncertainty?: number;
  readonly degrees: readonly number[];
  /** Whether the degrees are too few, or too close, to tell a slope from a step. */
  readonly tooFewSizes: boolean;
}

/** For each θ at which one curve has this figure at two degrees or more. */
export function slopesOf(rows: readonly Row[], figure: Fitted): Slope[] {
  const usable = rows.filter(
    (row) => (row.theta !== undefined || row.points === undefined) && (row[figure] ?? 0) > 0,
  );
  return [...groupBy(usable, (row) => row.theta)].flatMap(([theta, series]) => {
    const all = distinct(series.map((row) => row.d));
    if (all.length < 2) return [];
    const spanned = all.findLastIndex((d) => d * LEAST_SPAN <= all[all.length - 1]);
    const degrees = all.slice(Math.max(0, Math.min(spanned, all.length - LEAST_DEGREES)));
    const fitted = series.filter((row) => row.d >= degrees[0]);
    const tooFewSizes = degrees.length < LEAST_DEGREES || spanned < 0;
    return [{ theta, ...fit(fitted, figure), degrees, tooFewSizes }];
  });
}

function fit(rows: readonly Row[], figure: Fitted): Pick<Slope, 'exponent' | 'uncertainty'> {
  const points = rows.map((row) => [Math.log(sizeOf(row)), Math.log(row[figure] as number)]);
  const { m, b } = linearRegression(points);
  const freedom = points.length - 2;
  if (freedom === 0) return { exponent: m };
  const centre = mean(points.map(([x]) => x));
  const squares = (terms: number[]): number => terms.reduce((sum, term) => sum + term ** 2, 0);
  const spread = squares(points.map(([x]) => x - centre));
  const scatter = Math.sqrt(squares(points.map(([x, y]) => y - m * x - b)) / freedom / spread);
  const noise = rows.map(({ time_low_ms: low, time_high_ms: high }, at) =>
    figure === 'time_ms' && low && high
      ? ((points[at][0] - centre) * Math.log(high / low)) / 2 / spread
      : 0,
  );
  const student = STUDENT[freedom - 1] ?? 1.96 + 2.7 / freedom;
  return { exponent: m, uncertainty: Math.sqrt(squares([student * scatter, ...noise])) };
}

export interface Formula {
  readonly omega?: number;
  at(theta?: number): number;
}

/** The predicted exponent of one variant, at the ω that its largest run really used. */
export function formulaOf(rows: readonly Row[]): Formula | undefined {
  const { problem, algorithm, support, n, omega } = rows.reduce((a, b) =>
    sizeOf(b) > sizeOf(a) ? b : a,
  );
  // The papers bound every variable alike.
  const curve = SUPPORTS.includes(support)
    ? findAlgorithm(problem, algorithm)?.curve(n)
    : undefined;
  return curve && { omega, at: (theta = 1) => exponent(curve, theta, n, omega ?? 3) };
}
