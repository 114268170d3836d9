// Euclid's algorithm over a field, on single polynomials. It takes O(deg a · deg b) operations.
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';
import { resized } from './product.js';

/** gcd = u·a + v·b. None has leading zeros, and `gcd` is monic or, with no rows, zero. */
export interface Bezout<E> {
  readonly gcd: Matrix<E>;
  readonly u: Matrix<E>;
  readonly v: Matrix<E>;
}

/** The polynomial without its leading zeros, as a view. */
export function trimmed<E>(ring: Ring<E>, a: Matrix<E>): Matrix<E> {
  let length = a.rows;
  while (length > 0 && ring.isZero(a.get(length - 1, 0))) length--;
  return a.rowRange(0, length);
}

export function extendedGcd<E>(ring: Ring<E>, a: Matrix<E>, b: Matrix<E>): Bezout<E> {
  const capacity = Math.max(1, a.rows, b.rows);
  const start = (polynomial: Matrix<E>, side: number): Matrix<E>[] => {
    const cofactors = [0, 1].map(() => ring.zeros(capacity, 1));
    cofactors[side].set(0, 0, ring.one);
    return [trimmed(ring, resized(ring, polynomial, capacity)), ...cofactors];
  };
  // Each is a remainder and its two cofactors.
  let [current, next] = [start(a, 0), start(b, 1)];
  while (next[0].rows > 0) {
    withScratch(() => reduce(ring, current, next));
    [current, next] = [next, current];
  }
  if (current[0].rows > 0) {
    const inverse = ring.inv(current[0].get(current[0].rows - 1, 0));
    for (const part of current) ring.scale(part, part, inverse);
  }
  return { gcd: current[0], u: trimmed(ring, current[1]), v: trimmed(ring, current[2]) };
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
