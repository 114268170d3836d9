// A ring as the judging side of the fuzzer sees it: plain values, with the reference's arithmetic.
import { LRUCache } from 'lru-cache';
import { greatestCommonDivisor } from '../../algorithms/arithmetic/integers.js';
import { describeRing } from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import {
  type Oracle,
  type RingDescription,
  type Value,
  fraction,
  oracleFor,
  valueText,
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

export function isSame(a: Value, b: Value): boolean {
  return a === b || valueText(a) === valueText(b);
}

/** What `draw` gives in the ground ring if that is a unit, and −1 otherwise. */
export function unitIn(ring: RingDescription, draw: (ground: RingDescription) => Value): Value {
  if (ring.kind === 'quotient')
    return (integerIn(ring, 0n) as Value[]).with(0, unitIn(ring.base, draw));
  const value = draw(ring);
  const isUnit =
    ring.kind === 'rationals'
      ? !isZero(value)
      : greatestCommonDivisor(value as bigint, ring.modulus) === 1n;
  return isUnit ? value : integerIn(ring, -1n);
}

/** Without its leading zeros. */
export function trimmed(coefficients: readonly Value[]): Value[] {
  return coefficients.slice(0, coefficients.findLastIndex((c) => !isZero(c)) + 1);
}
