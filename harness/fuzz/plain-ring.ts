// A ring as the judging side of the fuzzer sees it: plain values, with the reference's arithmetic.
import { LRUCache } from 'lru-cache';
import { describeRing } from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import {
  type Oracle,
  type RingDescription,
  type Value,
  fraction,
  oracleFor,
} from '../../reference/rings.js';
import { readRing } from '../text/ring.js';

export interface PlainRing {
  readonly arithmetic: Ring<unknown>;
  readonly description: RingDescription;
  readonly oracle: Oracle;
  /** From the innermost quotient out. */
  readonly generators: readonly string[];
}

const known: LRUCache<string, PlainRing> = new LRUCache<string, PlainRing>({
  max: 256,
  memoMethod: (text) => {
    const arithmetic = readRing(text, { place: 'the ring' });
    const description = describeRing(arithmetic);
    const generators = [...arithmetic.generators.keys()];
    return { arithmetic, description, oracle: oracleFor(description), generators };
  },
});

export function plainRing(text: string): PlainRing {
  return known.memo(text);
}

/** Z/r or QQ, below all quotients. */
export function groundOf(ring: RingDescription): Exclude<RingDescription, { kind: 'quotient' }> {
  return ring.kind === 'quotient' ? groundOf(ring.base) : ring;
}

export function integerIn(ring: RingDescription, n: bigint): Value {
  if (ring.kind === 'residues') return ((n % ring.modulus) + ring.modulus) % ring.modulus;
  if (ring.kind === 'rationals') return fraction(n, 1n);
  return ring.modulus.slice(1).map((_, i) => integerIn(ring.base, i === 0 ? n : 0n));
}

/** The integers that spell a value. */
export function digitsOf(value: Value): bigint[] {
  if (typeof value === 'bigint') return [value];
  return 'numerator' in value ? [value.numerator, value.denominator - 1n] : value.flatMap(digitsOf);
}

export function isZero(value: Value): boolean {
  return digitsOf(value).every((digit) => digit === 0n);
}

/** Without its leading zeros. */
export function trimmed(coefficients: readonly Value[]): Value[] {
  return coefficients.slice(0, coefficients.findLastIndex((c) => !isZero(c)) + 1);
}
