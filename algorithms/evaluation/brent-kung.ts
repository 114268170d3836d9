// Baby steps and giant steps. The coefficients form a giant × baby staircase matrix, and the values
// of the baby monomials a baby × N matrix. Their product, dotted with the values of the giant
// monomials, gives the values. With classical products that is Horner's count. Any ring.
import { withScratch } from '../arithmetic/kernels/heap.js';
import type { Matrix } from '../arithmetic/matrices/matrix.js';
import { multiplyStaircase } from '../arithmetic/matrices/staircase.js';
import {
  type DegreeBounds,
  degreeBounds,
  monomialCount,
  shapeTables,
} from '../arithmetic/multivariate/bounds.js';
import { denseCoefficients } from '../arithmetic/multivariate/polynomial.js';
import { modelProducts, modelStaircaseProduct } from '../model/matrix-products.js';
import type { ModelRun } from '../model/model-run.js';
import { MATRIX_PARAMETERS, type Settings } from '../parameters.js';
import type { Run } from '../run.js';
import type { EvaluationAlgorithm, Instance, Plan } from './algorithm.js';
import { reserveDense } from '../memory.js';
import { type MonomialSplit, monomialSplit } from './monomial-split.js';
import { MonomialValues, type Slots } from './monomial-values.js';
import { SplitModel } from './split-model.js';

/** The monomials' values for a batch are about this many, so that they stay in the cache. */
const BATCH_ENTRIES: number = 2 ** 17;
/** Fewer points would not repay arranging the coefficients. Rows of 1024 would collide in the cache. */
const LEAST_BATCH: number = 1000;
const LANES: number = 4;

export const brentKung: EvaluationAlgorithm = {
  problem: 'evaluation',
  name: 'brent-kung',
  summary: 'baby steps and giant steps, in one matrix product',
  source: 'Brent and Kung, Fast algorithms for manipulating formal power series (1978)',
  needs: 'any ring',
  parameters: MATRIX_PARAMETERS,
  curve: () => 'brent-kung',
  applies: () => true,
  plan,
  model,
};

function plan<E>({ ring, bounds }: Instance<E>, settings: Settings, run: Run): Plan<E> {
  reserveDense(run, ring, bounds);
  const context = run.context(ring, settings);
  const split = balancedSplit(bounds);
  const [babies, giants] = [split.baby.length, split.giant.length];
  Object.assign(run.details, { baby: babies, giant: giants });
  const perPoint = babies + 2 * giants;

  return {
    batch: batchSize(babies, giants),
    unit: LANES,
    prepare: (points) => {
      const width = points.columns;
      run.reserve(perPoint * width * ring.bytesPerElement, 'the values of the monomials');
      const [baby, giant] = [ring.matrix(babies, width), ring.matrix(giants, width)];
      const slots = (values: Matrix<E>): Slots<E> => {
        values.row(0).fill(ring.one);
        return (place) => values.row(place);
      };
      const coordinates = bounds.partial.map((_, variable) => points.row(variable));
      const monomials = new MonomialValues(
        split,
        coordinates,
        (x) => (out, a) => ring.mulEach(out, a, x),
      );
      withScratch(() => {
        run.part('baby-steps', () => monomials.babySteps(slots(baby)));
        run.part('giant-steps', () => monomials.giantSteps(slots(baby), slots(giant)));
      });

      return (out, polynomial) => {
        const partial = ring.matrix(giants, width);
        run.part('matrix-product', () => {
          const entries = ring.gather(denseCoefficients(ring, polynomial, bounds), split.ranks);
          multiplyStaircase(context, partial, split.shape, entries, baby);
        });
        run.part('dot-products', () => ring.dot(out, partial.flat(), giant.flat()));
      };
    },
  };
}

function model<E>({ ring, bounds }: Instance<E>, settings: Settings, run: ModelRun): Plan<E> {
  const split = new SplitModel(bounds, balancedSteps(bounds));
  const { depth: babies, rows: giants } = split.stairs;
  Object.assign(run.details, { baby: babies, giant: giants });
  return {
    batch: batchSize(babies, giants),
    unit: LANES,
    prepare: ({ columns }) => {
      const monomials = split.monomialValues(run, () => () => modelProducts(ring, columns));
      run.part('baby-steps', monomials.babySteps);
      run.part('giant-steps', monomials.giantSteps);
      return (out) => {
        const [context, partial] = [run.context(ring, settings), ring.matrix(1, giants * columns)];
        run.part('matrix-product', () =>
          modelStaircaseProduct(run, context, split.stairs, columns),
        );
        run.part('dot-products', () => ring.dot(out, partial, partial));
      };
    },
  };
}

/** Strassen's product needs as many points as baby monomials to reach its full depth. */
function batchSize(babies: number, giants: number): number {
  const cached = BATCH_ENTRIES / (babies + 2 * giants);
  return LANES * Math.ceil(Math.max(LEAST_BATCH, 2 * babies, cached) / LANES);
}

export const balancedSplit: (bounds: DegreeBounds) => MonomialSplit = shapeTables((bounds) =>
  monomialSplit(bounds, balancedSteps(bounds)),
);

/**
 * At each point a baby monomial costs one operation and a giant one three, so about √(3·support)
 * baby monomials are best. They take whole variables first, which leaves no gaps in the staircase.
 */
function balancedSteps(bounds: DegreeBounds): number[] {
  const target = Math.sqrt(3 * monomialCount(bounds));
  const steps = bounds.partial.map(() => 1);
  for (const [variable, degree] of bounds.partial.entries()) {
    for (let stride = 2 ** Math.ceil(Math.log2(degree + 1)); stride >= 1; stride /= 2) {
      const longer = steps.with(variable, steps[variable] + stride);
      const babies = degreeBounds(
        longer.map((step) => step - 1),
        bounds.total,
      );
      if (longer[variable] <= degree + 1 && monomialCount(babies) <= target)
        steps[variable] += stride;
    }
    if (steps[variable] <= degree) break;
  }
  return steps;
}
