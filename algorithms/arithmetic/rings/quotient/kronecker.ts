// The transform of base[z]/(μ), by Kronecker's substitution x = zʷ into polynomials over the base.
import { ceilPowerOfTwo } from '../../integers.js';
import { withScratch } from '../../kernels/heap.js';
import type { ProductShape, Transform } from '../../transforms/transform.js';
import type { QuotientMatrix } from './quotient-matrix.js';
import type { QuotientRing } from './quotient-ring.js';

export interface Packing {
  /** The places of each coefficient. */
  readonly w: number;
  /** The products in the base. */
  readonly shape: ProductShape;
  packedLength(length: number): number;
}

/** For coefficients that are themselves polynomials of `degree` coefficients. */
export function packingOf(degree: number, { left, right, terms, period }: ProductShape): Packing {
  // If the product wraps round, w is a power of two, so that the base's wraps at a power of x.
  const wraps = period < left + right - 1;
  const w = wraps ? ceilPowerOfTwo(2 * degree - 1) : 2 * degree - 1;
  const packedLength = (length: number): number => Math.max(0, (length - 1) * w + degree);
  const shape = {
    left: packedLength(left),
    right: packedLength(right),
    terms,
    period: (wraps ? ceilPowerOfTwo(period) : period) * w,
  };
  return { w, shape, packedLength };
}

export function kroneckerTransform<B>(
  ring: QuotientRing<B>,
  shape: ProductShape,
): Transform<readonly B[]> {
  const { base, degree } = ring;
  const { w, shape: packedShape, packedLength } = packingOf(degree, shape);
  const inner = base.transform(packedShape);
  return {
    channels: inner.channels,
    points: inner.points,
    forward: (image, a) =>
      withScratch(() => {
        const packed = base.zeros(a.rows, w * a.columns);
        for (let power = 0; power < degree; power++) {
          packed.piece(power, a.columns).copyFrom((a as QuotientMatrix<B>).plane(power));
        }
        inner.forward(
          image,
          packed.reshape(a.rows * w, a.columns).rowRange(0, packedLength(a.rows)),
        );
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
