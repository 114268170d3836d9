// The transform of base[z]/(μ), by Kronecker's substitution x = zʷ into polynomials over the base.
import { ceilPowerOfTwo } from '../../integers.js';
import { withScratch } from '../../kernels/heap.js';
import type { ProductShape, Transform } from '../../transforms/transform.js';
import type { QuotientMatrix } from './quotient-matrix.js';
import type { QuotientRing } from './quotient-ring.js';

export function kroneckerTransform<B>(
  ring: QuotientRing<B>,
  shape: ProductShape,
): Transform<readonly B[]> {
  const { base, degree } = ring;
  // With w a power of two, the base's cyclic product is a cyclic product in x too.
  const w = ceilPowerOfTwo(2 * degree - 1);
  const period = ceilPowerOfTwo(shape.period) * w;
  const inner = base.transform({
    left: shape.left * w,
    right: shape.right * w,
    terms: shape.terms,
    period,
  });
  return {
    channels: inner.channels,
    points: inner.points,
    forward: (image, a) =>
      withScratch(() => {
        const packed = base.zeros(a.rows, w * a.columns);
        for (let power = 0; power < degree; power++) {
          packed.piece(power, a.columns).copyFrom((a as QuotientMatrix<B>).plane(power));
        }
        inner.forward(image, packed.reshape(a.rows * w, a.columns));
      }),
    inverse: (out, from, image) =>
      withScratch(() => {
        const { rows, columns } = out;
        const [packed, wide] = [
          base.matrix(rows, w * columns),
          base.matrix(2 * degree - 1, out.size),
        ];
        inner.inverse(packed.reshape(rows * w, columns), from * w, image);
        for (let power = 0; power < wide.rows; power++) {
          wide.row(power).reshape(rows, columns).copyFrom(packed.piece(power, columns));
        }
        ring.reduceInto(out, wide);
      }),
  };
}
