// What the four ku-… algorithms have in common: their parameters, the choice of an option, and the
// segmentation around their own work.
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type DegreeBounds, monomialCount } from '../../arithmetic/multivariate/bounds.js';
import { denseCoefficients } from '../../arithmetic/multivariate/polynomial.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { reserveDense } from '../../memory.js';
import { ModelRun } from '../../model/model-run.js';
import type { Parameter, Settings } from '../../parameters.js';
import type { Run } from '../../run.js';
import type { EvaluationAlgorithm, Instance, Plan } from '../algorithm.js';
import type { Dense } from './job.js';
import { type Option, budgetOf, remembered, settle } from './options.js';
import { segmentPoints, segmentPolynomial, segmentation } from './segmentation.js';

export const PAPER: string =
  'van der Hoeven and Lecerf, Fast multivariate multi-point evaluation revisited';

export const DEPTH: Parameter = {
  key: 'depth',
  description:
    'levels of multimodular reduction; auto is the cheapest that fits, 1 or more for ku-multimodular',
  default: 'auto',
  words: ['auto'],
  least: 0,
};

export const SEGMENTS: Parameter = {
  key: 'segments',
  description: 'Kronecker segmentation cuts each variable into this many; auto is the cheapest',
  default: '1',
  words: ['auto'],
  least: 1,
};

export const TABLE_LEAF: Parameter = {
  key: 'table-leaf',
  description:
    'up to this many coefficients, a table is filled by a matrix product, and not by a subproduct tree',
  default: '512',
  withoutCutoffs: '0',
  words: [],
  least: 0,
};

/** As `Plan.prepare`, for dense polynomials within the bounds that the method was given. */
export type Preparer<E> = (points: Matrix<E>) => (out: Matrix<E>, f: Dense<E>) => void;

export interface Task<E> {
  readonly ring: Ring<E>;
  /** Those after segmentation. The total degree is not 0. */
  readonly bounds: DegreeBounds;
  /** With the values that were chosen. */
  readonly settings: Settings;
  readonly batch: number;
}

type Description = Pick<
  EvaluationAlgorithm,
  'name' | 'summary' | 'source' | 'needs' | 'parameters' | 'applies'
>;

export interface Method extends Description {
  /** What a refusal says when no setting of the method would do. */
  readonly ifNothingFits: string;
  /** Those that `settings` leave open. It looks at no element of the ring. */
  options(instance: Instance<unknown>, settings: Settings, budget: number): Option[];
  start<E>(task: Task<E>, run: Run): Preparer<E>;
  startModel<E>(task: Task<E>, run: ModelRun): Preparer<E>;
}

export type KuAlgorithm = EvaluationAlgorithm & Pick<Method, 'options'>;

export function algorithmOf(method: Method): KuAlgorithm {
  const { name, summary, source, needs, parameters, applies } = method;
  const options: Method['options'] = (instance, settings, budget) =>
    remembered([name, instance.ring.name, instance.bounds, instance.points, settings, budget], () =>
      method.options(instance, settings, budget),
    );

  function plan<E>(instance: Instance<E>, given: Settings, run: Run): Plan<E> {
    const { ring, bounds } = instance;
    if (bounds.total === 0 || instance.points === 0) return constantPlan(ring);
    reserveDense(run, ring, bounds);
    const optionsFor = (settings: Settings): Option[] => options(instance, settings, budgetOf(run));
    const others = (): Option[] => optionsFor({ ...given, depth: 'auto', segments: 'auto' });
    const option = settle(run, optionsFor(given), others, method.ifNothingFits);
    const { settings: chosen, batch, bytes, pointBytes = 0 } = option;
    Object.assign(run.details, chosen);
    const cut = segmentation(bounds, Number(chosen.segments ?? 1));
    const task = { ring, bounds: cut.bounds, settings: { ...given, ...chosen }, batch };
    const isModel = run instanceof ModelRun;
    const prepare = isModel ? method.startModel(task, run) : method.start(task, run);
    const inStep = <T>(work: () => T): T =>
      cut.segments > 1 ? run.part('segmentation', work) : work();

    return {
      batch,
      unit: 1,
      prepare: (points) => {
        run.reserve(bytes + (points.columns - 2) * pointBytes, `${points.columns} points at once`);
        const evaluator = prepare(inStep(() => segmentPoints(ring, cut, points)));
        return (out, polynomial) => {
          const f = isModel
            ? { bounds: cut.bounds, coefficients: ring.matrix(monomialCount(cut.bounds), 1) }
            : inStep(() =>
                segmentPolynomial(ring, cut, denseCoefficients(ring, polynomial, bounds)),
              );
          evaluator(out, f);
        };
      },
    };
  }
  const description = { name, summary, source, needs, parameters, applies };
  return {
    problem: 'evaluation',
    ...description,
    curve: () => undefined,
    options,
    plan,
    model: plan,
  };
}

/** Step 1 of Algorithm 3.3: a constant is returned at once. With no points, nothing is called. */
function constantPlan<E>(ring: Ring<E>): Plan<E> {
  return {
    batch: Infinity,
    unit: 1,
    prepare:
      () =>
      (out, { coefficients }) =>
        void out.fill(coefficients.rows === 0 ? ring.zero : coefficients.get(0, 0)),
  };
}
