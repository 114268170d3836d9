// Sums of products over base[z]/(μ), made of the same sums over the base and reduced only once.
import { withScratch } from '../../kernels/heap.js';
import type { Matrix } from '../../matrices/matrix.js';
import { imageOf, interpolateValues, windowShape } from '../../transforms/transform.js';
import type { Ring } from '../ring.js';
import type { QuotientMatrix } from './quotient-matrix.js';
import type { QuotientRing } from './quotient-ring.js';

/** Up to this degree k, the k² pairs of planes are fewer than a transform and its conversions. */
export const SCHOOLBOOK_DEGREE: number = 4;

/** Each entry of `out` is a sum of products of an entry of `a` and one of `b`, in any ring. */
export type Bilinear = <E>(ring: Ring<E>, out: Matrix<E>, a: Matrix<E>, b: Matrix<E>) => void;

/** `terms` bounds the number of products in each sum. */
export function applyBilinear<B>(
  ring: QuotientRing<B>,
  [out, a, b]: readonly Matrix<readonly B[]>[],
  terms: number,
  operation: Bilinear,
): void {
  const { base, degree: k } = ring;
  const shaped = <E>(row: Matrix<E>, like: Matrix<unknown>): Matrix<E> =>
    row.reshape(like.rows, like.columns);
  if (out.size === 0) return;
  withScratch(() => {
    const wide = base.matrix(2 * k - 1, out.size);
    if (k <= SCHOOLBOOK_DEGREE) {
      const term = base.matrix(out.rows, out.columns);
      for (let i = 0; i < k; i++) {
        for (let j = 0; j < k; j++) {
          const [sum, isFirst] = [shaped(wide.row(i + j), out), i === 0 || j === k - 1];
          operation(
            base,
            isFirst ? sum : term,
            (a as QuotientMatrix<B>).plane(i),
            (b as QuotientMatrix<B>).plane(j),
          );
          if (!isFirst) base.addEach(sum, sum, term);
        }
      }
    } else {
      const transform = base.transform(windowShape(k, k, 0, wide.rows, terms));
      const [left, right] = [a, b].map((matrix) => imageOf(transform, ring.batchOf(matrix)));
      interpolateValues(transform, wide, 0, (field, values, channel) => {
        for (let point = 0; point < transform.points; point++) {
          const [x, y] = [left[channel].row(point), right[channel].row(point)];
          operation(field, shaped(values.row(point), out), shaped(x, a), shaped(y, b));
        }
      });
    }
    ring.reduceInto(out, wide);
  });
}
