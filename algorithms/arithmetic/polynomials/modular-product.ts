// Products modulo monic polynomials M of degree s, when one factor v is used many times.
// With v′ = ⌊v·xˢ/M⌋, the quotient of a·v by M is ⌊a·v′/xˢ⌋: Shoup's device, for polynomials.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import { imageWithin, windowShape } from '../transforms/transform.js';
import { type Divisor, leading } from './division.js';
import { type Factor, type FactorPair, convolver, product } from './product.js';

/** Writes a·v rem M into `out`. Both have s rows, and they may be the same. */
export type Multiplier<E> = (out: Matrix<E>, a: Matrix<E>) => void;

/** Writes Σ aⱼ·vⱼ rem M into `out`, which may be one of the aⱼ. It may leave out the last vⱼ. */
export type Combiner<E> = (out: Matrix<E>, ...a: Matrix<E>[]) => void;

/** Gives the multiplier by any v of s rows. The divisor's precision is at least s. */
export function multipliersModulo<E>(
  context: Context<E>,
  by: Divisor<E>,
): (v: Matrix<E>) => Multiplier<E> {
  return combinersModulo(context, by, 1);
}

/** The same for sums of up to `terms` products, which share one quotient. */
export function combinersModulo<E>(
  context: Context<E>,
  { monic, reciprocal }: Divisor<E>,
  terms: number,
): (...v: Matrix<E>[]) => Combiner<E> {
  const { ring } = context;
  const s = monic.rows - 1;
  const upper = convolver(context, windowShape(s, s, s, 2 * s - 1, terms));
  // a·v − q·M has only s coefficients, so a transform of half the length recovers it.
  const lower = convolver(context, { left: s, right: s + 1, terms: terms + 1, period: s });
  const negated = ring.matrix(monic.rows, monic.columns);
  ring.negEach(negated, monic);
  const minusM = lower.prepare(negated);
  // That shorter transform of a is often the first half of the longer one.
  const lowerHalf = (factor: Factor): Factor | undefined =>
    upper.transform && lower.transform && imageWithin(factor, upper.transform, lower.transform);

  return (...factors) => {
    const scaled = factors.map((v) =>
      upper.prepare(product(context, v, leading(reciprocal, s), s - 1, 2 * s - 1)),
    );
    const plain = factors.map((v) => lower.prepare(v));
    return (out, ...operands) =>
      withScratch(() => {
        const long = operands.map((a, j): FactorPair => [upper.prepare(a), scaled[j]]);
        const short = operands.map((a, j): FactorPair => [
          lowerHalf(long[j][0]) ?? lower.prepare(out === a ? ring.copyOf(a) : a),
          plain[j],
        ]);
        const q = ring.matrix(s - 1, out.columns);
        upper.sumOfProducts(q, s, ...long);
        lower.sumOfProducts(out, 0, ...short, [lower.prepare(q), minusM]);
      });
  };
}
