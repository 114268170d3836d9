// ku-exhaustive, ku-multimodular and ku-extension: the methods that end in tables.
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type DegreeBounds, monomialCount } from '../../arithmetic/multivariate/bounds.js';
import { ModularRing } from '../../arithmetic/rings/modular-ring.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { ModelRun } from '../../model/model-run.js';
import { POLYNOMIAL_PARAMETERS, type Settings } from '../../parameters.js';
import type { Run } from '../../run.js';
import type { Instance } from '../algorithm.js';
import { overExtension } from './extension.js';
import { type Dense, Job, type Modular, type Residues } from './job.js';
import {
  DEPTH,
  type KuAlgorithm,
  PAPER,
  type Preparer,
  SEGMENTS,
  TABLE_LEAF,
  type Task,
  algorithmOf,
} from './method.js';
import { multimodular } from './multimodular.js';
import { type Option, segmentCounts, valuesOf, whileCheaper } from './options.js';
import { Prediction } from './prediction.js';
import { isListed } from './primes.js';
import { GROUP, MOST_PRIMES } from './remaindering.js';
import { segmentation } from './segmentation.js';
import {
  type Simple,
  type SimpleForm,
  groundOf,
  hasSimpleForm,
  modelForm,
  simpleForm,
} from './simple-form.js';
import { liftedDegree } from './sizes.js';
import { ROUGH_TREES, modelledTrees } from './tree-costs.js';

/** `depth=auto` tries no more levels than this. The modulus has all but stalled by then. */
const MOST_LEVELS: number = 4;
/** A deeper recursion than this reaches no further, since the primes fall at each level. */
const LEVELS_IN_MEMORY: number = 16;
/** The error of a sum over primes that is estimated from a sample of them. */
const SAMPLING_TOLERANCE: number = 0.05;

const NOTHING_FITS: string = 'no depth or segmentation fits';

const overResidues = ({ ring }: Instance<unknown>): true | string =>
  ring instanceof ModularRing ||
  `it needs Z/r, and ${ring.name} is not; ${hasSimpleForm(ring) ? 'ku-extension takes it' : 'brent-kung takes any ring'}`;

export const kuExhaustive: KuAlgorithm = algorithmOf({
  name: 'ku-exhaustive',
  summary: 'a table of the values on all of (Z/r)^n',
  source: `${PAPER}, Algorithm 3.1`,
  needs: 'Z/r, with room for r^n values',
  parameters: [...POLYNOMIAL_PARAMETERS, TABLE_LEAF],
  applies: overResidues,
  ifNothingFits: 'ku-multimodular takes smaller tables',
  options: (instance, settings, budget) =>
    optionsOf(instance, { ...settings, segments: '1' }, budget, [0]).map((option) => ({
      ...option,
      settings: {},
    })),
  start: startMultimodular,
  startModel: (task, run) => modelOf(task, run),
});

export const kuMultimodular: KuAlgorithm = algorithmOf({
  name: 'ku-multimodular',
  summary: 'Kedlaya–Umans: tables modulo small primes, and Chinese remaindering',
  source: `${PAPER}, Algorithms 3.2, 3.3 and 5.2`,
  needs: 'Z/r, for any r',
  parameters: [...POLYNOMIAL_PARAMETERS, TABLE_LEAF, DEPTH, SEGMENTS],
  applies: overResidues,
  ifNothingFits: NOTHING_FITS,
  options: (instance, settings, budget) =>
    optionsOf(instance, settings, budget, valuesOf(settings.depth, 1, MOST_LEVELS)),
  start: startMultimodular,
  startModel: (task, run) => modelOf(task, run),
});

export const SIMPLE_NEEDS: string = 'Z/r, Z/r[z]/(θ) for any monic θ, or any finite field';

export function overSimpleForms({ ring }: Instance<unknown>): true | string {
  return (
    hasSimpleForm(ring) ||
    `it needs ${SIMPLE_NEEDS}, and ${ring.name} is none of them; brent-kung takes any ring`
  );
}

export const kuExtension: KuAlgorithm = algorithmOf({
  name: 'ku-extension',
  summary: 'Kedlaya–Umans over an extension ring: interpolation in z, modulo small primes',
  source: `${PAPER}, Algorithms 4.1 and 5.2`,
  needs: SIMPLE_NEEDS,
  parameters: kuMultimodular.parameters,
  applies: overSimpleForms,
  ifNothingFits: NOTHING_FITS,
  options: (instance, settings, budget) => {
    const depths = valuesOf(settings.depth, 0, MOST_LEVELS - 1);
    return optionsOf(instance, settings, budget, depths, groundOf(instance.ring).degree);
  },
  start: ({ ring, settings }, run) => {
    const form = simpleForm(ring);
    const job = new Job(form.ring.base as Modular, settings, run);
    return inSimpleForm(
      form,
      run,
      (points) => (out, f) => overExtension(job, form.ring, out, f, points, Number(settings.depth)),
    );
  },
  startModel: (task, run) => {
    const form = modelForm(task.ring);
    return inSimpleForm(form, run, modelOf({ ...task, ring: form.ring }, run, form.ring.degree));
  },
});

