// Fast multivariate multi-point evaluation revisited, Algorithms 5.1 and 5.2. Kronecker segmentation
// writes each exponent of xᵢ with m digits in the least base b that allows it, and gives each digit a
// variable of its own, which stands for xᵢ, xᵢᵇ, xᵢᵇ·ᵇ, …. It trades degree for variables.
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { powerEach } from '../../arithmetic/matrices/entrywise.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import {
  type DegreeBounds,
  degreeBounds,
  shapeTables,
} from '../../arithmetic/multivariate/bounds.js';
import { supportOf } from '../../arithmetic/multivariate/support.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { Dense } from './job.js';

/** The new variable stands for the old one to the power `weight`, itself a power of `base`. */
export interface Digit {
  readonly variable: number;
  readonly base: number;
  readonly weight: number;
}

export interface Segmentation {
  readonly segments: number;
  readonly original: DegreeBounds;
  readonly bounds: DegreeBounds;
  readonly digits: readonly Digit[];
}

/**
 * Digits that are always 0 are left out, and so are variables that do not occur; a constant keeps one.
 * @example segmentation(degreeBounds([9]), 2).bounds.partial // [3, 2]
 */
export function segmentation(original: DegreeBounds, segments: number): Segmentation {
  const digits: Digit[] = [];
  original.partial.forEach((degree, variable) => {
    let base = Math.max(2, Math.floor((degree + 1) ** (1 / segments)));
    while (base ** segments <= degree) base++;
    for (let weight = 1; weight <= degree; weight *= base) digits.push({ variable, base, weight });
  });
  if (digits.length === 0) digits.push({ variable: 0, base: 2, weight: 1 });
  const partial = digits.map(({ variable, base, weight }) =>
    Math.min(base - 1, Math.floor(original.partial[variable] / weight)),
  );
  return { segments, original, digits, bounds: degreeBounds(partial, original.total) };
}

const segmentedRanks: (bounds: DegreeBounds, segments: readonly number[]) => Int32Array =
  shapeTables((original, [segments]) => {
    const { bounds, digits } = segmentation(original, segments);
    const [from, to] = [supportOf(original), supportOf(bounds)];
    const [ranks, written] = [new Int32Array(from.size), new Int32Array(digits.length)];
    from.forEach((exponents, rank) => {
      for (let i = 0; i < digits.length; i++)
        written[i] = Math.floor(exponents[digits[i].variable] / digits[i].weight) % digits[i].base;
      ranks[rank] = to.rank(written);
    });
    return ranks;
  });

/** `dense` follows the ranks of the original bounds. No arithmetic is done. */
export function segmentPolynomial<E>(
  ring: Ring<E>,
  { original, bounds, segments }: Segmentation,
  dense: Matrix<E>,
): Dense<E> {
  if (segments === 1) return { bounds, coefficients: ring.copyOf(dense) };
  const coefficients = ring.zeros(supportOf(bounds).size, 1);
  ring.scatter(coefficients, segmentedRanks(original, [segments]), dense);
  return { bounds, coefficients };
}

/** Sends each coordinate a to (a, aᵇ, aᵇ·ᵇ, …). */
export function segmentPoints<E>(
  ring: Ring<E>,
  { digits }: Segmentation,
  points: Matrix<E>,
): Matrix<E> {
  const out = ring.matrix(digits.length, points.columns);
  digits.forEach(({ variable, base, weight }, i) =>
    withScratch(() =>
      out
        .row(i)
        .copyFrom(weight === 1 ? points.row(variable) : powerEach(ring, out.row(i - 1), base)),
    ),
  );
  return out;
}
