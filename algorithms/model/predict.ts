// Runs the cost model of an algorithm, as `evaluate` and `compose` run the algorithm.
import type { Algorithm, Variant } from '../algorithm.js';
import { totalOperations } from '../arithmetic/counter.js';
import { monomialCount } from '../arithmetic/multivariate/bounds.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import type { CompositionAlgorithm } from '../composition/algorithm.js';
import { compose } from '../composition/compose.js';
import { NotApplicableError } from '../errors.js';
import type { EvaluationAlgorithm, Instance, Plan } from '../evaluation/algorithm.js';
import { type PanoramicAlgorithm, type WorkloadSize, strategyOf } from '../panoramic/algorithms.js';
import { type Settings, resolveSettings } from '../parameters.js';
import { ModelRun, NoModelError } from './model-run.js';
import { evenLots } from './ranges.js';
import { sizeRing } from './size-ring.js';

/** The arithmetic halves its lengths as 32-bit integers, and takes 32 polynomials at a time. */
export const MOST_MODELLED_DEGREE: number = 2 ** 25;

/** The algorithm's `model`, or a refusal. */
export function modelOf<M>(algorithm: Algorithm & { readonly model?: M }, degree: number = 0): M {
  if (algorithm.model === undefined) throw new NoModelError(`${algorithm.name} has no cost model`);
  if (degree > MOST_MODELLED_DEGREE) throw new NoModelError('the cost models end at degree 2^25');
  return algorithm.model;
}

/** The plan of a model, for an instance over a stand-in ring: what `plan` is to a run. */
export function modelPlan<E>(
  algorithm: EvaluationAlgorithm,
  instance: Instance<E>,
  settings: Settings,
  run: ModelRun,
): Plan<E> {
  const model = modelOf(algorithm, Math.max(...instance.bounds.partial));
  return model(instance, resolveSettings(algorithm.parameters, settings), run);
}

/**
 * Counts into `run` a one-shot evaluation of a dense polynomial. The instance has the real ring.
 * @example predictEvaluation({ algorithm: naive }, { ring, bounds, points: 2 ** 40 }, run)
 */
export function predictEvaluation<E>(
  { algorithm, settings = {} }: Variant<EvaluationAlgorithm>,
  real: Instance<E>,
  run: ModelRun,
): void {
  const verdict = algorithm.applies(real);
  if (verdict !== true) throw new NotApplicableError(verdict);
  const { bounds, points } = real;
  const [ring, terms] = [sizeRing(real.ring, run.counter), monomialCount(bounds)];
  if (!Number.isFinite(terms)) throw new NoModelError('the monomials are too many to count');
  const polynomial = { bounds, coefficients: ring.matrix(terms, 1) };
  const plan = run.part('precompute', () =>
    modelPlan(algorithm, { ring, bounds, points, terms }, settings, run),
  );
  for (const { size, count } of evenLots(points, plan.batch, plan.unit)) {
    run.repeat(count, () => {
      run.tally('batches', 1);
      const batch = ring.matrix(bounds.partial.length, size);
      const evaluator = run.part('precompute', () => plan.prepare(batch));
      run.part('online', () => evaluator(ring.matrix(1, size), polynomial));
    });
  }
}

/** Counts into `run` a composition of f and g, of `degree` coefficients, modulo h of that degree. */
export function predictComposition<E>(
  { algorithm, settings }: Variant<CompositionAlgorithm>,
  real: Ring<E>,
  degree: number,
  run: ModelRun,
): void {
  const [model, ring] = [modelOf(algorithm, degree), sizeRing(real, run.counter)];
  const modelled: CompositionAlgorithm = {
    ...algorithm,
    applies: () => algorithm.applies?.(real) ?? true,
    prepare: (context, residue, length, _, resolved) =>
      model(context, residue, length, run, resolved),
  };
  const input = [degree, degree, degree + 1].map((rows) => ring.matrix(rows, 1));
  compose({ algorithm: modelled, settings }, ring, input, run);
  // The leading coefficient of h is inverted, and in a quotient that takes a gcd.
  if (ring.generators.size === 0) return;
  const inversion = new ModelRun();
  sizeRing(real, inversion.counter).inv(ring.one);
  run.dependsOnData((2 * totalOperations(inversion.counter)) / run.counter.softOps);
}

/** Counts into `run` a workload under a strategy, over the real `field`. */
export function predictPanoramic<E>(
  variant: Variant<PanoramicAlgorithm>,
  field: Ring<E>,
  task: WorkloadSize,
  run: ModelRun,
): void {
  const model = modelOf(variant.algorithm, task.degree);
  run.part('online', () =>
    model(strategyOf(variant, run), sizeRing(field, run.counter), task, run),
  );
}
