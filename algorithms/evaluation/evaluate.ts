// The two ways to run an evaluation algorithm: prepared once for many polynomials, or in one shot.
import type { Variant } from '../algorithm.js';
import { evenRanges } from '../arithmetic/integers.js';
import { withScratch } from '../arithmetic/kernels/heap.js';
import type { Matrix } from '../arithmetic/matrices/matrix.js';
import { type DegreeBounds, isWithin, unionOfBounds } from '../arithmetic/multivariate/bounds.js';
import type { Polynomial } from '../arithmetic/multivariate/polynomial.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { NotApplicableError } from '../errors.js';
import { resolveSettings } from '../parameters.js';
import { Run } from '../run.js';
import type { EvaluationAlgorithm, Instance, Plan } from './algorithm.js';

export interface Prepared<E> {
  /** The row of values. The polynomial is within the prepared bounds. */
  evaluate(polynomial: Polynomial<E>): Matrix<E>;
}

export function instanceOf<E>(
  ring: Ring<E>,
  polynomials: readonly Polynomial<E>[],
  points: number,
): Instance<E> {
  const bounds = unionOfBounds(polynomials.map((polynomial) => polynomial.bounds));
  const terms = polynomials.reduce(
    (most, { coefficients }) => Math.max(most, coefficients.rows),
    0,
  );
  return { ring, bounds, points, terms };
}

/** Throws NotApplicableError where the algorithm refuses these sizes. */
export function planFor<E>(
  variant: Variant<EvaluationAlgorithm>,
  instance: Instance<E>,
  run: Run,
): Plan<E> {
  const { algorithm, settings = {} } = variant;
  const verdict = algorithm.applies(instance);
  if (verdict !== true) throw new NotApplicableError(verdict);
  return algorithm.plan(instance, resolveSettings(algorithm.parameters, settings), run);
}

function checkCoordinates<E>(points: Matrix<E>, { partial }: DegreeBounds): void {
  if (points.rows !== partial.length) {
    throw new RangeError(
      `the points have ${points.rows} coordinates, for ${partial.length} variables`,
    );
  }
}

/**
 * Keeps what depends on the points alone, for as long as the current scope, if one is open.
 * @example prepare({ algorithm: brentKung }, ring, points, bounds).evaluate(polynomial)
 */
export function prepare<E>(
  variant: Variant<EvaluationAlgorithm>,
  ring: Ring<E>,
  points: Matrix<E>,
  bounds: DegreeBounds,
  run: Run = new Run(),
): Prepared<E> {
  checkCoordinates(points, bounds);
  const evaluator = run.part('precompute', () => {
    const plan = planFor(variant, { ring, bounds, points: points.columns }, run);
    return points.columns === 0 ? undefined : plan.prepare(ring.copyOf(points));
  });
  return {
    evaluate: (polynomial) => {
      if (!isWithin(polynomial.bounds, bounds)) {
        throw new RangeError('the polynomial exceeds the degree bounds that were prepared');
      }
      const out = ring.matrix(1, points.columns);
      run.part('online', () => withScratch(() => evaluator?.(out, polynomial)));
      return out;
    },
  };
}

/**
 * The values of one or more polynomials, a row for each. The points pass through both phases in
 * batches, so that memory does not grow with their number.
 * @example evaluate({ algorithm: naive }, ring, [polynomial], points).toArray()
 */
export function evaluate<E>(
  variant: Variant<EvaluationAlgorithm>,
  ring: Ring<E>,
  polynomials: readonly Polynomial<E>[],
  points: Matrix<E>,
  run: Run = new Run(),
): Matrix<E> {
  const instance = instanceOf(ring, polynomials, points.columns);
  checkCoordinates(points, instance.bounds);
  const plan = run.part('precompute', () => planFor(variant, instance, run));
  return evaluateByPlan(plan, ring, polynomials, points, run);
}

/** `points` are those that the plan was made for, or some of them. */
export function evaluateByPlan<E>(
  plan: Plan<E>,
  ring: Ring<E>,
  polynomials: readonly Polynomial<E>[],
  points: Matrix<E>,
  run: Run,
): Matrix<E> {
  const out = ring.matrix(polynomials.length, points.columns);
  for (const { from, to } of evenRanges(points.columns, plan.batch, plan.unit)) {
    run.tally('batches', 1);
    withScratch(() => {
      const batch = points.columnRange(from, to);
      const evaluator = run.part('precompute', () => plan.prepare(ring.copyOf(batch)));
      polynomials.forEach((polynomial, index) => {
        const values = out.row(index).columnRange(from, to);
        run.part('online', () => withScratch(() => evaluator(values, polynomial)));
      });
    });
  }
  return out;
}
