// Nüsken–Ziegler at any points: find a separating form, change coordinates so that it becomes the
// first, and run Algorithm 2.1. The two variants differ in how they find the form.
import type { DegreeBounds } from '../../arithmetic/multivariate/bounds.js';
import { denseCoefficients } from '../../arithmetic/multivariate/polynomial.js';
import { shear, shearedBounds } from '../../arithmetic/multivariate/shear.js';
import { ARITHMETIC_PARAMETERS, type Parameter, type Settings, toggle } from '../../parameters.js';
import { MEGABYTE, type Run } from '../../run.js';
import type { EvaluationAlgorithm, Instance, Plan } from '../algorithm.js';
import { reserveDense } from '../../memory.js';
import { remainderTree } from '../remainder-tree.js';
import { BlockEvaluation, STEPS } from './algorithm-2-1.js';
import { GROUP_BLOCKS, cutIntoBlocks } from './blocks.js';
import { type FormSearch, type ListedField, drawForm, searchForm } from './separating-form.js';
import {
  type Footprint,
  babyStepSizes,
  blockLimit,
  coefficientLayout,
  footprint,
} from './sizes.js';

const PAPER: string = 'van der Hoeven and Lecerf, Faster multi-point evaluation over any field';
const NEEDS: string = 'a field with enough elements for a separating form; N·d/2 + 1 always serve';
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
  plan: (instance, settings, run) => plan(searchForm, instance, settings, run),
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
  plan: (instance, settings, run) => plan(drawForm, instance, settings, run),
};

function applies<E>({ ring, bounds }: Instance<E>): true | string {
  if (bounds.partial.length === 1) return true;
  // Where that is undecided it goes ahead, and an inversion that fails is the refusal.
  if (ring.isField === false)
    return `it needs a field, and ${ring.name} is none; brent-kung takes any ring`;
  return ring.listing !== undefined || `it hashes elements, and ${ring.name} has no keys for them`;
}

function plan<E>(
  findForm: FormSearch,
  instance: Instance<E>,
  settings: Settings,
  run: Run,
): Plan<E> {
  const { bounds } = instance;
  if (bounds.partial.length === 1) {
    run.details['reduced-to'] = remainderTree.name;
    return remainderTree.plan(instance, settings, run);
  }
  const field = instance.ring as ListedField<E>;
  reserveDense(run, field, bounds);
  const context = run.context(field, settings);
  const stepsWithin = (within: DegreeBounds): number[] =>
    babyStepSizes(within, instance.points).map((m) =>
      settings.m === 'paper' ? m : Number(settings.m),
    );
  const limit = Math.max(1, Math.min(blockLimit(bounds), instance.points));

  return {
    batch: limit * blocksInBatch(footprint(field, bounds, stepsWithin(bounds), limit), run),
    unit: limit,
    prepare: (points) => {
      const blocks = run.part(STEPS[1], () => cutIntoBlocks(field.listing, points, limit));
      const form = run.part('separating-form', () => {
        const keepsFirst = settings.shortcut === 'on' && blocks.isSeparatedByFirstCoordinate;
        const { weights, values } = keepsFirst
          ? { weights: [], values: points.row(0) }
          : findForm(field, points, blocks, run);
        const sheared = weights.flatMap((weight, i) => (field.isZero(weight) ? [] : [i + 1]));
        return { weights, values, sheared };
      });
      run.tally('shears', form.sheared.length);

      const newBounds = shearedBounds(bounds, form.sheared);
      const steps = stepsWithin(newBounds);
      const { sharedBytes, blockBytes } = footprint(field, newBounds, steps, blocks.size);
      const count = Math.ceil(points.columns / limit);
      run.reserve(
        sharedBytes + blockBytes * (count + Math.min(count, GROUP_BLOCKS)),
        'the transforms',
      );
      run.tally('blocks', count);
      run.details.m = steps.join('x');

      const coordinates = bounds.partial.map((_, i) => (i === 0 ? form.values : points.row(i)));
      const layout = coefficientLayout(newBounds, steps);
      const inBlocks = new BlockEvaluation(context, run, layout, blocks, coordinates);

      return (out, polynomial) => {
        const coefficients = run.part('change-of-coordinates', () => {
          const dense = field.copyOf(denseCoefficients(field, polynomial, newBounds));
          for (const i of form.sheared)
            shear(context, dense, newBounds, i, field.neg(form.weights[i - 1]));
          return dense;
        });
        inBlocks.evaluate(out, coefficients);
      };
    },
  };
}

/**
 * Each batch transforms Z anew. With several times more blocks than giant monomials, that stays a
 * small part of the cost and the matrix product keeps its shape. A tight budget overrides this.
 */
function blocksInBatch({ giants, sharedBytes, blockBytes }: Footprint, run: Run): number {
  const wanted = Math.max(BATCH_BYTES / blockBytes, 4 * giants, GROUP_BLOCKS);
  const affordable = (run.memoryBytes - sharedBytes) / (4 * blockBytes);
  return Math.max(1, Math.floor(Math.min(wanted, affordable)));
}
