// Lagrange interpolation on a subproduct tree: v = Σ v(a)/χ′(a) · χ/(x − a), where χ = ∏ (x − a).
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import { invertEach, spread } from '../matrices/entrywise.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';
import { resized } from './product.js';
import { type SubproductTree, halves } from './subproduct-tree.js';
import { evaluateOnTree } from './tree-evaluation.js';

/**
 * Gives the function from values, in the points' layout, to the polynomials that take them.
 * Set k has `counts[k]` points, whose differences are units; its other rows are the point 0 and are
 * ignored. `reciprocal` is that of `tree.vanishing`, with a row for each point or more.
 */
export function interpolator<E>(
  context: Context<E>,
  tree: SubproductTree<E>,
  reciprocal: Matrix<E>,
  counts: readonly number[],
): (values: Matrix<E>) => Matrix<E> {
  const { ring } = context;
  const fillUnused = (matrix: Matrix<E>, value: E): void =>
    counts.forEach((count, set) => matrix.piece(set, 1).rowRange(count).fill(value));

  const vanishing = withoutPadding(ring, tree.vanishing, tree.points, counts, tree.points + 1);
  const weights = evaluateOnTree(context, tree, reciprocal, derivative(ring, vanishing));
  fillUnused(weights, ring.one);
  invertEach(ring, weights);
  fillUnused(weights, ring.zero);

  return (values) => {
    const out = ring.matrix(tree.points, counts.length);
    withScratch(() => {
      ring.mulEach(out, values, weights);
      const numerators = combine(ring, tree, resized(ring, out, tree.leaves).flat());
      out.copyFrom(withoutPadding(ring, numerators, tree.leaves, counts, tree.points));
    });
    return out;
  };
}

/** The numerator of Σ c/(x − a) over the leaves, from the row of the c. */
export function combine<E>(
  ring: Ring<E>,
  tree: SubproductTree<E>,
  numerators: Matrix<E>,
): Matrix<E> {
  for (const { degree, convolver, left, right } of tree.levels) {
    const [a, b] = halves(numerators);
    const parents = ring.matrix(2 * degree, a.columns);
    withScratch(() =>
      convolver.sumOfProducts(
        parents,
        0,
        [convolver.prepare(a), right],
        [convolver.prepare(b), left],
      ),
    );
    const upper = parents.rowRange(degree);
    ring.addEach(upper, upper, a);
    ring.addEach(upper, upper, b);
    numerators = parents;
  }
  return numerators;
}

/** Divides column k by the factor x^(padded − counts[k]) that its padding brought. */
function withoutPadding<E>(
  ring: Ring<E>,
  a: Matrix<E>,
  padded: number,
  counts: readonly number[],
  rows: number,
): Matrix<E> {
  const out = ring.zeros(rows, a.columns);
  counts.forEach((count, set) => {
    const kept = a.piece(set, 1).rowRange(padded - count);
    out.piece(set, 1).rowRange(0, kept.rows).copyFrom(kept);
  });
  return out;
}

export function derivative<E>(ring: Ring<E>, a: Matrix<E>): Matrix<E> {
  const degrees = ring.matrix(a.rows - 1, 1).assign((row) => ring.fromInteger(BigInt(row + 1)));
  const out = ring.matrix(a.rows - 1, a.columns);
  ring.mulEach(out, a.rowRange(1), spread(ring, degrees, a.columns));
  return out;
}
