// Step 1 of Algorithm 2.1: the sizes of the blocks and of the baby steps, and what they take.
import { ceilPowerOfTwo } from '../../arithmetic/integers.js';
import {
  type DegreeBounds,
  degreeBounds,
  monomialCount,
  shapeTables,
} from '../../arithmetic/multivariate/bounds.js';
import { supportOf } from '../../arithmetic/multivariate/support.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { transformBytes } from '../../memory.js';
import { type MonomialSplit, monomialSplit } from '../monomial-split.js';

/** The bounds of the monomials in x₂ … xₙ. */
export function laterBounds({ total, partial }: DegreeBounds): DegreeBounds {
  return degreeBounds(partial.slice(1), total);
}

/** The most points in a block. The paper's d is here the degree in x₁, which no shear changes. */
export function blockLimit(bounds: DegreeBounds): number {
  return Math.max(1, bounds.partial[0]);
}

/** The paper's m for N points, taken for each of x₂ … xₙ with the degree in that variable. */
export function babyStepSizes(bounds: DegreeBounds, points: number): number[] {
  const others = bounds.partial.length - 1;
  const blocks = Math.max(1, Math.ceil(points / blockLimit(bounds)));
  return bounds.partial.slice(1).map((d) => {
    const hasFewPoints = points <= blockLimit(bounds) * d ** (others / 2);
    // A whole root must not be rounded up for its last binary digit.
    return Math.max(
      1,
      Math.ceil((hasFewPoints ? d / blocks ** (1 / others) : Math.sqrt(d)) - 1e-9),
    );
  });
}

/** The matrix Z of step 5. */
export interface CoefficientLayout extends MonomialSplit {
  /** A batch of the packed entries of Z, as polynomials in x₁: each coefficient's rank, or −1. */
  readonly coefficientRanks: Int32Array;
}

export const coefficientLayout: (
  bounds: DegreeBounds,
  steps: readonly number[],
) => CoefficientLayout = shapeTables((bounds, steps) => {
  const split = monomialSplit(laterBounds(bounds), steps);
  const [segments, entries] = [supportOf(bounds).offsets[0], split.ranks.length];
  const coefficientRanks = new Int32Array((bounds.partial[0] + 1) * entries).fill(-1);
  split.ranks.forEach((segment, entry) => {
    if (segment < 0) return;
    for (
      let rank = segments[segment], at = entry;
      rank < segments[segment + 1];
      rank++, at += entries
    ) {
      coefficientRanks[at] = rank;
    }
  });
  return { ...split, coefficientRanks };
});

/** Estimates made from the sizes alone. */
export interface Footprint {
  readonly babies: number;
  readonly giants: number;
  /** The transform of Z, which all blocks share. */
  readonly sharedBytes: number;
  /** What the precomputation keeps for one block. */
  readonly blockBytes: number;
}

export function footprint<E>(
  ring: Ring<E>,
  bounds: DegreeBounds,
  steps: readonly number[],
  size: number,
): Footprint {
  const later = laterBounds(bounds);
  const babies = monomialCount(
    degreeBounds(
      later.partial.map((d, i) => Math.min(d, steps[i] - 1)),
      later.total,
    ),
  );
  const giants = monomialCount(
    degreeBounds(
      later.partial.map((d, i) => Math.floor(d / steps[i])),
      Math.floor(later.total / Math.min(...steps)),
    ),
  );
  const degree = bounds.partial[0];
  const [short, long] = [ceilPowerOfTwo(degree + size), ceilPowerOfTwo(degree + 2 * size - 1)];
  const bytes = transformBytes(ring, degree + 1);
  const tree = 3 * ceilPowerOfTwo(size) * Math.log2(2 * size);
  return {
    babies,
    giants,
    sharedBytes: monomialCount(later) * (short * bytes + (degree + 1) * (ring.bytesPerElement + 4)),
    blockBytes: (babies * short + giants * long + tree + long) * bytes,
  };
}
