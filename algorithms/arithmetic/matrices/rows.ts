// Picking rows and columns out of a contiguous matrix. A row number of −1 stands for a row of zeros.
import type { Ring } from '../rings/ring.js';
import type { Matrix } from './matrix.js';

export function gatherRows<E>(ring: Ring<E>, source: Matrix<E>, rows: Int32Array): Matrix<E> {
  return ring.gather(source, rows, source.columns).reshape(rows.length, source.columns);
}

export function reversedRows<E>(ring: Ring<E>, a: Matrix<E>): Matrix<E> {
  return gatherRows(
    ring,
    a,
    new Int32Array(a.rows).map((_, row) => a.rows - 1 - row),
  );
}

export function gatherColumns<E>(ring: Ring<E>, source: Matrix<E>, columns: Int32Array): Matrix<E> {
  const out = ring.matrix(source.rows, columns.length);
  columns.forEach((column, at) => out.piece(at, 1).copyFrom(source.piece(column, 1)));
  return out;
}

export function scatterRows<E>(
  ring: Ring<E>,
  target: Matrix<E>,
  rows: Int32Array,
  source: Matrix<E>,
): void {
  ring.scatter(target, rows, source, target.columns);
}

/** `copies` of `a`, side by side. */
export function tiled<E>(ring: Ring<E>, a: Matrix<E>, copies: number): Matrix<E> {
  const out = ring.matrix(a.rows, a.columns * copies);
  if (copies > 0) out.piece(0, a.columns).copyFrom(a);
  for (let done = a.columns; done < out.columns; done *= 2) {
    const more = Math.min(done, out.columns - done);
    out.columnRange(done, done + more).copyFrom(out.columnRange(0, more));
  }
  return out;
}
