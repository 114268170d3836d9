// One variable: a subproduct tree, and the transposed remainder tree on it. More points than
// coefficients are cut into sets of about that many. O(M(d)·log d) for each d points. Any ring.
import { ceilPowerOfTwo } from '../arithmetic/integers.js';
import { denseCoefficients } from '../arithmetic/multivariate/polynomial.js';
import { divisor } from '../arithmetic/polynomials/division.js';
import { subproductTree } from '../arithmetic/polynomials/subproduct-tree.js';
import { evaluateOnTree } from '../arithmetic/polynomials/tree-evaluation.js';
import { POLYNOMIAL_PARAMETERS, type Settings } from '../parameters.js';
import type { Run } from '../run.js';
import type { EvaluationAlgorithm, Instance, Plan } from './algorithm.js';
import { reserveDense, transformBytes } from '../memory.js';

/** Small sets are taken together up to this many points, which fills the lanes and the cache. */
const BATCH_POINTS: number = 2 ** 13;

export const remainderTree: EvaluationAlgorithm = {
  problem: 'evaluation',
  name: 'remainder-tree',
  summary: 'subproduct tree and transposed remainder tree, for one variable',
  source: "Bostan, Lecerf and Schost, Tellegen's principle into practice (2003)",
  needs: 'one variable; any ring, since it divides only by monic polynomials',
  parameters: POLYNOMIAL_PARAMETERS,
  curve: (variables) => (variables === 1 ? 'univariate' : undefined),
  applies: ({ bounds: { partial } }) =>
    partial.length === 1 ||
    `it takes one variable, not ${partial.length}; nz-probabilistic takes any number`,
  plan,
  // It makes a few calls for each level of the tree, and so is its own model.
  model: plan,
};

function plan<E>({ ring, bounds }: Instance<E>, settings: Settings, run: Run): Plan<E> {
  reserveDense(run, ring, bounds);
  const context = run.context(ring, settings);
  const length = bounds.total + 1;
  const setSize = ceilPowerOfTwo(bounds.total);

  return {
    batch: Math.max(setSize, BATCH_POINTS),
    unit: setSize,
    prepare: (points) => {
      const size = Math.min(setSize, points.columns);
      const sets = Math.ceil(points.columns / size);
      const entries = sets * (3 * ceilPowerOfTwo(size) * Math.log2(2 * size) + 12 * length);
      run.reserve(entries * transformBytes(ring, length), 'the subproduct tree');
      const padded = ring.zeros(size, sets);
      padded.flat().columnRange(0, points.columns).copyFrom(points);

      const tree = run.part('subproduct-tree', () => subproductTree(context, padded));
      const { reciprocal } = run.part('reciprocal', () => divisor(context, tree.vanishing, length));
      return (out, polynomial) =>
        run.part('descent', () => {
          const coefficients = denseCoefficients(ring, polynomial, bounds);
          const values = evaluateOnTree(context, tree, reciprocal, coefficients);
          out.copyFrom(values.flat().columnRange(0, points.columns));
        });
    },
  };
}
