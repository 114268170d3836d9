// Reduction modulo μ, of degree k, of batches with 2k − 1 coefficients.
import { defaultContext } from '../../context.js';
import { outsideScopes } from '../../kernels/heap.js';
import type { Matrix } from '../../matrices/matrix.js';
import { divisor, remainder } from '../../polynomials/division.js';
import type { Ring } from '../ring.js';

/** Up to this degree one matrix product, which costs what long division does, beats Newton's. */
const TABLE_DEGREE: number = 64;

/** Gives the k rows of the remainders. It may change and return part of `wide`. */
export type Reduction<B> = (base: Ring<B>, wide: Matrix<B>) => Matrix<B>;

/** `modulus` is monic. The reduction takes `base` or any of its counting forms. */
export function reductionModulo<B>(base: Ring<B>, modulus: readonly B[]): Reduction<B> {
  const k = modulus.length - 1;
  if (k > TABLE_DEGREE) {
    const by = outsideScopes(() => divisor(defaultContext(base), base.column(modulus), k - 1));
    return (ring, wide) => remainder(defaultContext(ring), wide, by);
  }
  // Column j holds z^(k + j) rem μ.
  const table = outsideScopes(() => base.matrix(k, k - 1));
  let power = modulus.slice(0, k).map((c) => base.neg(c));
  for (let j = 0; j < k - 1; j++) {
    const known = power;
    table.piece(j, 1).assign((i) => known[i]);
    power = known.map((_, i) =>
      base.sub(known[i - 1] ?? base.zero, base.mul(known[k - 1], modulus[i])),
    );
  }
  return (ring, wide) => {
    const low = wide.rowRange(0, k);
    if (k === 1) return low;
    const folded = ring.matrix(k, wide.columns);
    ring.multiplyMatrices(folded, table, wide.rowRange(k));
    ring.addEach(folded, folded, low);
    return folded;
  };
}
