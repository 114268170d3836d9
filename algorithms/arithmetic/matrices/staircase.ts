// The product by a staircase matrix. For Strassen's product the staircase is cut into full
// rectangles, since its sums would fill the zeros in.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix, Staircase } from './matrix.js';
import { CLASSICAL_OMEGA, multiplyMatrices } from './strassen.js';

/** out = A·b, where A has this `shape` and is packed in the row `entries`. */
export function multiplyStaircase<E>(
  context: Context<E>,
  out: Matrix<E>,
  shape: Staircase,
  entries: Matrix<E>,
  b: Matrix<E>,
): void {
  const { ring, strassenLeaf } = context;
  const { starts, lengths } = shape;
  const isSmall = (depth: number): boolean =>
    Math.min(out.rows, depth, out.columns) <= strassenLeaf;
  const depth = isSmall(b.rows) ? 0 : lengths.reduce((a, length) => Math.max(a, length));
  if (isSmall(depth)) {
    context.onMatrixProduct?.(CLASSICAL_OMEGA);
    return ring.multiplyStaircase(out, shape, entries, b);
  }
  withScratch(() => {
    const full = lengths.reduce((a, length) => Math.min(a, length));
    if (2 * full < depth) {
      const middle = Math.ceil(out.rows / 2);
      for (const [from, to] of [
        [0, middle],
        [middle, out.rows],
      ]) {
        const half = { starts: starts.subarray(from, to), lengths: lengths.subarray(from, to) };
        multiplyStaircase(context, out.rowRange(from, to), half, entries, b);
      }
      return;
    }
    const block = ring.matrix(out.rows, full);
    starts.forEach((start, row) =>
      block.row(row).copyFrom(entries.columnRange(start, start + full)),
    );
    multiplyMatrices(context, out, block, b.rowRange(0, full));

    const longer = lengths.findLastIndex((length) => length > full) + 1;
    if (longer === 0) return;
    const rest = {
      starts: starts.subarray(0, longer).map((start) => start + full),
      lengths: lengths.subarray(0, longer).map((length) => length - full),
    };
    const part = ring.matrix(longer, out.columns);
    multiplyStaircase(context, part, rest, entries, b.rowRange(full));
    ring.addEach(out.rowRange(0, longer), out.rowRange(0, longer), part);
  });
}
