// Products modulo monic polynomials M of degree s, when one factor v is used many times.
// With v′ = ⌊v·xˢ/M⌋, the quotient of a·v by M is ⌊a·v′/xˢ⌋: Shoup's device, for polynomials.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import { windowShape } from '../transforms/transform.js';
import { type Divisor, leading } from './division.js';
import { convolver, product } from './product.js';

/** Writes a·v rem M into `out`. Both have s rows, and they may be the same. */
export type Multiplier<E> = (out: Matrix<E>, a: Matrix<E>) => void;

/** Gives the multiplier by any v of s rows. The divisor's precision is at least s. */
export function multipliersModulo<E>(
  context: Context<E>,
  { monic, reciprocal }: Divisor<E>,
): (v: Matrix<E>) => Multiplier<E> {
  const { ring } = context;
  const s = monic.rows - 1;
  const upper = convolver(context, windowShape(s, s, s, 2 * s - 1));
  // a·v − q·M has only s coefficients, so a transform of half the length recovers it.
  const lower = convolver(context, { left: s, right: s + 1, terms: 2, period: s });
  const negated = ring.matrix(monic.rows, monic.columns);
  ring.negEach(negated, monic);
  const minusM = lower.prepare(negated);

  return (v) => {
    const scaled = upper.prepare(product(context, v, leading(reciprocal, s), s - 1, 2 * s - 1));
    const plain = lower.prepare(v);
    return (out, a) =>
      withScratch(() => {
        const q = ring.matrix(s - 1, a.columns);
        upper.sumOfProducts(q, s, [upper.prepare(a), scaled]);
        lower.sumOfProducts(
          out,
          0,
          [lower.prepare(out === a ? ring.copyOf(a) : a), plain],
          [lower.prepare(q), minusM],
        );
      });
  };
}
