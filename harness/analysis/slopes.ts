import { linearRegression } from 'simple-statistics';
import { findAlgorithm } from '../../algorithms/registry.js';
import { exponent } from '../../reference/exponents.js';
import type { Row } from '../results/row.js';
import { distinct, groupBy, sizeOf } from './groups.js';

/** Small sizes say least about an exponent, and two alone feel every power of two in the padding. */
const FITTED_DEGREES: number = 3;

export interface Slope {
  /** There is none in a problem without points. */
  readonly theta?: number;
  /** Of log cost against log size, by least squares. */
  readonly exponent: number;
  readonly degrees: readonly number[];
}

/** For each θ at which one variant has this cost at two degrees or more. */
export function slopesOf(rows: readonly Row[], cost: 'ops' | 'soft_ops' | 'time_ms'): Slope[] {
  const usable = rows.filter(
    (row) => (row.theta !== undefined || row.points === undefined) && (row[cost] ?? 0) > 0,
  );
  return [...groupBy(usable, (row) => row.theta)].flatMap(([theta, series]) => {
    const degrees = distinct(series.map((row) => row.d)).slice(-FITTED_DEGREES);
    if (degrees.length < 2) return [];
    const points = series
      .filter((row) => degrees.includes(row.d))
      .map((row) => [Math.log(sizeOf(row)), Math.log(row[cost] as number)]);
    return [{ theta, exponent: linearRegression(points).m, degrees }];
  });
}

export interface Formula {
  readonly omega?: number;
  at(theta?: number): number;
}

/** The predicted exponent of one variant, at the ω that its largest run really used. */
export function formulaOf(rows: readonly Row[]): Formula | undefined {
  const { problem, algorithm, n, omega } = rows.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
  const curve = findAlgorithm(problem, algorithm)?.curve(n);
  return curve && { omega, at: (theta = 1) => exponent(curve, theta, n, omega ?? 3) };
}
