// Euclid's algorithm on single polynomials, one coefficient at a time: the base case of the half-gcd.
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';
import { resized } from './product.js';

/** The 2 × 2 matrix, row after row, that takes two polynomials to two later remainders. */
export type Transition<E> = readonly Matrix<E>[];

/** The polynomial without its leading zeros, as a view. */
export function trimmed<E>(ring: Ring<E>, a: Matrix<E>): Matrix<E> {
  let length = a.rows;
  while (length > 0 && ring.isZero(a.get(length - 1, 0))) length--;
  return a.rowRange(0, length);
}

/** Divides until the second remainder has degree below `target`. deg a ≥ deg b; both are trimmed. */
export function euclid<E>(
  ring: Ring<E>,
  a: Matrix<E>,
  b: Matrix<E>,
  target: number,
): Transition<E> {
  const start = (polynomial: Matrix<E>, side: number): Matrix<E>[] => [
    ring.copyOf(polynomial),
    ...[0, 1].map((i) =>
      resized(ring, ring.column(i === side ? [ring.one] : []), Math.max(1, a.rows - target)),
    ),
  ];
  // Each is a remainder and its two cofactors.
  let [current, next] = [start(a, 0), start(b, 1)];
  while (next[0].rows > target) {
    withScratch(() => reduce(ring, current, next));
    [current, next] = [next, current];
  }
  return [...current.slice(1), ...next.slice(1)].map((cofactor) => trimmed(ring, cofactor));
}

/** Subtracts multiples of `by` from `row`, until its remainder has the lower degree. */
function reduce<E>(ring: Ring<E>, row: Matrix<E>[], by: Matrix<E>[]): void {
  const minusInverse = ring.neg(ring.inv(by[0].get(by[0].rows - 1, 0)));
  while (row[0].rows >= by[0].rows) {
    const shift = row[0].rows - by[0].rows;
    const factor = ring.mul(row[0].get(row[0].rows - 1, 0), minusInverse);
    row.forEach((part, index) => {
      const target = part.rowRange(shift);
      ring.addScaled(target, target, by[index].rowRange(0, target.rows), factor);
    });
    row[0] = trimmed(ring, row[0].rowRange(0, row[0].rows - 1));
  }
}
