// What a modular composition algorithm is. A polynomial is a column of coefficients, lowest first.
import type { Algorithm } from '../algorithm.js';
import type { Context } from '../arithmetic/context.js';
import type { Matrix } from '../arithmetic/matrices/matrix.js';
import type { Combiner, Multiplier } from '../arithmetic/polynomials/modular-product.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import type { ModelRun } from '../model/model-run.js';
import type { Settings } from '../parameters.js';
import type { Run } from '../run.js';

/** g, as an element of K[x]/(h), where h has degree 1 or more. */
export interface Residue<E> {
  /** It has deg h rows. */
  readonly g: Matrix<E>;
  /** It is monic. */
  readonly h: Matrix<E>;
  multiplierBy(factor: Matrix<E>): Multiplier<E>;
  combinerOf(factors: readonly Matrix<E>[]): Combiner<E>;
}

/** Writes f(g) rem h into `out`. */
export type Composer<E> = (out: Matrix<E>, f: Matrix<E>) => void;

export interface CompositionAlgorithm extends Algorithm {
  readonly problem: 'composition';
  /** True, or the reason why not. Without it, the algorithm takes any ring. */
  applies?<E>(ring: Ring<E>): true | string;
  /** Does the work that depends on g and h alone, for an f of `length` ≥ 1 coefficients. */
  prepare<E>(
    context: Context<E>,
    residue: Residue<E>,
    length: number,
    run: Run,
    settings: Settings,
  ): Composer<E>;
  /** Its cost model: `prepare` again, over a ring whose matrices have sizes and no entries. */
  readonly model?: <E>(
    context: Context<E>,
    residue: Residue<E>,
    length: number,
    run: ModelRun,
    settings: Settings,
  ) => Composer<E>;
}

export const COMPOSITION_NEEDS: string = 'any ring; h has an invertible leading coefficient';
