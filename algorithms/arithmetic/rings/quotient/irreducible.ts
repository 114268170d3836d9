import { defaultContext } from '../../context.js';
import { withScratch } from '../../kernels/heap.js';
import { extendedGcd } from '../../polynomials/gcd.js';
import type { QuotientRing } from './quotient-ring.js';

/**
 * Ben-Or's test, over a field of q elements: μ of degree k is irreducible exactly when it is coprime
 * to z^(qⁱ) − z for every i ≤ k/2.
 */
export function hasIrreducibleModulus<B>(ring: QuotientRing<B>, q: bigint): boolean {
  const { base, z } = ring;
  const last = ring.degree >> 1;
  let [power, product] = [z, ring.one];
  for (let i = 1; i <= last; i++) {
    power = ring.power(power, q);
    product = ring.mul(product, ring.sub(power, z));
    // Most polynomials have a small factor, so the gcds are frequent at first and then rare.
    if ((i & (i - 1)) !== 0 && i < last) continue;
    const gcdLength = withScratch(
      () =>
        extendedGcd(defaultContext(base), base.column(ring.modulus), base.column(product)).gcd.rows,
    );
    if (gcdLength > 1) return false;
  }
  return true;
}
