// What a multi-point evaluation algorithm is. Points are a matrix with a row for each variable and a
// column for each point; values are a row.
import type { Algorithm } from '../algorithm.js';
import type { Matrix } from '../arithmetic/matrices/matrix.js';
import type { DegreeBounds } from '../arithmetic/multivariate/bounds.js';
import type { Polynomial } from '../arithmetic/multivariate/polynomial.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import type { ModelRun } from '../model/model-run.js';
import type { Settings } from '../parameters.js';
import type { Run } from '../run.js';

/** The sizes of a problem, without its data. */
export interface Instance<E> {
  readonly ring: Ring<E>;
  readonly bounds: DegreeBounds;
  readonly points: number;
  /** The most coefficients in any of the polynomials, if that is known. */
  readonly terms?: number;
}

/** Writes into `out` the values at the prepared points. */
export type Evaluator<E> = (out: Matrix<E>, polynomial: Polynomial<E>) => void;

export interface Plan<E> {
  /** A one-shot run prepares at most this many points at a time, in multiples of `unit`. */
  readonly batch: number;
  readonly unit: number;
  /** Does the work that depends on these points alone. There is at least one. */
  prepare(points: Matrix<E>): Evaluator<E>;
}

export interface EvaluationAlgorithm extends Algorithm {
  readonly problem: 'evaluation';
  /** True, or the reason why not. Some obstacles show only in the points, and throw later. */
  applies<E>(instance: Instance<E>): true | string;
  /** Settles what depends on the sizes alone. `settings` has a value for every parameter. */
  plan<E>(instance: Instance<E>, settings: Settings, run: Run): Plan<E>;
  /** Its cost model: `plan` again, over a ring whose matrices have sizes and no entries. */
  readonly model?: <E>(instance: Instance<E>, settings: Settings, run: ModelRun) => Plan<E>;
}
