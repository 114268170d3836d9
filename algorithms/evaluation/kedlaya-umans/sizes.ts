// The rules of sections 3 and 4 that depend on sizes alone. The runs and their cost models share them.
import { bitLength } from '../../arithmetic/integers.js';
import {
  type DegreeBounds,
  degreeBounds,
  monomialCount,
} from '../../arithmetic/multivariate/bounds.js';
import { type PrimeRun, primeRun } from './primes.js';

/** Up to this modulus the table kernels hold a residue in 16 bits. */
export const SMALL_MODULUS: number = 2 ** 15;

/** The bounds once xᵖ = x has been applied. */
export function foldedBounds(bounds: DegreeBounds, p: number): DegreeBounds {
  if (bounds.partial.every((degree) => degree < p)) return bounds;
  return degreeBounds(
    bounds.partial.map((degree) => Math.min(degree, p - 1)),
    bounds.total,
  );
}

/** The most coefficients in any one variable. */
export function longestOf({ partial }: DegreeBounds): number {
  return partial.reduce((most, degree) => Math.max(most, degree), 0) + 1;
}

/** The bytes of an entry of a table that the kernels pack. */
export function entryBytesOf(modulus: number): number {
  return modulus <= 2 ** 8 ? 1 : modulus <= SMALL_MODULUS ? 2 : 4;
}

/** ln(r − 1), for r of any size. */
export function logOfLargestResidue(r: bigint): number {
  const dropped = r < 2n ** 64n ? 0 : bitLength(r) - 64;
  return Math.log(Number((r - 1n) >> BigInt(dropped))) + dropped * Math.LN2;
}

/** The degree in z, at most, of a value over Z[z], when θ has degree k. */
export function liftedDegree({ total }: DegreeBounds, k: number): number {
  return (total + 1) * (k - 1);
}

/**
 * The primes of Algorithm 4.1, and for k = 1 those of Algorithm 3.3: they lie above the lifted degree,
 * and their product exceeds S·kᵈ·(r − 1)ᵈ⁺¹.
 */
export function primesFor(
  bounds: DegreeBounds,
  logOfResidue: number,
  k: number = 1,
  terms: number = monomialCount(bounds),
): PrimeRun {
  const d = bounds.total;
  return primeRun(
    Math.max(1, liftedDegree(bounds, k)),
    Math.log(terms) + d * Math.log(k) + (d + 1) * logOfResidue,
  );
}

/** Cuts `total` columns into the fewest groups of at most `limit`, and gives their common width. */
export function groupWidth(total: number, limit: number): number {
  return Math.ceil(total / Math.ceil(total / Math.max(1, Math.floor(limit))));
}
