// The change of coordinates x₁ ↦ x₁ + c·xᵢ. On a slice that is homogeneous in x₁ and xᵢ, with the
// other exponents fixed, it is the Taylor shift by c of the coefficients taken by powers of x₁.
import type { Context } from '../context.js';
import { ceilPowerOfTwo } from '../integers.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import { taylorShift } from '../polynomials/taylor-shift.js';
import { type DegreeBounds, degreeBounds, shapeTables } from './bounds.js';
import { supportOf } from './support.js';

/** Slices of similar lengths as a batch: the rank of each coefficient, or −1. */
interface Slices {
  readonly rows: number;
  readonly ranks: Int32Array;
}

/** The bounds that hold a polynomial after shears by each of `variables`. */
export function shearedBounds(bounds: DegreeBounds, variables: readonly number[]): DegreeBounds {
  const { total, partial } = bounds;
  return degreeBounds(
    partial.map((degree, i) => degree + (variables.includes(i) ? partial[0] : 0)),
    total,
  );
}

const slicesOf: (bounds: DegreeBounds, variable: readonly number[]) => Slices[] = shapeTables(
  (bounds, [variable]) => {
    const support = supportOf(bounds);
    // A slice is named by its monomial without x₁.
    const classes = new Map<number, number[][]>();
    const lengthOf = (head: readonly number[]): number =>
      Math.min(head[variable], bounds.partial[0]) + 1;
    support.forEach((exponents) => {
      if (exponents[0] > 0 || lengthOf(exponents) === 1) return;
      const size = ceilPowerOfTwo(lengthOf(exponents));
      if (!classes.has(size)) classes.set(size, []);
      classes.get(size)?.push([...exponents]);
    });
    return [...classes.values()].map((heads) => {
      const rows = heads.reduce((longest, head) => Math.max(longest, lengthOf(head)), 0);
      const ranks = new Int32Array(rows * heads.length).fill(-1);
      heads.forEach((exponents, column) => {
        for (const length = lengthOf(exponents); exponents[0] < length; exponents[variable]--) {
          ranks[exponents[0] * heads.length + column] = support.rank(exponents);
          exponents[0]++;
        }
      });
      return { rows, ranks };
    });
  },
);

/** Shears dense `coefficients` in place. `bounds` already holds the result. */
export function shear<E>(
  context: Context<E>,
  coefficients: Matrix<E>,
  bounds: DegreeBounds,
  variable: number,
  c: E,
): void {
  const { ring } = context;
  for (const { rows, ranks } of slicesOf(bounds, [variable])) {
    withScratch(() => {
      const slices = ring.gather(coefficients, ranks).reshape(rows, ranks.length / rows);
      ring.scatter(coefficients, ranks, taylorShift(context, slices, c));
    });
  }
}
