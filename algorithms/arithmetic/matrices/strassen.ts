// Strassen's matrix product, in Winograd's form: 7 products and 15 sums of quarters. An odd last
// row or column is peeled off and multiplied classically.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from './matrix.js';

export const CLASSICAL_OMEGA: number = 3;
export const STRASSEN_OMEGA: number = Math.log2(7);

/** out = a·b, by Strassen steps down to the context's `strassenLeaf`. */
export function multiplyMatrices<E>(
  context: Context<E>,
  out: Matrix<E>,
  a: Matrix<E>,
  b: Matrix<E>,
): void {
  const { ring } = context;
  withScratch(() => {
    if (Math.min(a.rows, a.columns, b.columns) <= context.strassenLeaf) {
      context.onMatrixProduct?.(CLASSICAL_OMEGA);
      return ring.multiplyMatrices(out, a, b);
    }
    context.onMatrixProduct?.(STRASSEN_OMEGA);
    const [rows, depth, columns] = [a.rows & ~1, a.columns & ~1, b.columns & ~1];
    const core = out.rowRange(0, rows).columnRange(0, columns);
    const [upper, left] = [a.rowRange(0, rows), b.columnRange(0, columns)];
    winogradStep(context, core, upper.columnRange(0, depth), left.rowRange(0, depth));
    if (depth < a.columns) {
      const outer = ring.matrix(rows, columns);
      ring.multiplyMatrices(outer, upper.columnRange(depth), left.rowRange(depth));
      ring.addEach(core, core, outer);
    }
    ring.multiplyMatrices(
      out.rowRange(0, rows).columnRange(columns),
      upper,
      b.columnRange(columns),
    );
    ring.multiplyMatrices(out.rowRange(rows), a.rowRange(rows), b);
  });
}

function quarters<E>(matrix: Matrix<E>): Matrix<E>[] {
  const halves = [matrix.rowRange(0, matrix.rows / 2), matrix.rowRange(matrix.rows / 2)];
  return halves.flatMap((half) => [0, 1].map((index) => half.piece(index, matrix.columns / 2)));
}

function winogradStep<E>(context: Context<E>, out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
  const { ring } = context;
  const [[a11, a12, a21, a22], [b11, b12, b21, b22], [c11, c12, c21, c22]] = [a, b, out].map(
    quarters,
  );
  const [s, t, p] = [a11, b11, c11].map(({ rows, columns }) => ring.matrix(rows, columns));

  ring.subEach(s, a11, a21);
  ring.subEach(t, b22, b12);
  multiplyMatrices(context, c21, s, t);
  ring.addEach(s, a21, a22);
  ring.subEach(t, b12, b11);
  multiplyMatrices(context, c22, s, t);
  ring.subEach(s, s, a11);
  ring.subEach(t, b22, t);
  multiplyMatrices(context, c12, s, t);
  ring.subEach(s, a12, s);
  multiplyMatrices(context, c11, s, b22);
  multiplyMatrices(context, p, a11, b11);

  ring.addEach(c12, c12, p);
  ring.addEach(c21, c21, c12);
  ring.addEach(c12, c12, c22);
  ring.addEach(c22, c22, c21);
  ring.addEach(c12, c12, c11);

  ring.subEach(t, t, b21);
  multiplyMatrices(context, c11, a22, t);
  ring.subEach(c21, c21, c11);
  multiplyMatrices(context, c11, a12, b21);
  ring.addEach(c11, c11, p);
}
