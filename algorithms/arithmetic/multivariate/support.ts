import { type DegreeBounds, shapeTables } from './bounds.js';

/**
 * All monomials within some bounds, ranked with x₁ running fastest and xₙ slowest.
 *
 * They form a tree. Segment s of variable k is a monomial in the variables after k; its multiples
 * by xₖ⁰, xₖ¹, … are numbered offsets[k][s] to offsets[k][s + 1]. Those numbers are segments of
 * variable k − 1 or, for the first variable, ranks.
 */
export class Support {
  readonly size: number;
  readonly offsets: readonly Int32Array[];

  constructor(readonly bounds: DegreeBounds) {
    const offsets: Int32Array[] = [];
    let room = Int32Array.of(bounds.total);
    for (let variable = bounds.partial.length - 1; variable >= 0; variable--) {
      const starts = new Int32Array(room.length + 1);
      room.forEach(
        (left, s) => (starts[s + 1] = starts[s] + Math.min(left, bounds.partial[variable]) + 1),
      );
      offsets[variable] = starts;
      if (variable === 0) break;
      const next = new Int32Array(starts[room.length]);
      room.forEach((left, s) => {
        for (let at = starts[s]; at < starts[s + 1]; at++) next[at] = left - (at - starts[s]);
      });
      room = next;
    }
    this.offsets = offsets;
    this.size = offsets[0][offsets[0].length - 1];
  }

  /** The rank of the monomial whose exponents start at `start`, or −1 if it is out of bounds. */
  rank(exponents: ArrayLike<number>, start: number = 0): number {
    let index = 0;
    for (let variable = this.offsets.length - 1; variable >= 0; variable--) {
      const next = this.offsets[variable][index] + exponents[start + variable];
      if (next >= this.offsets[variable][index + 1]) return -1;
      index = next;
    }
    return index;
  }

  /** The ranks of monomials within the bounds, whose exponents stand one term after another. */
  ranks(exponents: Float64Array): Int32Array {
    const variables = this.offsets.length;
    const ranks = new Int32Array(exponents.length / variables);
    for (let variable = variables - 1; variable >= 0; variable--) {
      const offsets = this.offsets[variable];
      for (let term = 0; term < ranks.length; term++)
        ranks[term] = offsets[ranks[term]] + exponents[term * variables + variable];
    }
    return ranks;
  }

  /** Visits the monomials by rank. The array of exponents is reused. */
  forEach(visit: (exponents: readonly number[], rank: number) => void): void {
    const { total, partial } = this.bounds;
    const exponents = partial.map(() => 0);
    for (let rank = 0, degree = 0; rank < this.size; rank++) {
      visit(exponents, rank);
      for (let variable = 0; variable < partial.length; variable++) {
        if (degree < total && exponents[variable] < partial[variable]) {
          exponents[variable]++;
          degree++;
          break;
        }
        degree -= exponents[variable];
        exponents[variable] = 0;
      }
    }
  }
}

/** There is at least one variable. */
export const supportOf: (bounds: DegreeBounds) => Support = shapeTables(
  (bounds) => new Support(bounds),
);
