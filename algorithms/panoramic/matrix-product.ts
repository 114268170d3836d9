// Matrix products over a tower: Directed evaluation, Proposition 7.15 and the one after it.
import { defaultContext } from '../arithmetic/context.js';
import { withScratch } from '../arithmetic/kernels/heap.js';
import { rectangle } from '../arithmetic/matrices/matrix.js';
import { multiplyPolynomialMatrices } from '../arithmetic/polynomials/matrix-product.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { imageOf, windowShape } from '../arithmetic/transforms/transform.js';
import { accelerate } from './acceleration/accelerate.js';
import type { Policy } from './algebra.js';
import type { Rows } from './program.js';
import type { List } from './towers/lists.js';
import type { Tower } from './towers/tower.js';

/**
 * Substitutes by Kronecker, multiplies at each point of a transform of Π(2dᵢ − 1) coefficients,
 * interpolates, and reduces each entry once.
 */
function multiplyByEvaluation<E>(ring: Ring<E>, a: Rows<E>, b: Rows<E>): E[][] {
  return withScratch(() => {
    const transform = ring.transform(windowShape(1, 1, 0, 1, b.length));
    const [left, right] = [a, b].map((rows) =>
      imageOf(transform, ring.column(rows.flat(1) as E[]).flat()),
    );
    const out = ring.matrix(1, a.length * b[0].length);
    multiplyPolynomialMatrices(
      defaultContext(ring),
      transform,
      out,
      rectangle(a.length, b.length),
      left,
      right,
    );
    return a.map((_, i) => out.piece(i, b[0].length).toArray());
  });
}

/** With acceleration, the product is taken in an accelerated tower of each branch, and recombined. */
export function multiplyOverTower<B>(
  policy: Policy,
  tower: Tower<B>,
  a: Rows<List<B>>,
  b: Rows<List<B>>,
): Rows<List<B>> {
  const each = <T, U>(rows: Rows<T>, convert: (entry: T) => U): U[][] =>
    rows.map((row) => row.map(convert));
  const [x, y] = [a, b].map((rows) => each(rows, (entry) => tower.padded(entry)));
  if (policy.acceleration === undefined) return multiplyByEvaluation(tower.ring, x, y);

  const directed = tower.direct(policy);
  const stage = accelerate(directed, policy.leaf, policy.acceleration);
  const { branches, projectAll, recombine } = directed.finish();
  const images = [a, b].map((rows) => each(rows, projectAll));
  const products = branches.map((branch, k) => {
    // A principal branch of less than half the degree is worth an accelerated tower of its own.
    if (k > 0 || 2 * branch.degree < tower.degree) {
      const [left, right] = images.map((rows) => each(rows, (entry) => entry[k]));
      return multiplyOverTower(policy, branch, left, right);
    }
    const product = multiplyByEvaluation(stage.ring, each(x, stage.inward), each(y, stage.inward));
    return each(product, (entry) => branch.project(stage.outward(entry) as List<B>));
  });
  return a.map((_, i) => b[0].map((_, j) => recombine(products.map((product) => product[i][j]))));
}
