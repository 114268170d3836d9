import { greatestCommonDivisor } from '../../integers.js';
import { integersModulo } from '../integers-modulo.js';
import { QuotientRing } from './quotient-ring.js';

/**
 * GF(pᵏ) in z, modulo the least monic irreducible polynomial, read as a number in base p.
 * @example galoisField(2n, 8).name // 'GF(2)[z]/(z^8 + z^4 + z^3 + z + 1)'
 */
export function galoisField(p: bigint, k: number): QuotientRing<number | bigint> {
  const base = integersModulo(p);
  if (!base.isField) throw new RangeError(`${p} is not a prime`);
  for (let lower = hasIrreducibleBinomial(p, BigInt(k)) ? 0n : p; ; lower++) {
    const modulus = [];
    for (let rest = lower; modulus.length < k; rest /= p) modulus.push(base.fromInteger(rest));
    const ring = new QuotientRing(base, 'z', [...modulus, base.one]);
    if (ring.isField) return ring;
  }
}

/**
 * Some zᵏ + c is irreducible exactly when every prime factor of k divides p − 1, and 4 does if it
 * divides k. If none is, trying all p of them would never end.
 */
function hasIrreducibleBinomial(p: bigint, k: bigint): boolean {
  if (k % 4n === 0n && p % 4n !== 1n) return false;
  for (
    let common = greatestCommonDivisor(k, p - 1n);
    common > 1n;
    common = greatestCommonDivisor(k, common)
  )
    k /= common;
  return k === 1n;
}
