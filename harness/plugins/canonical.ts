import { type Fraction, type RingDescription, fraction } from '../../reference/rings.js';

/** Whether this is an element of the ring in its one stored form. A residue may be a number. */
export function isCanonical(value: unknown, ring: RingDescription): boolean {
  if (ring.kind === 'residues') {
    const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
    return isInteger && (value as bigint) >= 0n && (value as bigint) < ring.modulus;
  }
  if (ring.kind === 'quotient') {
    if (!Array.isArray(value) || value.length !== ring.modulus.length - 1) return false;
    return Array.from(value).every((c) => isCanonical(c, ring.base));
  }
  const { numerator, denominator } = Object(value) as Partial<Fraction>;
  if (typeof numerator !== 'bigint' || typeof denominator !== 'bigint') return false;
  return denominator > 0n && fraction(numerator, denominator).denominator === denominator;
}
