// The change of coordinates that makes a separating form the first, around Algorithm 2.1.
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import type { DegreeBounds } from '../../arithmetic/multivariate/bounds.js';
import { denseCoefficients } from '../../arithmetic/multivariate/polynomial.js';
import { shear, shearedBounds } from '../../arithmetic/multivariate/shear.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { Settings } from '../../parameters.js';
import type { Run } from '../../run.js';
import type { Evaluator } from '../algorithm.js';
import { BlockEvaluation } from './algorithm-2-1.js';
import { type Blocks, GROUP_BLOCKS } from './blocks.js';
import type { SeparatingForm } from './separating-form.js';
import { coefficientLayout, footprint } from './sizes.js';

export interface Job {
  readonly bounds: DegreeBounds;
  readonly settings: Settings;
  readonly run: Run;
  /** m for each of x₂ … xₙ. */
  stepsWithin(bounds: DegreeBounds): number[];
}

export function prepareWithForm<E>(
  { bounds, settings, run, stepsWithin }: Job,
  field: Ring<E>,
  points: Matrix<E>,
  blocks: Blocks,
  { weights, values }: SeparatingForm<E>,
): Evaluator<E> {
  const context = run.context(field, settings);
  const sheared = run.part('separating-form', () =>
    weights.flatMap((weight, i) => (field.isZero(weight) ? [] : [i + 1])),
  );
  run.tally('shears', sheared.length);

  const newBounds = shearedBounds(bounds, sheared);
  const steps = stepsWithin(newBounds);
  const { sharedBytes, blockBytes } = footprint(field, newBounds, steps, blocks.size);
  const count = blocks.groups.reduce((sum, group) => sum + group.counts.length, 0);
  run.reserve(sharedBytes + blockBytes * (count + Math.min(count, GROUP_BLOCKS)), 'the transforms');
  run.tally('blocks', count);
  run.details.m = steps.join('x');

  const coordinates = bounds.partial.map((_, i) => (i === 0 ? values : points.row(i)));
  const inBlocks = new BlockEvaluation(
    context,
    run,
    coefficientLayout(newBounds, steps),
    blocks,
    coordinates,
  );
  return (out, polynomial) => {
    const coefficients = run.part('change-of-coordinates', () => {
      const dense = field.copyOf(denseCoefficients(field, polynomial, newBounds));
      for (const i of sheared) shear(context, dense, newBounds, i, field.neg(weights[i - 1]));
      return dense;
    });
    inBlocks.evaluate(out, coefficients);
  };
}
