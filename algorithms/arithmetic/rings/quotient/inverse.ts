// Inverses in base[z]/(μ).
import { NotInvertibleError } from '../../../errors.js';
import { defaultContext } from '../../context.js';
import { withScratch } from '../../kernels/heap.js';
import { formatExpanded } from '../../polynomials/format.js';
import { extendedGcd } from '../../polynomials/gcd.js';
import type { Ring } from '../ring.js';
import type { QuotientRing } from './quotient-ring.js';

/** Throws NotInvertibleError, with the factor that it found, unless `a` is a unit. */
export function invert<B>(ring: QuotientRing<B>, a: readonly B[]): readonly B[] {
  const { base, modulus } = ring;
  let gcd: B[];
  let cofactor: B[];
  try {
    [gcd, cofactor] = withScratch(() => {
      const bezout = extendedGcd(defaultContext(base), base.column(modulus), base.column(a));
      return [bezout.gcd.toArray(), bezout.v.toArray()];
    });
  } catch (error) {
    if (!(error instanceof NotInvertibleError)) throw error;
    // Euclid can meet a zero divisor of the base although a is a unit, as 1 + 2z is over Z/4.
    return byCayleyHamilton(ring, a, error);
  }
  if (gcd.length === 1) return a.map((_, power) => cofactor[power] ?? base.zero);
  throw new NotInvertibleError(
    gcd.length === modulus.length ? undefined : formatExpanded(base, gcd, ring.generator),
  );
}

/** With aᵏ + c₁aᵏ⁻¹ + … + cₖ = 0, a is a unit exactly when its norm ±cₖ is. O(k⁴). */
function byCayleyHamilton<B>(ring: QuotientRing<B>, a: readonly B[], refusal: Error): readonly B[] {
  const multiples = [a];
  while (multiples.length < ring.degree)
    multiples.push(ring.mul(multiples[multiples.length - 1], ring.z));
  const c = characteristicPolynomial(ring.base, multiples);
  let scale: B;
  try {
    scale = ring.base.neg(ring.base.inv(c[ring.degree]));
  } catch (error) {
    throw error instanceof NotInvertibleError ? refusal : error;
  }
  const adjoint = c
    .slice(0, -1)
    .reduce((sum, term) => ring.add(ring.mul(sum, a), ring.constant(term)), ring.zero);
  return ring.mul(adjoint, ring.constant(scale));
}

/** Berkowitz's algorithm, which never divides. The coefficients come highest first. */
function characteristicPolynomial<B>(base: Ring<B>, rows: readonly (readonly B[])[]): B[] {
  const dot = (x: readonly B[], y: readonly B[]): B =>
    y.reduce((sum, c, i) => base.add(sum, base.mul(x[i], c)), base.zero);
  return rows.reduce<B[]>(
    (smaller, row, r) => {
      const toeplitz = [base.one, base.neg(row[r])];
      for (let column = rows.slice(0, r).map((upper) => upper[r]); toeplitz.length < r + 2;) {
        const current = column;
        toeplitz.push(base.neg(dot(row, current)));
        column = current.map((_, i) => dot(rows[i], current));
      }
      return toeplitz.map((_, i) =>
        dot(toeplitz.slice(0, i + 1).reverse(), smaller.slice(0, i + 1)),
      );
    },
    [base.one],
  );
}
