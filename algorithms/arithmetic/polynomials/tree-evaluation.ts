// Multi-point evaluation by the transposed, or scaled, remainder tree (Bostan, Lecerf and Schost;
// Bernstein). A node M holds the first deg M terms of the fractional part of P/M, in 1/x. A child
// gets its own by one product with its sibling, and the leaf x − a ends with P(a).
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import { leading } from './division.js';
import { product } from './product.js';
import { type SubproductTree, halves } from './subproduct-tree.js';

/**
 * The values of polynomials at the tree's points, in the points' layout. `polynomials` has a column
 * for each set, or one for all. `reciprocal` is that of `tree.vanishing`, with as many rows or more.
 */
export function evaluateOnTree<E>(
  context: Context<E>,
  tree: SubproductTree<E>,
  reciprocal: Matrix<E>,
  polynomials: Matrix<E>,
): Matrix<E> {
  const { ring } = context;
  const [length, sets] = [polynomials.rows, reciprocal.columns];
  const out = ring.matrix(tree.points, sets);
  if (length === 0) return out.fill(ring.zero);
  withScratch(() => {
    const series = leading(reciprocal, length);
    let fractions = product(context, series, polynomials, length - 1, length - 1 + tree.leaves);
    for (const { degree, convolver, left, right } of tree.levels.toReversed()) {
      const [parents, children] = [fractions, ring.matrix(degree, 2 * fractions.columns)];
      withScratch(() => {
        const factor = convolver.prepare(parents);
        const middle = ring.matrix(degree, parents.columns);
        halves(children).forEach((child, side) => {
          convolver.sumOfProducts(middle, degree, [side === 0 ? right : left, factor]);
          ring.addEach(child, middle, parents.rowRange(0, degree));
        });
      });
      fractions = children;
    }
    out.copyFrom(fractions.reshape(tree.leaves, sets).rowRange(0, tree.points));
  });
  return out;
}
