// Proposition 2.1 of Amortized multi-point evaluation of multivariate polynomials, as a transform. The
// monomial at packed position e becomes θᵉ, for a θ of large order. A polynomial is evaluated on the
// geometric progression 1, θ, θ², …, at as many points as its support has monomials, and recovered by a
// transposed Vandermonde solve. Its values are the series of Σ c/(x − θᵉ) in 1/x.
import type { Context } from '../../../arithmetic/context.js';
import { withScratch } from '../../../arithmetic/kernels/heap.js';
import { elementOfLargeOrder } from '../../../arithmetic/large-order.js';
import { invertEach, spread } from '../../../arithmetic/matrices/entrywise.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import { gatherRows, scatterRows } from '../../../arithmetic/matrices/rows.js';
import { divisor } from '../../../arithmetic/polynomials/division.js';
import { combine, derivative } from '../../../arithmetic/polynomials/interpolation.js';
import { product, resized } from '../../../arithmetic/polynomials/product.js';
import { subproductTree } from '../../../arithmetic/polynomials/subproduct-tree.js';
import { evaluateOnTree } from '../../../arithmetic/polynomials/tree-evaluation.js';
import type { Ring } from '../../../arithmetic/rings/ring.js';
import { NotApplicableError } from '../../../errors.js';
import { supplyOf } from '../../nusken-ziegler/small-fields.js';
import type { Divisor, SlabTransform } from './steps.js';

/** θ⁰, θ¹, … for a θ whose order is at least `count`, by Algorithm A.1. */
function progression<E>(field: Ring<E>, count: number): Matrix<E> {
  const supply = supplyOf(field);
  if (supply.distinct(count + 1) <= count) {
    throw new NotApplicableError(
      `product=sparse needs an element of order ${count} here, and ${field.name} offers none; product=kronecker takes every field`,
    );
  }
  const theta = elementOfLargeOrder(
    field,
    Array.from({ length: count }, (_, i) => supply.element(BigInt(i + 1))),
  );
  const powers = field.matrix(count, 1).fill(field.one);
  for (
    let [done, factor] = [1, theta];
    done < count;
    [done, factor] = [2 * done, field.mul(factor, factor)]
  ) {
    const more = powers.rowRange(done, Math.min(count, 2 * done));
    field.scale(more, powers.rowRange(0, more.rows), factor);
  }
  return powers;
}

export function sparseTransform<E>(
  context: Context<E>,
  hold: Divisor<E>['hold'],
): SlabTransform<E> {
  const { ring } = context;
  return ({ period }, supportOf, columns) => {
    const support = supportOf();
    const s = support.length;
    hold(s * columns * 8 * Math.log2(2 * s), s);
    const tree = subproductTree(
      context,
      spread(ring, gatherRows(ring, progression(ring, period), support), columns),
    );
    const { reciprocal } = divisor(context, tree.vanishing, s);
    const weights = evaluateOnTree(context, tree, reciprocal, derivative(ring, tree.vanishing));
    invertEach(ring, weights);
    const within = (rows: number): Int32Array =>
      support.map((position) => (position < rows ? position : -1));
    return {
      channels: [ring],
      points: s,
      forward: ([values], a) =>
        withScratch(() => {
          const leaves = resized(ring, gatherRows(ring, a, within(a.rows)), tree.leaves);
          const numerator = combine(ring, tree, leaves.flat()).rowRange(tree.leaves - s);
          values.copyFrom(product(context, numerator, reciprocal, s - 1, 2 * s - 1));
        }),
      inverse: (out, _from, [values]) =>
        withScratch(() => {
          const numerator = product(context, values as Matrix<E>, tree.vanishing, s, 2 * s);
          const coefficients = evaluateOnTree(context, tree, reciprocal, numerator);
          ring.mulEach(coefficients, coefficients, weights);
          scatterRows(ring, out.fill(ring.zero), within(out.rows), coefficients);
        }),
    };
  };
}
