// The slopes that a report publishes, and why one departs from its formula.
import { mean, sum } from 'simple-statistics';
import { groupBy } from './groups.js';
import { curveNames } from './machines.js';
import { type Result, detailOf, highest, partOf, seriesOf, stepsOf } from './series.js';
import { type Fitted, type Slope, formulaOf, slopesOf } from './slopes.js';
import { size } from './wording.js';

/** A slope this near its formula agrees with it. */
export const AGREEMENT: number = 0.1;
const LEAST_MS: number = 1000;
/** A shorter run is mostly overhead, and says little of the pace. */
const LEAST_PACING_MS: number = 20;

export interface Fit extends Slope {
  readonly figure: Fitted;
  /** The cells that were fitted, and the largest of them. */
  readonly results: readonly Result[];
  readonly top: Result;
  /** It has enough sizes and, if it is measured, the largest took a second. Others are provisional. */
  readonly isFirm: boolean;
  readonly formula?: number;
}

/**
 * A cell that was only counted is given the fastest pace at which its file has timed its variant: at
 * its own θ, if there is one.
 */
function leastMs({ parts, file, algorithm, parameters, ring, theta }: Result): number {
  const { time_ms: time, ops = 0 } = parts.get('total') ?? {};
  if (time !== undefined) return time;
  const timed = file.rows.filter(
    (row) =>
      row.phase === 'total' &&
      row.algorithm === algorithm &&
      row.parameters === parameters &&
      row.ring === ring &&
      row.ops &&
      (row.time_ms ?? 0) >= LEAST_PACING_MS,
  );
  const alike = timed.filter((row) => row.theta === theta);
  const paces = (alike.length > 0 ? alike : timed).map(
    (row) => Number(row.time_ms) / Number(row.ops),
  );
  return paces.length > 0 ? ops * paces.reduce((a, b) => Math.min(a, b)) : 0;
}

export function fitsOf(results: readonly Result[], figure: Fitted): Fit[] {
  const curves = seriesOf(results.filter((result) => (result[figure] ?? 0) > 0)).flatMap(
    (series) =>
      figure === 'time_ms' ? [...groupBy(series, curveNames(series, figure)).values()] : [series],
  );
  return curves.flatMap((curve) =>
    slopesOf(curve, figure).map((slope) => {
      const top = curve[curve.length - 1];
      const isLong = top.source === 'model' || leastMs(top) >= LEAST_MS;
      return {
        ...slope,
        figure,
        results: curve.filter((result) => slope.degrees.includes(result.d)),
        top,
        isFirm: isLong && !slope.tooFewSizes,
        formula: formulaOf(curve)?.at(slope.theta),
      };
    }),
  );
}

/** For each variant, n, θ and source, the firm fit that reaches furthest, then starts highest, and then has the closest model. */
export function furthest(fits: readonly Fit[]): Fit[] {
  const groups = groupBy(
    fits.filter((fit) => fit.isFirm),
    ({ top, figure }) =>
      JSON.stringify([top.problem, top.family, top.label, top.n, top.theta, top.source, figure]),
  );
  return [...groups.values()].flatMap(
    (group) =>
      highest(
        group,
        ({ top, degrees }) => top.d + degrees[0] / top.d - (top.tolerance ?? 0) / 1e3,
      ) ?? [],
  );
}

export function degreesOf({ degrees }: Slope): string {
  return `${size(degrees[0])} to ${size(degrees[degrees.length - 1])}`;
}

/**
 * The slope of a sum is about the mean of its parts' slopes, weighted by their shares. So the cause of
 * a departure is the step whose share, times its own departure, goes furthest that way.
 */
export function causeOf({ results, figure, exponent, formula }: Fit): string | undefined {
  if (formula === undefined || Math.abs(exponent - formula) <= AGREEMENT) return undefined;
  const steps = stepsOf(results).flatMap((step) => {
    const parts = partOf(results, step);
    const share =
      sum(parts.map((part) => (part[figure] ?? 0) / (part.parts.get('total')?.[figure] ?? 1))) /
      results.length;
    return slopesOf(parts, figure).map((slope) => ({ step, share, own: slope.exponent }));
  });
  const cause = highest(steps, ({ share, own }) => share * (own - formula) * (exponent - formula));
  if (cause === undefined) return 'the file has no steps';
  const terms = termsExponent(results);
  const isExtended = results.some((result) => Number(detailOf(result, 'extension')) > 1);
  const note =
    exponent < formula && terms < 1 - AGREEMENT / 2
      ? `; the terms of P grow only like (dⁿ)^${terms.toFixed(2)} here`
      : isExtended
        ? '; the field is too small here, and is extended as the size grows'
        : '';
  return `${cause.step}: ${Math.round(100 * cause.share)}% of the cost, with slope ${cause.own.toFixed(2)}${note}`;
}

/** C(n + d, n) and (d + 1)ⁿ grow more slowly than dⁿ while d is small. */
function termsExponent(results: readonly Result[]): number {
  const [{ n, d: least, support, points }, { d: most }] = [results[0], results[results.length - 1]];
  if (points === undefined) return 1;
  const shifts = Array.from({ length: n }, (_, i) => (support === 'total' ? i + 1 : 1));
  return mean(shifts.map((k) => Math.log((most + k) / (least + k)))) / Math.log(most / least);
}
