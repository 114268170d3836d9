// Arithmetic on sizes and moduli. None of it is counted.

import { NotInvertibleError } from '../errors.js';
import { passesBailliePsw } from './baillie-psw.js';

/** Exact below 2⁶⁴. Above, no composite is known to pass. */
export function isPrime(n: bigint): boolean {
  if (n < 2n ** 32n) return isWordPrime(Number(n));
  return smallFactor(n) === undefined && floorRoot(n, 2) ** 2n !== n && passesBailliePsw(n);
}

function isWordPrime(n: number): boolean {
  if (n % 2 === 0 || n % 3 === 0) return n === 2 || n === 3;
  for (let q = 5; q * q <= n; q += 6) if (n % q === 0 || n % (q + 2) === 0) return false;
  return n > 1;
}

/** The least prime factor, if it is below 1000. */
export function smallFactor(n: bigint): bigint | undefined {
  for (let factor = 2n; factor < 1000n; factor++) if (n % factor === 0n) return factor;
  return undefined;
}

/** n = primeᵏ, if it is a prime power. */
export function asPrimePower(n: bigint): { prime: bigint; k: number } | undefined {
  if (n < 2n) return undefined;
  const prime = smallFactor(n);
  if (prime !== undefined) {
    const k = Math.round(log2(n) / log2(prime));
    return prime ** BigInt(k) === n ? { prime, k } : undefined;
  }
  // A root has more than 9 bits.
  for (let k = 2, most = log2(n) / 9; k < most; k += k === 2 ? 1 : 2) {
    const root = floorRoot(n, k);
    if (root ** BigInt(k) !== n) continue;
    const inner = asPrimePower(root);
    return inner && { prime: inner.prime, k: inner.k * k };
  }
  return isPrime(n) ? { prime: n, k: 1 } : undefined;
}

function log2(n: bigint): number {
  const shift = Math.max(0, 4 * n.toString(16).length - 64);
  return shift + Math.log2(Number(n >> BigInt(shift)));
}

/** ⌊n^(1/k)⌋. Newton's iteration falls to it from just above. */
function floorRoot(n: bigint, k: number): bigint {
  const [bits, degree] = [log2(n) / k, BigInt(k)];
  const shift = Math.max(0, Math.floor(bits) - 32);
  let root = BigInt(Math.ceil(2 ** (bits - shift + 1e-6))) << BigInt(shift);
  while (root ** degree > n) root = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree;
  return root;
}

export function bitLength(n: bigint): number {
  return n === 0n ? 0 : n.toString(2).length;
}

/** The least power of two that is at least `n`. */
export function ceilPowerOfTwo(n: number): number {
  if (n > 2 ** 32 && n < Infinity) return 2 ** 32 * ceilPowerOfTwo(Math.ceil(n / 2 ** 32));
  return n <= 1 ? 1 : 2 ** (32 - Math.clz32(n - 1));
}

/** The residue of any integer, in [0, modulus). */
export function residue(n: bigint, modulus: bigint): bigint {
  const remainder = n % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** Lehmer's steps work on this many leading bits, so that all their values are exact in doubles. */
const LEADING_BITS: number = 50;

/** Lehmer's gcd: the quotients come from the leading bits, and are applied many at a time. */
export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = [first < 0n ? -first : first, second < 0n ? -second : second];
  if (a < b) [a, b] = [b, a];
  let bits = 0;
  while (b > Number.MAX_SAFE_INTEGER) {
    bits ||= 4 * a.toString(16).length;
    let x = Number(a >> BigInt(bits - LEADING_BITS));
    while (x < 2 ** (LEADING_BITS - 1)) {
      bits -= LEADING_BITS - 1 - (x === 0 ? 0 : Math.floor(Math.log2(x))) || 1;
      x = Number(a >> BigInt(bits - LEADING_BITS));
    }
    let y = Number(b >> BigInt(bits - LEADING_BITS));
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y];
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  if (b === 0n) return a;
  let [x, y] = [Number(b), Number(a % b)];
  while (y !== 0) [x, y] = [y, x % y];
  return BigInt(x);
}

export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent >>= 1n, base = (base * base) % modulus) {
    if (exponent & 1n) result = (result * base) % modulus;
  }
  return result;
}

export function inverseModulo(a: bigint, modulus: bigint): bigint {
  let [r, nextR, t, nextT] = [modulus, residue(a, modulus), 0n, 1n];
  while (nextR !== 0n) {
    const quotient = r / nextR;
    [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
  }
  if (r !== 1n) throw new NotInvertibleError(r === modulus ? undefined : String(r));
  return residue(t, modulus);
}

export interface Range {
  readonly from: number;
  readonly to: number;
}

/**
 * Cuts [0, total) into the fewest ranges of at most `limit`, as equal as multiples of `unit` allow.
 * `limit` is a multiple of `unit`.
 * @example evenRanges(10, 4) // [0, 3), [3, 6), [6, 10)
 */
export function evenRanges(total: number, limit: number, unit: number = 1): Range[] {
  const count = total === 0 ? 0 : Math.max(1, Math.ceil(total / limit));
  const units = Math.ceil(total / unit);
  const edge = (index: number): number =>
    Math.min(total, Math.floor((index * units) / count) * unit);
  const ranges: Range[] = [];
  for (let index = 0; index < count; index++)
    ranges.push({ from: edge(index), to: edge(index + 1) });
  return ranges;
}
