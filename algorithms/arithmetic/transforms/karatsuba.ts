// Karatsuba's product as a transform, for a ring of which nothing is known: each halving evaluates
// at 0, 1 and ∞, so 2ᵏ coefficients give 3ᵏ values, by additions alone.
import { ceilPowerOfTwo } from '../integers.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';
import type { ProductShape, Transform } from './transform.js';

export function karatsubaTransform<E>(ring: Ring<E>, shape: ProductShape): Transform<E> {
  const length = ceilPowerOfTwo(Math.max(shape.left, shape.right));
  const points = 3 ** Math.log2(length);
  return {
    channels: [ring],
    points,
    forward: ([values], a) => {
      let batch = ring.zeros(length, a.columns);
      batch.rowRange(0, a.rows).copyFrom(a);
      while (batch.rows > 1) batch = split(ring, batch);
      values.copyFrom(batch.reshape(points, a.columns));
    },
    inverse: (out, from, [values]) => {
      let batch = (values as Matrix<E>).flat();
      while (batch.rows < 2 * length - 1) batch = join(ring, batch);
      const present = Math.max(0, Math.min(out.rows, batch.rows - from));
      if (present > 0) out.rowRange(0, present).copyFrom(batch.rowRange(from, from + present));
      out.rowRange(present).fill(ring.zero);
    },
  };
}

/** The lower halves, the sums of the halves and the upper halves, side by side. */
function split<E>(ring: Ring<E>, batch: Matrix<E>): Matrix<E> {
  const [half, width] = [batch.rows / 2, batch.columns];
  const out = ring.matrix(half, 3 * width);
  const low = out.piece(0, width).copyFrom(batch.rowRange(0, half));
  const high = out.piece(2, width).copyFrom(batch.rowRange(half));
  ring.addEach(out.piece(1, width), low, high);
  return out;
}

/** From the products of the three parts of `split`, those of the whole. */
function join<E>(ring: Ring<E>, batch: Matrix<E>): Matrix<E> {
  const [half, width] = [(batch.rows + 1) / 2, batch.columns / 3];
  const [low, cross, high] = [0, 1, 2].map((index) => batch.piece(index, width));
  const out = ring.zeros(4 * half - 1, width);
  out.rowRange(0, batch.rows).copyFrom(low);
  out.rowRange(2 * half).copyFrom(high);
  ring.subEach(cross, cross, low);
  ring.subEach(cross, cross, high);
  const middle = out.rowRange(half, half + batch.rows);
  ring.addEach(middle, middle, cross);
  return out;
}
