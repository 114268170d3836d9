// Programs on elements and matrices. Each runs unchanged over a true field.
import { determinant as eliminate } from '../../arithmetic/matrices/elimination.js';
import type { Program } from '../program.js';

/** The inverse where the element is not zero, and 0 where it is. */
export const quasiInverse: Program = (field, [[a]]) =>
  field.isZero(a) ? field.zero : field.inv(a);

export const determinant: Program = (field, rows) =>
  eliminate(
    field,
    field.matrix(rows.length, rows.length).assign((i, j) => rows[i][j]),
  );

/** Accelerated, and then recombined, this is the product in a tall tower of Theorem 7.13. */
export const product: Program = (field, rows) => rows.flat().reduce((a, b) => field.mul(a, b));
