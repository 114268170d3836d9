// Products of polynomial matrices by evaluation and interpolation: each entry is transformed once,
// and each transform point takes one product of scalar matrices. A polynomial matrix is a batch
// whose columns are its entries, row after row.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import { type Matrix, type Staircase, rectangle } from '../matrices/matrix.js';
import { multiplyStaircase } from '../matrices/staircase.js';
import { type Image, type Transform, imageOf, interpolateValues } from '../transforms/transform.js';
import { truncated } from './product.js';

/**
 * out = A·B, from the images of the packed entries of the staircase A and of the entries of B.
 * The transform allows as many terms as B has rows.
 */
export function multiplyPolynomialMatrices<E>(
  context: Context<E>,
  transform: Transform<E>,
  out: Matrix<E>,
  shape: Staircase,
  a: Image,
  b: Image,
): void {
  const rows = shape.lengths.length;
  const width = out.columns / rows;
  interpolateValues(transform, out, 0, (ring, values, channel) => {
    const scalars = { ...context, ring };
    const depth = b[channel].columns / width;
    for (let point = 0; point < transform.points; point++) {
      const [target, right] = [values.row(point), b[channel].row(point)];
      const left = a[channel].row(point);
      multiplyStaircase(
        scalars,
        target.reshape(rows, width),
        shape,
        left,
        right.reshape(depth, width),
      );
    }
  });
}

/** out = Σₖ a.piece(k)·b.piece(k), for pieces as wide as `out`, from the images of a and b. */
export function dotPolynomials<E>(
  transform: Transform<E>,
  out: Matrix<E>,
  a: Image,
  b: Image,
): void {
  interpolateValues(transform, out, 0, (ring, values, channel) =>
    ring.dot(values, a[channel], b[channel]),
  );
}

/** out = A·B, where A has `depth` columns. Every later coefficient of the product is zero. */
export function polynomialMatrixProduct<E>(
  context: Context<E>,
  out: Matrix<E>,
  a: Matrix<E>,
  b: Matrix<E>,
  depth: number,
): void {
  const [left, right] = [truncated(a, out.rows), truncated(b, out.rows)];
  const shape = { left: left.rows, right: right.rows, terms: depth, period: out.rows };
  const transform = context.ring.transform(shape);
  withScratch(() => {
    const images = [imageOf(transform, left), imageOf(transform, right)] as const;
    multiplyPolynomialMatrices(
      context,
      transform,
      out,
      rectangle(a.columns / depth, depth),
      ...images,
    );
  });
}
