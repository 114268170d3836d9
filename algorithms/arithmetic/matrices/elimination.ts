// Gaussian elimination: plain programs over a field, which invert only what they have just tested.
import { withScratch } from '../kernels/heap.js';
import type { Ring } from '../rings/ring.js';
import type { Matrix } from './matrix.js';

/** Eliminates in the leading square, column by column. Gives nothing if that is singular. */
function triangulate<E>(field: Ring<E>, a: Matrix<E>, clearsAbove: boolean): E | undefined {
  let determinant = field.one;
  for (let column = 0; column < a.rows; column++) {
    let row = column;
    while (row < a.rows && field.isZero(a.get(row, column))) row++;
    if (row === a.rows) return undefined;
    const pivot = a.get(row, column);
    // The determinant is of no use to `solve`.
    if (!clearsAbove)
      determinant = field.mul(determinant, row === column ? pivot : field.neg(pivot));
    if (column === a.columns - 1) break;
    withScratch(() => {
      const rest = a.columnRange(column + 1);
      const scaled = field.matrix(1, rest.columns);
      field.scale(scaled, rest.row(row), field.inv(pivot));
      if (row !== column) a.row(row).copyFrom(a.row(column));
      rest.row(column).copyFrom(scaled);
      for (let other = clearsAbove ? 0 : column + 1; other < a.rows; other++) {
        if (other !== column)
          field.addScaled(
            rest.row(other),
            rest.row(other),
            scaled,
            field.neg(a.get(other, column)),
          );
      }
    });
  }
  return determinant;
}

/** It destroys the square `a`. */
export function determinant<E>(field: Ring<E>, a: Matrix<E>): E {
  return triangulate(field, a, false) ?? field.zero;
}

/** X with A·X = B, as a view of the matrix (A B), which it destroys; nothing if A is singular. */
export function solve<E>(field: Ring<E>, augmented: Matrix<E>): Matrix<E> | undefined {
  return triangulate(field, augmented, true) === undefined
    ? undefined
    : augmented.columnRange(augmented.rows);
}
