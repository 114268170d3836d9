// Nüsken–Ziegler at any points: find a separating form, change coordinates so that it becomes the
// first, and run Algorithm 2.1. The two variants differ in how they find the form.
import type { DegreeBounds } from '../../arithmetic/multivariate/bounds.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { reserveDense } from '../../memory.js';
import type { ModelRun } from '../../model/model-run.js';
import { ARITHMETIC_PARAMETERS, type Parameter, type Settings, toggle } from '../../parameters.js';
import { MEGABYTE, type Run } from '../../run.js';
import type { EvaluationAlgorithm, Instance, Plan } from '../algorithm.js';
import { remainderTree } from '../remainder-tree.js';
import { STEPS } from './algorithm-2-1.js';
import { GROUP_BLOCKS, cutIntoBlocks } from './blocks.js';
import { type Job, prepareWithForm } from './coordinates.js';
import { DRAW_MODEL, type FormModel, SEARCH_MODEL, modelBatch } from './form-model.js';
import { DRAW, type FormSearch, SEARCH, type SeparatingForm } from './separating-form.js';
import { type Footprint, babyStepSizes, blockLimit, footprint } from './sizes.js';
import { extensionOf, supplyOf } from './small-fields.js';

const PAPER: string = 'van der Hoeven and Lecerf, Faster multi-point evaluation over any field';
const NEEDS: string = 'a field; a small one is extended';
/** What a batch keeps, unless the polynomial is so large that it needs more blocks. */
const BATCH_BYTES: number = 64 * MEGABYTE;

const BABY: Parameter = {
  key: 'm',
  description: 'the length of the baby steps in each of x2 … xn; paper is the rule of step 1',
  default: 'paper',
  words: ['paper'],
  least: 1,
};

function shortcut(isOn: boolean): Parameter {
  return toggle('shortcut', isOn, 'keep x1 as the form, with no search, where it separates');
}

export const nzDeterministic: EvaluationAlgorithm = {
  problem: 'evaluation',
  name: 'nz-deterministic',
  summary: 'Nüsken–Ziegler, with the separating form found by search',
  source: `${PAPER}, Algorithm 2.1, Lemma 2.1 and Theorems 2.6 and 2.7`,
  needs: NEEDS,
  // The search is what Theorem 2.7 pays for, so it runs on every family of points.
  parameters: [...ARITHMETIC_PARAMETERS, BABY, shortcut(false)],
  curve: (variables) => (variables === 1 ? 'univariate' : variables === 2 ? 'eta-star' : 'eta'),
  applies,
  plan: (instance, settings, run) => plan(SEARCH, instance, settings, run),
  model: (instance, settings, run) => model(SEARCH_MODEL, instance, settings, run),
};

export const nzProbabilistic: EvaluationAlgorithm = {
  problem: 'evaluation',
  name: 'nz-probabilistic',
  summary: 'Nüsken–Ziegler, with the separating form drawn at random (Las Vegas)',
  source: `${PAPER}, Algorithm 2.1 and Theorems 2.6 and 2.8`,
  needs: NEEDS,
  parameters: [...ARITHMETIC_PARAMETERS, BABY, shortcut(true)],
  curve: (variables) => (variables === 1 ? 'univariate' : 'eta'),
  applies,
  plan: (instance, settings, run) => plan(DRAW, instance, settings, run),
  model: (instance, settings, run) => model(DRAW_MODEL, instance, settings, run),
};

function applies<E>({ ring, bounds }: Instance<E>): true | string {
  // Where that is undecided it goes ahead, and an inversion that fails is the refusal.
  return (
    bounds.partial.length === 1 ||
    ring.isField !== false ||
    `it needs a field, and ${ring.name} is none; brent-kung takes any ring`
  );
}

function plan<E>(search: FormSearch, instance: Instance<E>, settings: Settings, run: Run): Plan<E> {
  const { ring: K, bounds } = instance;
  if (bounds.partial.length === 1) return inOneVariable(instance, settings, run);
  reserveDense(run, K, bounds);
  const { job, batch, limit } = settleSizes(instance, settings, run);
  return {
    batch,
    unit: limit,
    prepare: (points) => {
      const blocks = run.part(STEPS[1], () => cutIntoBlocks(K, points, limit));
      const inForm = <T>(work: () => T): T => run.part('separating-form', work);
      const keepsFirst = settings.shortcut === 'on' && blocks.isSeparatedByFirstCoordinate;
      const form = keepsFirst
        ? { weights: [], values: points.row(0) }
        : inForm(() => search.find(K, supplyOf(K), points, blocks, run));
      if (form) return prepareWithForm(job, K, points, blocks, form);

      const { degree, field, supply, embed, retract } = inForm(() =>
        extensionOf(K, search.needs(blocks)),
      );
      run.details.extension = Math.max(degree, Number(run.details.extension ?? 0));
      const embedded = embed(points);
      const wider = inForm(() =>
        search.find(field, supply, embedded, blocks, run),
      ) as SeparatingForm<readonly E[]>;
      const evaluator = prepareWithForm(job, field, embedded, blocks, wider);
      return (out, polynomial) => {
        const values = field.matrix(1, out.columns);
        evaluator(values, { ...polynomial, coefficients: embed(polynomial.coefficients) });
        run.part(STEPS[7], () => retract(out, values));
      };
    },
  };
}

function model<E>(
  form: FormModel,
  instance: Instance<E>,
  settings: Settings,
  run: ModelRun,
): Plan<E> {
  if (instance.bounds.partial.length === 1) return inOneVariable(instance, settings, run);
  const { job, batch, limit } = settleSizes(instance, settings, run);
  return {
    batch,
    unit: limit,
    prepare: ({ columns: points }) => modelBatch(form, job, run, instance.ring, { points, limit }),
  };
}

function inOneVariable<E>(instance: Instance<E>, settings: Settings, run: Run): Plan<E> {
  run.details['reduced-to'] = remainderTree.name;
  return remainderTree.plan(instance, settings, run);
}

/** The most points in a block, and in a batch. */
function settleSizes<E>(
  { ring: K, bounds, points }: Instance<E>,
  settings: Settings,
  run: Run,
): { job: Job; limit: number; batch: number } {
  const stepsWithin = (within: DegreeBounds): number[] =>
    babyStepSizes(within, points).map((m) => (settings.m === 'paper' ? m : Number(settings.m)));
  const limit = Math.max(1, Math.min(blockLimit(bounds), points));
  const blocks = blocksInBatch(K, footprint(K, bounds, stepsWithin(bounds), limit), limit, run);
  return { job: { bounds, settings, run, stepsWithin }, limit, batch: limit * blocks };
}

/**
 * Each batch transforms Z anew. With several times more blocks than giant monomials, that stays a
 * small part of the cost and the matrix product keeps its shape. A tight budget overrides this.
 */
function blocksInBatch<E>(
  K: Ring<E>,
  { giants, sharedBytes, blockBytes }: Footprint,
  limit: number,
  run: Run,
): number {
  const wanted = Math.max(BATCH_BYTES / blockBytes, 4 * giants, GROUP_BLOCKS);
  // An extension of degree e takes up to 4e times the memory.
  const degree = Math.ceil(Math.log(wanted * limit ** 2) / Math.log(Number(K.size ?? Infinity)));
  const budget = run.memoryBytes / (degree > 1 ? 4 * degree : 1);
  return Math.max(1, Math.floor(Math.min(wanted, (budget - sharedBytes) / (4 * blockBytes))));
}
