// Bulk operations of `Ring`, made of entry-by-entry ones.
import { withScratch } from '../../kernels/heap.js';
import { spread } from '../../matrices/entrywise.js';
import type { Matrix } from '../../matrices/matrix.js';
import type { Ring } from '../ring.js';

export function convolveInBulk<E>(
  ring: Ring<E>,
  out: Matrix<E>,
  from: number,
  a: Matrix<E>,
  b: Matrix<E>,
): void {
  if (a.rows > b.rows) return convolveInBulk(ring, out, from, b, a);
  out.fill(ring.zero);
  for (let i = 0; i < a.rows; i++) {
    const [first, end] = [Math.max(from, i), Math.min(from + out.rows, i + b.rows)];
    if (first >= end) continue;
    withScratch(() => {
      const [window, terms] = [
        out.rowRange(first - from, end - from),
        ring.matrix(end - first, out.columns),
      ];
      ring.mulEach(terms, b.rowRange(first - i, end - i), a.row(i).repeatRow(terms.rows));
      ring.addEach(window, window, terms);
    });
  }
}

/** All segments advance together, the longest first. */
export function hornerInBulk<E>(
  ring: Ring<E>,
  out: Matrix<E>,
  coefficients: Matrix<E>,
  offsets: Int32Array,
  points: Matrix<E>,
): void {
  const lengthOf = (segment: number): number => offsets[segment + 1] - offsets[segment];
  const order = Array.from({ length: out.rows }, (_, s) => s).sort(
    (s, t) => lengthOf(t) - lengthOf(s),
  );
  if (out.size === 0) return;
  withScratch(() => {
    const [source, width] = [
      coefficients.isContiguous ? coefficients : ring.copyOf(coefficients),
      coefficients.columns,
    ];
    const [values, repeated] = [
      ring.matrix(out.rows, out.columns),
      ring.copyOf(points.repeatRow(out.rows)),
    ];
    for (let power = lengthOf(order[0]) - 1, started = 0; power >= 0; power--) {
      const running = values.rowRange(0, started);
      while (started < order.length && lengthOf(order[started]) > power) started++;
      const positions = new Int32Array(started * width);
      for (let at = 0; at < positions.length; at++) {
        positions[at] = (offsets[order[Math.floor(at / width)]] + power) * width + (at % width);
      }
      withScratch(() => {
        const terms = spread(
          ring,
          ring.gather(source, positions).reshape(started, width),
          out.columns,
        );
        ring.mulEach(running, running, repeated.rowRange(0, running.rows));
        ring.addEach(running, running, terms.rowRange(0, running.rows));
        values.rowRange(running.rows, started).copyFrom(terms.rowRange(running.rows));
      });
    }
    order.forEach((segment, place) => out.row(segment).copyFrom(values.row(place)));
  });
}
