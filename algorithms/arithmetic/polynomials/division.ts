// Division by monic polynomials, through Newton's iteration. It needs no inversion, so it works over
// any ring. A divisor's last row is its leading 1.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';
import { convolver, product, resized, truncated } from './product.js';

/** Monic divisors M of one degree, with the leading terms of 1/M. */
export interface Divisor<E> {
  readonly monic: Matrix<E>;
  /** ⌊x^(deg M + k − 1) / M⌋, of k rows. It serves quotients of up to k coefficients. */
  readonly reciprocal: Matrix<E>;
}

export function divisor<E>(context: Context<E>, monic: Matrix<E>, precision: number): Divisor<E> {
  const reciprocal = context.ring.matrix(Math.max(1, precision), monic.columns);
  computeReciprocal(context, reciprocal, monic);
  return { monic, reciprocal };
}

/** A single polynomial, divided by its last coefficient, and the inverse of that coefficient. */
export function madeMonic<E>(ring: Ring<E>, a: Matrix<E>): { monic: Matrix<E>; inverse: E } {
  const inverse = ring.inv(a.get(a.rows - 1, 0));
  const monic = ring.matrix(a.rows, 1);
  ring.scale(monic, a, inverse);
  return { monic, inverse };
}

/** The last `rows` rows: for a reciprocal, the same one to a lower precision. */
export function leading<E>(a: Matrix<E>, rows: number): Matrix<E> {
  return a.rowRange(a.rows - rows);
}

/** The upper half R is found first. M·R is a power of x plus an error E; the rest is −E·R. */
function computeReciprocal<E>(context: Context<E>, out: Matrix<E>, monic: Matrix<E>): void {
  const { ring } = context;
  if (out.rows === 1) return void out.fill(ring.one);
  const missing = Math.floor(out.rows / 2);
  const known = out.rowRange(missing);
  computeReciprocal(context, known, monic);
  withScratch(() => {
    // The coefficients of M just under its leading one, with zeros below the constant term.
    const under = ring.zeros(out.rows - 1, out.columns);
    const present = Math.min(under.rows, monic.rows - 1);
    leading(under, present).copyFrom(leading(monic.rowRange(0, monic.rows - 1), present));

    const shape = { left: under.rows, right: known.rows, terms: 1, period: under.rows };
    const { prepare, sumOfProducts } = convolver(context, shape);
    const [factor, error] = [prepare(known), ring.matrix(missing, out.columns)];
    sumOfProducts(error, known.rows - 1, [prepare(under), factor]);
    // The leading 1 of M contributes R·x^(out.rows − 1), which lies above this window.
    ring.negEach(error, error);
    sumOfProducts(out.rowRange(0, missing), known.rows - 1, [prepare(error), factor]);
  });
}

export function quotient<E>(context: Context<E>, a: Matrix<E>, by: Divisor<E>): Matrix<E> {
  const length = Math.max(0, a.rows - by.monic.rows + 1);
  if (length === 0) return context.ring.matrix(0, a.columns);
  const inverse = leading(by.reciprocal, length);
  return product(context, leading(a, length), inverse, length - 1, 2 * length - 1);
}

/** a rem M, with deg M rows. */
export function remainder<E>(context: Context<E>, a: Matrix<E>, by: Divisor<E>): Matrix<E> {
  const degree = by.monic.rows - 1;
  const out = resized(context.ring, a, degree);
  if (a.rows <= degree) return out;
  withScratch(() => {
    const low = truncated(by.monic, degree);
    context.ring.subEach(out, out, product(context, quotient(context, a, by), low, 0, degree));
  });
  return out;
}
