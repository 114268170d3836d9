// The number-theoretic transform, in a prime field that has the roots of unity.
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import type { ModularRing } from '../rings/modular-ring.js';
import type { Transform } from './transform.js';

export interface FourierField<E extends number | bigint> extends ModularRing<E> {
  /** The values of a batch at the roots of unity of order `out.rows` ≥ 2, in bit-reversed order. */
  fourier(out: Matrix<E>, a: Matrix<E>): void;
  /** The coefficients from `from` on of the batch with these `values`, which it destroys. */
  inverseFourier(out: Matrix<E>, from: number, values: Matrix<E>): void;
}

export function fourierTransform<E extends number | bigint>(
  ring: FourierField<E>,
  size: number,
): Transform<E> {
  return {
    channels: [ring],
    points: size,
    isNested: true,
    forward: ([values], a) => forwardFourier(ring, values as Matrix<E>, a),
    inverse: (out, from, [values]) => inverseFourier(ring, out, from, values as Matrix<E>),
  };
}

/** Transforms `a` modulo xˢ − 1, where s is the number of rows of `values`. */
export function forwardFourier<E extends number | bigint>(
  ring: FourierField<E>,
  values: Matrix<E>,
  a: Matrix<E>,
): void {
  const size = values.rows;
  if (a.rows <= size) return softly(ring, values, () => ring.fourier(values, a));
  withScratch(() => {
    const folded = ring.copyOf(a.rowRange(0, size));
    for (let from = size; from < a.rows; from += size) {
      const part = a.rowRange(from, Math.min(from + size, a.rows));
      ring.addEach(folded.rowRange(0, part.rows), folded.rowRange(0, part.rows), part);
    }
    forwardFourier(ring, values, folded);
  });
}

export function inverseFourier<E extends number | bigint>(
  ring: FourierField<E>,
  out: Matrix<E>,
  from: number,
  values: Matrix<E>,
): void {
  if (from + out.rows > values.rows) throw new RangeError('coefficients beyond the period');
  softly(ring, values, () => ring.inverseFourier(out, from, values));
}

function softly<E extends number | bigint>(
  ring: FourierField<E>,
  values: Matrix<E>,
  transforms: () => void,
): void {
  if (ring.counter) ring.counter.chargeSoftly(values.size, transforms);
  else transforms();
}