function startMultimodular<E>({ ring: given, settings }: Task<E>, run: Run): Preparer<E> {
  const ring = given as Ring<unknown> as Modular;
  const [job, depth] = [new Job(ring, settings, run), Number(settings.depth ?? 0)];
  return (points) => (out, f) => {
    const [values, at] = [out, points] as Matrix<unknown>[] as Residues[];
    multimodular(
      job,
      ring,
      values,
      f as Dense<unknown> as Dense,
      (from, to) => at.columnRange(from, to),
      { depth, level: 0 },
    );
  };
}

/** Lets a method for (Z/r)[u]/(ρ) serve the ring of `form`. */
export function inSimpleForm<E>(
  form: SimpleForm<E>,
  run: Run,
  prepare: Preparer<Simple>,
): Preparer<E> {
  const inStep = <T>(work: () => T): T => run.part('conversion', work);
  return (points) => {
    const evaluator = prepare(inStep(() => form.into(points)));
    return (out, { bounds, coefficients }) =>
      withScratch(() => {
        const values = form.ring.matrix(1, out.columns);
        evaluator(values, { bounds, coefficients: inStep(() => form.into(coefficients)) });
        inStep(() => form.back(out, values));
      });
  };
}

function modelOf<E>({ ring, bounds, settings }: Task<E>, run: ModelRun, k?: number): Preparer<E> {
  const [{ base }, leaf] = [groundOf(ring), Number(settings['table-leaf'])];
  return (points) => () => {
    const prediction = new Prediction(
      base,
      k,
      bounds,
      points.columns,
      leaf,
      modelledTrees(settings),
    );
    const cost = prediction.atDepth(Number(settings.depth ?? 0));
    cost.countInto(run);
    run.details['largest-table'] = `${cost.largest}^${bounds.partial.length}`;
    if (prediction.isSampled) run.dependsOnData(SAMPLING_TOLERANCE);
  };
}

/** `k` is the degree of θ for Algorithm 4.1. */
function optionsOf(
  { ring, bounds: original, points }: Instance<unknown>,
  settings: Settings,
  budget: number,
  depths: readonly number[],
  k?: number,
): Option[] {
  const [{ base }, leaf] = [groundOf(ring), Number(settings['table-leaf'])];
  return whileCheaper(segmentCounts(settings.segments, original), budget, (segments) => {
    const { bounds } = segmentation(original, segments);
    const predictionAt = (count: number): Prediction =>
      new Prediction(base, k, bounds, count, leaf, ROUGH_TREES);
    const whole = predictionAt(points);
    return whileCheaper(depths, budget, (depth) => {
      const cost = whole.atDepth(depth);
      const perPoint = pointBytes(ring, bounds, depth, k);
      const bytes = cost.bytes + 2 * perPoint + 3 * monomialCount(bounds) * ring.bytesPerElement;
      // Each batch builds the tables anew, so it takes half of all the memory that they leave.
      const batch = Math.max(1, Math.floor((budget - bytes) / 2 / perPoint) || 0);
      const batches = bytes > budget ? 1 : Math.max(1, Math.ceil(points / batch));
      const { bitCost } = batches > 1 ? predictionAt(points / batches).atDepth(depth) : cost;
      const { primes } = whole;
      const largest = cost.largest < 2 ** 53 ? cost.largest : `(2^${base.bits})`;
      const option = {
        settings: { depth: String(depth), segments: String(segments) },
        bitCost: batches * bitCost,
        bytes,
        holds: `a table of ${largest}^${bounds.partial.length} values${depth > 0 ? ` at depth ${depth}` : ''}`,
        pointBytes: perPoint,
        batch: budget === Infinity ? Infinity : batch,
        obstacle:
          primes && (primes.count > MOST_PRIMES || !isListed(primes))
            ? `it needs about ${Math.round(primes.count)} primes up to ${primes.largest}, too many for its Chinese remaindering`
            : undefined,
      };
      return [option];
    });
  });
}

/** What the recursion holds for each point: its coordinates and its digits, at each level. */
function pointBytes(ring: Ring<unknown>, bounds: DegreeBounds, depth: number, k?: number): number {
  const [n, entry] = [bounds.partial.length, ring.bytesPerElement];
  const level = 4 * (n + GROUP + 4);
  const lifted = k === undefined ? 0 : (liftedDegree(bounds, k) + 1) * (level + (2 * entry) / k);
  return (4 * n + 4) * entry + Math.min(depth, LEVELS_IN_MEMORY) * level + lifted;
}
