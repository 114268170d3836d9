// Subproduct trees of several point sets at once: a column of points for each set.
//
// The sets are padded with the point 0 to a power of two. A level holds its nodes side by side, and
// the two children of a node lie at the same place in the left and in the right half of the level
// below. So each level is one batched product, however small its polynomials are.
import type { Context } from '../context.js';
import { ceilPowerOfTwo } from '../integers.js';
import type { Matrix } from '../matrices/matrix.js';
import { type Convolver, type Factor, convolver, resized } from './product.js';

/** Nodes of one degree h, each without its leading term xʰ. */
export interface Level<E> {
  readonly degree: number;
  /** Serves the products that build the tree, and those that climb or descend it. */
  readonly convolver: Convolver<E>;
  readonly left: Factor;
  readonly right: Factor;
}

export interface SubproductTree<E> {
  /** The number of points in each set, before padding. */
  readonly points: number;
  readonly leaves: number;
  /** From the leaves up, without the root. */
  readonly levels: readonly Level<E>[];
  /** ∏ (x − a) over each set, without the padding, and with its leading 1. */
  readonly vanishing: Matrix<E>;
}

export function halves<E>(level: Matrix<E>): [Matrix<E>, Matrix<E>] {
  return [level.piece(0, level.columns / 2), level.piece(1, level.columns / 2)];
}

/** `points` has at least one row. */
export function subproductTree<E>(context: Context<E>, points: Matrix<E>): SubproductTree<E> {
  const { ring } = context;
  const leaves = ceilPowerOfTwo(points.rows);
  const levels: Level<E>[] = [];
  let nodes = resized(ring, points, leaves).flat();
  ring.negEach(nodes, nodes);
  for (let degree = 1; degree < leaves; degree *= 2) {
    const products = convolver(context, {
      left: degree,
      right: 2 * degree,
      terms: 2,
      period: 2 * degree,
    });
    const [a, b] = halves(nodes);
    const level = {
      degree,
      convolver: products,
      left: products.prepare(a),
      right: products.prepare(b),
    };
    levels.push(level);
    // (xʰ + a)(xʰ + b) = x²ʰ + xʰ(a + b) + ab.
    nodes = ring.matrix(2 * degree, a.columns);
    products.sumOfProducts(nodes, 0, [level.left, level.right]);
    const upper = nodes.rowRange(degree);
    ring.addEach(upper, upper, a);
    ring.addEach(upper, upper, b);
  }
  const vanishing = resized(ring, nodes.rowRange(leaves - points.rows), points.rows + 1);
  vanishing.row(points.rows).fill(ring.one);
  return { points: points.rows, leaves, levels, vanishing };
}
