// Rings on both sides of every limit that an implementation is likely to have.
import fc from 'fast-check';
import { isPrime } from '../../../algorithms/arithmetic/integers.js';
import type { RingDescription } from '../../../reference/rings.js';
import { referenceCost } from '../../problems/workload.js';
import { groundOf, plainRing } from '../plain-ring.js';
import { weighted } from './sample.js';
import type { Tier } from './sizes.js';

/** A search downwards that finds no modulus goes upwards instead. */
function firstFrom(start: bigint, step: bigint, passes: (r: bigint) => boolean): bigint {
  for (let candidate = start; candidate >= 2n; candidate += step)
    if (passes(candidate)) return candidate;
  return firstFrom(start, -step, passes);
}

/** The primes next to 2^k, or a few steps away, where a step keeps roots of unity or not. */
export function primesNear(...exponents: number[]): fc.Arbitrary<string> {
  return fc
    .tuple(fc.constantFrom(...exponents), fc.constantFrom(-2n, -2n, 2n, -32n, -4096n, 4096n))
    .map(([k, step]) => `GF(${firstFrom(2n ** BigInt(k) + 1n + step, step, isPrime)})`);
}

const fields = (...sizes: (number | string)[]): fc.Arbitrary<string> =>
  fc.constantFrom(...sizes.map((size) => `GF(${size})`));

export const TINY_FIELDS: fc.Arbitrary<string> = fields(2, 2, 3, 3, 5, 7);
const SMALL_FIELDS: fc.Arbitrary<string> = fields(11, 13, 17, 31, 97, 101, 251, 7681);
/**
 * The first number from 2^k on, downwards or upwards, that passes and is 1 modulo 2^16, or only modulo
 * 2^15. Below 2^30 the former have kernels of their own.
 */
function oneModuloHalfWord(passes: (r: bigint) => boolean): fc.Arbitrary<bigint> {
  return fc
    .tuple(
      fc.constantFrom(22n, 26n, 29n, 30n, 30n, 30n, 30n, 31n),
      fc.constantFrom(-65536n, -65536n, 65536n),
      fc.constantFrom(0n, 0n, 0n, 32768n),
    )
    .map(([k, step, offset]) => firstFrom(2n ** k + 1n + offset + step, step, passes));
}

const WORD_FIELDS: fc.Arbitrary<string> = fc.oneof(
  oneModuloHalfWord(isPrime).map((p) => `GF(${p})`),
  fields(998244353, 998244353, 1000000007, 2013265921, '2^31-1', 3221225473),
  primesNear(16, 26, 30, 30, 31, 31, 32),
);
const WIDE_FIELDS: fc.Arbitrary<string> = fc.oneof(
  fields('2^32+15', '2^61-1', '2^64-2^32+1', '2^127-1', '2^255-19'),
  primesNear(33, 53, 62, 63, 63, 64, 64, 96, 128),
);
/** Whatever works modulo several primes needs one more at sizes that are no power of two. */
const FIELDS_OF_ANY_SIZE: fc.Arbitrary<string> = primesNear(
  ...Array.from({ length: 64 }, (_, k) => 13 + k),
);
const FERMAT_FIELDS: fc.Arbitrary<string> = fields(17, 257, 65537, 65537);
const EXTENSION_FIELDS: fc.Arbitrary<string> = fc.oneof(
  { weight: 5, arbitrary: fields(4, 4, 4, 8, 9, 9, 16, 16, 25, 27, 49, 64, '2^8', '3^5', '101^2') },
  fields('2^17', '998244353^3', '2147483647^2', '4294967311^2'),
  fc.constantFrom('GF(4)[w]/(w^2 + w + z)', 'GF(9)[w]/(w^3 + 2*w + z + 1)'),
);

const COMPOSITES: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom('Z/4', 'Z/6', 'Z/8', 'Z/9', 'Z/12', 'Z/15', 'Z/256', 'Z/1000'),
  fc.constantFrom('Z/2^32', 'Z/2^32', 'Z/2^64', 'Z/2^128-1'),
  oneModuloHalfWord((r) => !isPrime(r)).map((r) => `Z/${r}`),
  fc
    .tuple(
      fc.constantFrom(16, 30, 31, 32, 32, 53, 63, 64, 64, 96, 128),
      fc.constantFrom('-1', '', '+1'),
    )
    .map(([k, offset]) => `Z/2^${k}${offset}`),
  fc
    .integer({ min: 2, max: 130 })
    .chain((k) => fc.bigInt({ min: 2n, max: 2n ** BigInt(k) }).map((r) => `Z/${r}`)),
);

/** By any monic polynomial, so that most are no fields. */
function quotientsOf(
  bases: fc.Arbitrary<string>,
  generator: string,
  degrees: fc.Arbitrary<number>,
): fc.Arbitrary<string> {
  const lower = degrees.chain((k) =>
    fc.array(fc.constantFrom(0, 0, 1, 1, -1, 2, -3, 12345), { minLength: k, maxLength: k }),
  );
  return fc.tuple(bases, lower).map(([base, coefficients]) => {
    const terms = coefficients.map((c, e) => ` + (${c})*${generator}^${e}`).join('');
    return `${base}[${generator}]/(${generator}^${coefficients.length}${terms})`;
  });
}

const QUOTIENTS: fc.Arbitrary<string> = weighted(
  [
    6,
    quotientsOf(
      fc.oneof(TINY_FIELDS, SMALL_FIELDS, WORD_FIELDS, COMPOSITES),
      'z',
      fc.constantFrom(1, 2, 2, 3, 4, 5, 6),
    ),
  ],
  [1, quotientsOf(fields(2, 998244353), 'z', fc.constantFrom(9, 16, 65, 65))],
  [1, quotientsOf(quotientsOf(TINY_FIELDS, 'z', fc.constant(2)), 'w', fc.constantFrom(1, 2, 3))],
  [1, fc.constantFrom('QQ[z]/(z^2 + 1)', 'QQ[z]/(z^2 - 1)', 'QQ[z]/(z^3 - 1/2)')],
);

export const FIELDS: fc.Arbitrary<string> = weighted(
  [3, TINY_FIELDS],
  [2, SMALL_FIELDS],
  [2, FERMAT_FIELDS],
  [5, WORD_FIELDS],
  [4, WIDE_FIELDS],
  [4, FIELDS_OF_ANY_SIZE],
  [4, EXTENSION_FIELDS],
  [1, fc.constant('QQ')],
);

const RINGS: fc.Arbitrary<string> = weighted([7, FIELDS], [2, COMPOSITES], [1, QUOTIENTS]);

/** Word-size fields have the most paths that only large inputs reach. */
export function ringsFor(tier: Tier): fc.Arbitrary<string> {
  return tier === 'large' ? fc.oneof(WORD_FIELDS, RINGS) : RINGS;
}

/** Shrinking tries these in turn. */
export const SIMPLE_RINGS: readonly string[] = [2, 3, 5, 7, 17, 101, 65537, 998244353].map(
  (p) => `GF(${p})`,
);

/** By how much two sizes of a case are each divided, so that their product costs what it does in Z/r. */
export function slowness(ring: string): number {
  return Math.sqrt(referenceCost(plainRing(ring).description));
}

/** There numbers grow with the degree. */
export function isOverRationals(ring: RingDescription): boolean {
  return groundOf(ring).kind === 'rationals';
}

export function isWordRing(text: string): boolean {
  const { description } = plainRing(text);
  return description.kind === 'residues' && description.modulus < 2n ** 32n;
}
