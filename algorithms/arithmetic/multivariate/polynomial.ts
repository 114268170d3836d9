import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';
import { type DegreeBounds, degreeBounds, isWithin, monomialCount, shapeTables } from './bounds.js';
import { supportOf } from './support.js';

/** A polynomial in at least one variable. Its coefficients are a contiguous column. */
export interface Polynomial<E> {
  readonly bounds: DegreeBounds;
  readonly coefficients: Matrix<E>;
  /**
   * If it is sparse, the exponents of its terms, one term after another. If it is dense there are
   * none, and the coefficients follow the ranks of `supportOf(bounds)`.
   */
  readonly exponents?: Float64Array;
}

/** A term on its own costs about this many times as much to evaluate as a dense coefficient. */
const SPARSE_PENALTY: number = 4;

/** The polynomial with these terms, whose monomials are distinct; dense if they fill their bounds. */
export function polynomialFromTerms<E>(
  ring: Ring<E>,
  variables: number,
  exponents: Float64Array,
  values: readonly E[],
): Polynomial<E> {
  const partial = new Array<number>(variables).fill(0);
  let total = 0;
  for (let start = 0; start < exponents.length; start += variables) {
    let degree = 0;
    for (let variable = 0; variable < variables; variable++) {
      partial[variable] = Math.max(partial[variable], exponents[start + variable]);
      degree += exponents[start + variable];
    }
    total = Math.max(total, degree);
  }
  const bounds = degreeBounds(partial, total);
  const coefficients = ring.column(values);
  const sparse = { bounds, coefficients, exponents };
  if (monomialCount(bounds) > SPARSE_PENALTY * (values.length + 1)) return sparse;
  return { bounds, coefficients: denseCoefficients(ring, sparse, bounds) };
}

const embedding: (inner: DegreeBounds, outer: readonly number[]) => Int32Array = shapeTables(
  (inner, [total, ...partial]) => {
    const [from, to] = [supportOf(inner), supportOf({ total, partial })];
    const ranks = new Int32Array(from.size);
    from.forEach((exponents, rank) => (ranks[rank] = to.rank(exponents)));
    return ranks;
  },
);

/** The coefficients by their ranks within `bounds`. They may be the polynomial's own. */
export function denseCoefficients<E>(
  ring: Ring<E>,
  { bounds: own, coefficients, exponents }: Polynomial<E>,
  bounds: DegreeBounds,
): Matrix<E> {
  if (exponents === undefined && isWithin(bounds, own)) return coefficients;
  const support = supportOf(bounds);
  const ranks = exponents
    ? support.ranks(exponents)
    : embedding(own, [bounds.total, ...bounds.partial]);
  const dense = ring.zeros(support.size, 1);
  ring.scatter(dense, ranks, coefficients);
  return dense;
}
