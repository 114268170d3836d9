// Operations on every entry that are built from a few bulk ones.
import { withScratch } from '../kernels/heap.js';
import type { Ring } from '../rings/ring.js';
import type { Matrix } from './matrix.js';
import { tiled } from './rows.js';

/** Inverts the k entries of the contiguous `a` in place, by one inversion and 3(k − 1) products. */
export function invertEach<E>(ring: Ring<E>, a: Matrix<E>): void {
  const entries = a.flat();
  if (a.size === 0) return;
  if (a.size === 1) return entries.set(0, 0, ring.inv(entries.get(0, 0)));
  withScratch(() => {
    const pairs = a.size >> 1;
    const [left, right] = [entries.piece(0, pairs), entries.piece(1, pairs)];
    const unpaired = entries.columnRange(2 * pairs);
    const next = ring.matrix(1, a.size - pairs);
    const products = next.piece(0, pairs);
    ring.mulEach(products, left, right);
    next.columnRange(pairs).copyFrom(unpaired);

    invertEach(ring, next);

    unpaired.copyFrom(next.columnRange(pairs));
    const leftInverses = ring.matrix(1, pairs);
    ring.mulEach(leftInverses, products, right);
    ring.mulEach(right, products, left);
    left.copyFrom(leftInverses);
  });
}

/** Each entry of `a` to the power `exponent` ≥ 1, which may be any safe integer. */
export function powerEach<E>(ring: Ring<E>, a: Matrix<E>, exponent: number): Matrix<E> {
  const out = ring.copyOf(a);
  for (const bit of exponent.toString(2).slice(1)) {
    ring.mulEach(out, out, out);
    if (bit === '1') ring.mulEach(out, out, a);
  }
  return out;
}

/** `a` itself if it has that many columns; otherwise its only column, repeated. */
export function spread<E>(ring: Ring<E>, a: Matrix<E>, columns: number): Matrix<E> {
  return a.columns === columns ? a : tiled(ring, a, columns);
}
