// The cost model of Algorithm 2.1 and of the change of coordinates around it, for one batch.
import type { Context } from '../../arithmetic/context.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import {
  type DegreeBounds,
  degreeBounds,
  monomialCount,
} from '../../arithmetic/multivariate/bounds.js';
import { shearedBounds } from '../../arithmetic/multivariate/shear.js';
import { divisor, remainder } from '../../arithmetic/polynomials/division.js';
import { interpolator } from '../../arithmetic/polynomials/interpolation.js';
import { dotPolynomials } from '../../arithmetic/polynomials/matrix-product.js';
import { multipliersModulo } from '../../arithmetic/polynomials/modular-product.js';
import { product } from '../../arithmetic/polynomials/product.js';
import { subproductTree } from '../../arithmetic/polynomials/subproduct-tree.js';
import { taylorShift } from '../../arithmetic/polynomials/taylor-shift.js';
import { evaluateOnTree } from '../../arithmetic/polynomials/tree-evaluation.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { imageOf, windowShape } from '../../arithmetic/transforms/transform.js';
import { modelPolynomialMatrixProduct, modelProducts } from '../../model/matrix-products.js';
import type { ModelRun } from '../../model/model-run.js';
import type { Lot } from '../../model/ranges.js';
import { SplitModel } from '../split-model.js';
import { STEPS } from './algorithm-2-1.js';
import type { Job } from './coordinates.js';
import { laterBounds } from './sizes.js';

export interface BlockSizes {
  /** The most distinct points in a block. */
  readonly size: number;
  readonly count: number;
  /** The numbers of blocks that advance together. */
  readonly groups: readonly Lot[];
}

/** The model of `prepareWithForm`, for a form with a weight on each of the `sheared` variables. */
export function modelWithForm<E>(
  { bounds, settings, stepsWithin }: Job,
  run: ModelRun,
  field: Ring<E>,
  blocks: BlockSizes,
  sheared: readonly number[],
): () => void {
  const context = run.context(field, settings);
  const newBounds = shearedBounds(bounds, sheared);
  const steps = stepsWithin(newBounds);
  run.tally('shears', sheared.length);
  run.tally('blocks', blocks.count);
  run.details.m = steps.join('x');
  const evaluate = modelInBlocks(context, run, newBounds, steps, blocks);
  return () => {
    run.part('change-of-coordinates', () => {
      for (const variable of sheared) modelShear(context, run, newBounds, variable);
    });
    evaluate();
  };
}

function modelInBlocks<E>(
  context: Context<E>,
  run: ModelRun,
  bounds: DegreeBounds,
  steps: readonly number[],
  { size: s, groups }: BlockSizes,
): () => void {
  const { ring } = context;
  const split = new SplitModel(laterBounds(bounds), steps);
  const { stairs } = split;
  const [z, babies, giants] = [bounds.partial[0] + 1, stairs.depth, stairs.rows];
  const [w, sum] = [z + s - 1, z + 2 * s - 2];
  const forStep5 = ring.transform(windowShape(z, s, 0, w, babies));
  const forStep6 = ring.transform(windowShape(w, s, 0, sum, giants));

  const prepareGroup = (width: number): (() => void) => {
    const values = ring.matrix(s, width);
    const tree = run.part(STEPS[2], () => subproductTree(context, values));
    const chi = run.part(STEPS[2], () => divisor(context, tree.vanishing, Math.max(s, sum - s)));
    run.part(STEPS[2], () => {
      const counts = new Array<number>(width).fill(s);
      const interpolate = interpolator(context, tree, chi.reciprocal, counts);
      run.repeat(steps.length, () => interpolate(values));
    });
    const multiplierBy = run.part(STEPS[3], () => multipliersModulo(context, chi));
    const monomials = split.monomialValues(run, () =>
      multiplierBy(values).bind(null, values, values),
    );
    run.part(STEPS[3], monomials.babySteps);
    run.part(STEPS[4], monomials.giantSteps);
    run.part(STEPS[5], () => imageOf(forStep5, ring.matrix(s, babies * width)));
    const imageOfG = run.part(STEPS[6], () => imageOf(forStep6, ring.matrix(s, giants * width)));
    return () => {
      const [W, total] = [ring.matrix(w, giants * width), ring.matrix(sum, width)];
      run.part(STEPS[5], () => modelPolynomialMatrixProduct(run, context, forStep5, W, stairs));
      const R = run.part(STEPS[6], () => {
        dotPolynomials(forStep6, total, imageOf(forStep6, W), imageOfG);
        return remainder(context, total, chi);
      });
      run.part(STEPS[7], () => evaluateOnTree(context, tree, chi.reciprocal, R));
    };
  };

  const prepared = groups.map(({ size, count }) => run.twoPhases(count, () => prepareGroup(size)));
  return () => {
    run.part(STEPS[5], () => imageOf(forStep5, ring.matrix(z, stairs.entries)));
    for (const evaluateGroups of prepared) evaluateGroups();
  };
}

/** Slices are taken together if their lengths have the same next power of two. */
function modelShear<E>(
  context: Context<E>,
  run: ModelRun,
  bounds: DegreeBounds,
  variable: number,
): void {
  const { ring } = context;
  const later = laterBounds(bounds);
  const longest = Math.min(bounds.partial[0], bounds.partial[variable]) + 1;
  const slicesUpTo = (length: number): number =>
    monomialCount(
      length >= longest
        ? later
        : degreeBounds(later.partial.with(variable - 1, length - 1), later.total),
    );
  ring.neg(ring.one);
  for (let half = 1; half < longest; half *= 2) {
    const rows = Math.min(2 * half, longest);
    modelTaylorShift(context, run, ring.matrix(rows, slicesUpTo(rows) - slicesUpTo(half)));
  }
}

/** Only the way by factorials has a loop. */
function modelTaylorShift<E>(context: Context<E>, run: ModelRun, f: Matrix<E>): void {
  const { ring } = context;
  const degree = f.rows - 1;
  if (ring.characteristic !== 0n && (ring.characteristic ?? 0n) <= degree)
    return void taylorShift(context, f, ring.one);
  run.repeat(4 * degree - 1, () => ring.mul(ring.one, ring.one));
  ring.inv(ring.one);
  modelProducts(ring, 2 * f.size);
  product(context, f, ring.matrix(f.rows, 1), degree, 2 * degree + 1);
}
