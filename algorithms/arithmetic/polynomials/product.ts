// Products of univariate polynomials. Every function in this folder takes batches: a row for each
// coefficient, lowest first, and a column for each polynomial. Leading zeros are allowed.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import { spread } from '../matrices/entrywise.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';
import {
  type Image,
  type ProductShape,
  type Transform,
  imageOf,
  interpolateValues,
  windowShape,
} from '../transforms/transform.js';

/** A batch made ready for a convolver. One of a single column multiplies every polynomial. */
export type Factor = Image;
export type FactorPair = readonly [Factor, Factor];

/** Multiplies batches of one shape, so that a factor that is used again is transformed once. */
export interface Convolver<E> {
  /** Absent if it multiplies term by term. */
  readonly transform?: Transform<E>;
  /** The result may share the entries of `a`. */
  prepare(a: Matrix<E>): Factor;
  /** out = the coefficients from `from` on of the sum of the products. */
  sumOfProducts(out: Matrix<E>, from: number, ...pairs: FactorPair[]): void;
}

export function convolver<E>({ ring, leaf }: Context<E>, shape: ProductShape): Convolver<E> {
  return Math.min(shape.left, shape.right) <= leaf
    ? schoolbook(ring)
    : byTransform(ring.transform(shape));
}

function schoolbook<E>(ring: Ring<E>): Convolver<E> {
  const multiply = (out: Matrix<E>, from: number, pair: FactorPair): void => {
    const [a, b] = pair.map(([batch]) => spread(ring, batch as Matrix<E>, out.columns));
    const length = a.rows === 0 || b.rows === 0 ? 0 : a.rows + b.rows - 1;
    const rows = Math.max(0, Math.min(out.rows, length - from));
    ring.convolve(out.rowRange(0, rows), from, a, b);
    out.rowRange(rows).fill(ring.zero);
  };
  return {
    prepare: (a) => [a],
    sumOfProducts: (out, from, first, ...others) =>
      withScratch(() => {
        multiply(out, from, first);
        for (const pair of others) {
          const term = ring.matrix(out.rows, out.columns);
          multiply(term, from, pair);
          ring.addEach(out, out, term);
        }
      }),
  };
}

function byTransform<E>(transform: Transform<E>): Convolver<E> {
  return {
    transform,
    prepare: (a) => imageOf(transform, a),
    sumOfProducts: (out, from, first, ...others) =>
      interpolateValues(transform, out, from, (ring, sum, channel) => {
        const multiply = (to: Matrix<unknown>, [a, b]: FactorPair): void =>
          ring.mulEach(
            to,
            spread(ring, a[channel], to.columns),
            spread(ring, b[channel], to.columns),
          );
        multiply(sum, first);
        for (const pair of others) {
          const term = ring.matrix(sum.rows, sum.columns);
          multiply(term, pair);
          ring.addEach(sum, sum, term);
        }
      }),
  };
}

/**
 * The coefficients in [from, to) of a·b; by default all. `b` may be a single polynomial.
 * @example product(context, a, b, 0, 10) // a·b mod x¹⁰
 */
export function product<E>(
  context: Context<E>,
  a: Matrix<E>,
  b: Matrix<E>,
  from: number = 0,
  to: number = a.rows === 0 || b.rows === 0 ? 0 : a.rows + b.rows - 1,
): Matrix<E> {
  const out = context.ring.matrix(to - from, a.columns);
  const [x, y] = [truncated(a, to), truncated(b, to)];
  const end = Math.max(from, Math.min(to, x.rows + y.rows - 1));
  out.rowRange(end - from).fill(context.ring.zero);
  if (end === from) return out;
  withScratch(() => {
    const { prepare, sumOfProducts } = convolver(context, windowShape(x.rows, y.rows, from, end));
    sumOfProducts(out.rowRange(0, end - from), from, [prepare(x), prepare(y)]);
  });
  return out;
}

/** a mod x^length, as a view. */
export function truncated<E>(a: Matrix<E>, length: number): Matrix<E> {
  return a.rowRange(0, Math.min(a.rows, length));
}

/** A copy of a mod x^length, with exactly `length` rows. */
export function resized<E>(ring: Ring<E>, a: Matrix<E>, length: number): Matrix<E> {
  const out = ring.matrix(length, a.columns);
  const kept = Math.min(a.rows, length);
  out.rowRange(0, kept).copyFrom(a.rowRange(0, kept));
  out.rowRange(kept).fill(ring.zero);
  return out;
}
