// The module of interpolants. Given nodes a₁ … a_N, repeats allowed, and a matrix of values with a
// column vₖ for each, it holds the rows u of polynomials with u(aₖ)·vₖ = 0 for every k. A term xᵗ in
// place j has the degree t + shift[j]; terms of one degree are ordered by a fixed order of places.
// A basis is in shifted weak Popov form if the leading term of row j lies in place j.
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import type { Ring } from '../../../arithmetic/rings/ring.js';

export interface Conditions<E> {
  /** A row, in which equal nodes stand together. */
  readonly nodes: Matrix<E>;
  /** Equal exactly for equal nodes. */
  readonly labels: Int32Array;
  readonly values: Matrix<E>;
}

export function conditionRange<E>(all: Conditions<E>, from: number, to: number): Conditions<E> {
  return {
    nodes: all.nodes.columnRange(from, to),
    labels: all.labels.subarray(from, to),
    values: all.values.columnRange(from, to),
  };
}

/**
 * The leading terms of a basis, as conditions are added. A row is changed only by smaller ones, so
 * one that passes the ceiling can be abandoned. That bounds the degrees for every set of points.
 */
export class LeadingTerms {
  readonly degrees: Int32Array;
  /** The rows that have not passed the ceiling, from the least up. */
  readonly order: number[];

  constructor(
    shifts: Int32Array,
    readonly ties: Int32Array,
    readonly ceiling: number,
  ) {
    this.degrees = shifts.slice();
    this.order = Array.from(shifts.keys()).sort(
      (i, j) => shifts[i] - shifts[j] || ties[i] - ties[j],
    );
  }

  /** Whether a term of this degree in this place is at most the leading term of `row`. */
  admits(row: number, degree: number, place: number): boolean {
    return (degree - this.degrees[row] || this.ties[place] - this.ties[row]) <= 0;
  }

  /** Multiplies the leading term of `row` by x. Gives false if that abandons it. */
  raise(row: number): boolean {
    const { order, degrees } = this;
    let at = order.indexOf(row);
    if (++degrees[row] > this.ceiling) {
      order.splice(at, 1);
      return false;
    }
    for (; at + 1 < order.length && this.admits(row, degrees[order[at + 1]], order[at + 1]); at++)
      order[at] = order[at + 1];
    order[at] = row;
    return true;
  }
}

/** A square polynomial matrix that differs from the identity only in its first `columns` columns. */
export interface Transition<E> {
  readonly columns: number;
  /** Those columns, as a batch of entries, row after row. */
  readonly entries: Matrix<E>;
  /** The least degree at which a row was a pivot, and the greatest to which one was raised. */
  readonly lowest: number;
  readonly highest: number;
}

/** The first `columns` columns of the first `rows` rows, as a batch of entries. */
export function corner<E>(
  ring: Ring<E>,
  { columns: own, entries }: Transition<E>,
  rows: number,
  columns: number,
): Matrix<E> {
  if (columns === own) return entries.columnRange(0, rows * own);
  const out = ring.zeros(entries.rows, rows * columns);
  for (let t = 0; t < entries.rows; t++) {
    const [to, from] = [out.row(t).reshape(rows, columns), entries.row(t).piece(0, rows * own)];
    to.columnRange(0, own).copyFrom(from.reshape(rows, own));
  }
  for (let j = own; j < Math.min(rows, columns); j++) out.set(0, j * columns + j, ring.one);
  return out;
}
