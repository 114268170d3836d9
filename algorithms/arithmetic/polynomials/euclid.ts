// Euclid's algorithm on single polynomials, one coefficient at a time: the base case of the half-gcd.
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';

/** The 2 × 2 matrix, row after row, that takes two polynomials to two later remainders. */
export type Transition<E> = readonly Matrix<E>[];

/** The polynomial without its leading zeros, as a view. The lowest `kept` rows are not tested. */
export function trimmed<E>(ring: Ring<E>, a: Matrix<E>, kept: number = 0): Matrix<E> {
  let length = a.rows;
  while (length > kept && ring.isZero(a.get(length - 1, 0))) length--;
  return a.rowRange(0, length);
}

/** A remainder and its two cofactors. Their lengths follow from the quotients, with no zero test. */
interface Row<E> {
  remainder: Matrix<E>;
  readonly cofactors: readonly Matrix<E>[];
  readonly lengths: number[];
}

/** Divides until the second remainder has degree below `target`. deg a ≥ deg b; both are trimmed. */
export function euclid<E>(
  ring: Ring<E>,
  a: Matrix<E>,
  b: Matrix<E>,
  target: number,
): Transition<E> {
  let [current, next] = [a, b].map((polynomial, side): Row<E> => {
    const cofactors = [0, 1].map(() => ring.zeros(Math.max(1, a.rows - target), 1));
    cofactors[side].set(0, 0, ring.one);
    return { remainder: ring.copyOf(polynomial), cofactors, lengths: [1 - side, side] };
  });
  while (next.remainder.rows > target) {
    withScratch(() => reduce(ring, current, next, target));
    [current, next] = [next, current];
  }
  return [current, next].flatMap(({ cofactors, lengths }) =>
    cofactors.map((cofactor, i) => cofactor.rowRange(0, lengths[i])),
  );
}

/** Subtracts multiples of `by` from `row`, until its remainder has the lower degree. */
function reduce<E>(ring: Ring<E>, row: Row<E>, by: Row<E>, target: number): void {
  const degree = by.remainder.rows - 1;
  const minusInverse = ring.neg(ring.inv(by.remainder.get(degree, 0)));
  for (let shift = row.remainder.rows - 1 - degree; shift >= 0; shift--) {
    const factor = ring.mul(row.remainder.get(shift + degree, 0), minusInverse);
    const subtract = (from: Matrix<E>, part: Matrix<E>, length: number): void => {
      const window = from.rowRange(shift, shift + length);
      ring.addScaled(window, window, part.rowRange(0, length), factor);
    };
    subtract(row.remainder, by.remainder, degree);
    by.lengths.forEach((length, i) => {
      if (length === 0) return;
      subtract(row.cofactors[i], by.cofactors[i], length);
      row.lengths[i] = Math.max(row.lengths[i], shift + length);
    });
  }
  row.remainder = trimmed(ring, row.remainder.rowRange(0, degree), target);
}
