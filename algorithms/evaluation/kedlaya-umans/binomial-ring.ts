// The ring R = A[Z]/(Zᵐ − η) of Algorithm 7.2, and its stand-in for the cost model.
import type { Counter } from '../../arithmetic/counter.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { packingOf } from '../../arithmetic/rings/quotient/kronecker.js';
import { QuotientMatrix } from '../../arithmetic/rings/quotient/quotient-matrix.js';
import { QuotientRing } from '../../arithmetic/rings/quotient/quotient-ring.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { ProductShape, Transform } from '../../arithmetic/transforms/transform.js';
import { sizeQuotient } from '../../model/size-ring.js';
import { SizeMatrix } from '../../model/size-matrix.js';

/** A reduction takes m − 1 products by η, where a general modulus takes m times as many. */
export class BinomialRing<B> extends QuotientRing<B> {
  /** −η is given, so that building the ring counts nothing. */
  constructor(
    base: Ring<B>,
    degree: number,
    private readonly eta: B,
    private readonly minusEta: B,
  ) {
    super(base, '#Z', [minusEta, ...new Array<B>(degree - 1).fill(base.zero), base.one]);
  }

  override counting(counter: Counter): BinomialRing<B> {
    return new BinomialRing(this.base.counting(counter), this.degree, this.eta, this.minusEta);
  }

  override reduceInto(out: Matrix<readonly B[]>, wide: Matrix<B>): void {
    const low = wide.rowRange(0, this.degree - 1);
    this.base.addScaled(low, low, wide.rowRange(this.degree), this.eta);
    out.copyFrom(new QuotientMatrix(wide.rowRange(0, this.degree), out.rows, out.columns));
  }
}

/**
 * Counts the sums and the transforms of a `BinomialRing` over the stand-in A, which is all that a tree
 * asks of it. Unlike a quotient's own stand-in, it has no loop over the m powers of Z.
 */
export function modelBinomialRing<B>(A: Ring<B>, m: number): Ring<readonly B[]> {
  const sums = ({ size }: Matrix<unknown>): void => {
    const entries = A.matrix(m, size);
    A.addEach(entries, entries, entries);
  };
  const transform = (shape: ProductShape): Transform<readonly B[]> => {
    const { w, shape: packed, packedLength } = packingOf(m, shape);
    const inner = A.transform(packed);
    return {
      ...inner,
      forward: (image, a) => inner.forward(image, A.matrix(packedLength(a.rows), a.columns)),
      inverse: (out, from, image) => {
        inner.inverse(A.matrix(out.rows * w, out.columns), from * w, image);
        const high = A.matrix(m - 1, out.size);
        A.addScaled(high, high, high, A.one);
      },
    };
  };
  const matrix = (rows: number, columns: number): SizeMatrix => new SizeMatrix(rows, columns);
  return Object.assign(sizeQuotient(A, 1, false), {
    matrix,
    addEach: sums,
    subEach: sums,
    transform,
  });
}
