// Reduction modulo μ, of degree k, of batches with 2k − 1 coefficients.
import { defaultContext } from '../../context.js';
import { outsideScopes } from '../../kernels/heap.js';
import { spread } from '../../matrices/entrywise.js';
import type { Matrix } from '../../matrices/matrix.js';
import { divisor, remainder } from '../../polynomials/division.js';
import type { Ring } from '../ring.js';

/** Up to this degree one matrix product, which costs what long division does, beats Newton's. */
const TABLE_DEGREE: number = 64;

export interface Reduction<B> {
  /** Gives the k rows of the remainders. It may change and return part of `wide`. */
  apply(base: Ring<B>, wide: Matrix<B>): Matrix<B>;
}

/** `modulus` is monic. The reduction takes `base` or any of its counting forms. */
export function reductionModulo<B>(
  base: Ring<B>,
  modulus: readonly B[],
  isSmallOverQuotient: boolean,
): Reduction<B> {
  const k = modulus.length - 1;
  if (k > TABLE_DEGREE) {
    const by = outsideScopes(() => divisor(defaultContext(base), base.column(modulus), k - 1));
    return { apply: (ring, wide) => remainder(defaultContext(ring), wide, by) };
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
  const apply = (ring: Ring<B>, wide: Matrix<B>): Matrix<B> => {
    const low = wide.rowRange(0, k);
    if (k === 1) return low;
    const folded = ring.matrix(k, wide.columns);
    if (isSmallOverQuotient) {
      for (let j = 0; j < k - 1; j++) {
        ring.mulEach(
          folded,
          spread(ring, table.piece(j, 1), wide.columns),
          wide.row(k + j).repeatRow(k),
        );
        ring.addEach(low, low, folded);
      }
      return low;
    }
    ring.multiplyMatrices(folded, table, wide.rowRange(k));
    ring.addEach(folded, folded, low);
    return folded;
  };
  return { apply };
}
