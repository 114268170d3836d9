// Quasi-reduction by a heterogeneous basis, compiled for one trace: P = Σ Q_w·B_w + R.
//
// The relaxed form is Theorem 4.4 of Amortized multi-point evaluation of multivariate polynomials. Each
// Q_w·B_w is a relaxed product in the order of its own weight: by weighted degree, and within one
// degree by each exponent in turn. It is softly linear. The plain form is Algorithm 2.1, which
// subtracts one multiple of a B_w after the other, and is quadratic. They give the same quotients.
import type { Context } from '../../../arithmetic/context.js';
import { outsideScopes, withScratch } from '../../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import { resized } from '../../../arithmetic/polynomials/product.js';
import { divideAlongLines } from './line-division.js';
import { subtractLowerLines } from './relaxed-product.js';
import { subtractTermByTerm } from './schoolbook.js';
import { Frame } from './slabs.js';
import { type Divisor, type SlabTransform, type Step, packed } from './steps.js';
import type { Reducer, Trace } from './trace.js';

export interface ReductionMethod<E> {
  readonly context: Context<E>;
  readonly form: 'relaxed' | 'plain';
  readonly transform: SlabTransform<E>;
  readonly hold: Divisor<E>['hold'];
}

/**
 * From a row for each monomial of the input, a row for each slot of the trace: the coefficient in R, or
 * at q·L_w that of q in Q_w. There is a column for each set of points.
 */
export type QuasiReduction<E> = (input: Matrix<E>) => Matrix<E>;

/** About the bytes of a step's closure, in positions of four. */
const STEP_POSITIONS: number = 24;

/** `basis` gives a reducer's B_w: a row for each of its terms, and a column for each set of points. */
export function compileReduction<E>(
  { context, form, transform, hold }: ReductionMethod<E>,
  { monomials, reducers, schedule }: Trace,
  basis: (reducer: Reducer) => Matrix<E>,
): QuasiReduction<E> {
  const [starts, due]: [(() => void)[], Step<E>[][]] = [[], schedule.map(() => [])];
  const turns = new Map(reducers.map((reducer): [Reducer, number[]] => [reducer, []]));
  schedule.forEach((reducer, turn) => turns.get(reducer)?.push(turn));

  for (const [reducer, own] of turns) {
    const divisor: Divisor<E> = {
      context,
      transform,
      reducer,
      hold,
      coefficients: outsideScopes(() => basis(reducer)),
      atStart: (step) => starts.push(step),
      after: (term, step) => {
        hold(0, STEP_POSITIONS);
        due[own[term]].push(step);
      },
    };
    const frameAt = (depth: number): Frame => new Frame(monomials, reducer, depth);
    if (form === 'plain') subtractTermByTerm(divisor, packed(divisor, frameAt(0)), 1, reducer.size);
    else {
      const last = reducer.weight.active.length - 1;
      const settled = divideAlongLines(
        divisor,
        frameAt(last),
        own.map((turn, term) => turn === own[term - 1] + 1),
      );
      const inStretches: Divisor<E> = {
        ...divisor,
        after: (term, step) => divisor.after(settled[term], step),
      };
      for (let depth = last - 1; depth >= 0; depth--)
        subtractLowerLines(inStretches, frameAt(depth));
    }
  }
  return running(context, monomials.size, starts, due.flat());
}

function running<E>(
  { ring }: Context<E>,
  slots: number,
  starts: readonly (() => void)[],
  steps: readonly Step<E>[],
): QuasiReduction<E> {
  return (input) => {
    const work = resized(ring, input, slots);
    withScratch(() => {
      for (const start of starts) start();
      for (const step of steps) step(work);
    });
    return work;
  };
}
