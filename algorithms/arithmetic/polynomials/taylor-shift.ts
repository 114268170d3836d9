// The Taylor shift f(x) ↦ f(x + c) of a batch.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import { spread } from '../matrices/entrywise.js';
import type { Matrix } from '../matrices/matrix.js';
import { product, resized } from './product.js';

/** One product where the factorials up to the degree are units, and O(log degree) otherwise. */
export function taylorShift<E>(context: Context<E>, f: Matrix<E>, c: E): Matrix<E> {
  const { ring } = context;
  const out = ring.copyOf(f);
  if (f.rows <= 1) return out;
  const hasFactorials =
    ring.characteristic === 0n || ((ring.characteristic ?? 0n) >= f.rows && ring.isField);
  withScratch(() =>
    out.copyFrom(hasFactorials ? byFactorials(context, f, c) : byHalves(context, f, c)),
  );
  return out;
}

/** k!·gₖ = Σⱼ (k + j)!·fₖ₊ⱼ · cʲ/j! (Aho, Steiglitz and Ullman). */
function byFactorials<E>(context: Context<E>, f: Matrix<E>, c: E): Matrix<E> {
  const { ring } = context;
  const degree = f.rows - 1;
  const [factorials, inverses, series] = [0, 1, 2].map(() => ring.matrix(f.rows, 1).fill(ring.one));
  for (let k = 1; k <= degree; k++) {
    factorials.set(k, 0, ring.mul(factorials.get(k - 1, 0), ring.fromInteger(BigInt(k))));
  }
  inverses.set(degree, 0, ring.inv(factorials.get(degree, 0)));
  for (let k = degree; k > 1; k--) {
    inverses.set(k - 1, 0, ring.mul(inverses.get(k, 0), ring.fromInteger(BigInt(k))));
  }
  for (let j = 1, power = ring.one; j <= degree; j++) {
    power = ring.mul(power, c);
    series.set(degree - j, 0, ring.mul(power, inverses.get(j, 0)));
  }
  const weighted = ring.matrix(f.rows, f.columns);
  ring.mulEach(weighted, f, spread(ring, factorials, f.columns));
  const shifted = product(context, weighted, series, degree, 2 * degree + 1);
  ring.mulEach(shifted, shifted, spread(ring, inverses, f.columns));
  return shifted;
}

/** With f = low + xʰ·high, f(x + c) = low(x + c) + (x + c)ʰ·high(x + c). */
function byHalves<E>(context: Context<E>, f: Matrix<E>, c: E): Matrix<E> {
  const { ring } = context;
  let batch = f;
  while (batch.rows > 1) {
    const half = 2 ** Math.ceil(Math.log2(batch.rows) - 1);
    const split = ring.zeros(half, 2 * batch.columns);
    split.piece(0, batch.columns).copyFrom(batch.rowRange(0, half));
    split
      .piece(1, batch.columns)
      .rowRange(0, batch.rows - half)
      .copyFrom(batch.rowRange(half));
    batch = split;
  }
  let power = ring.matrix(2, 1).assign((row) => (row === 0 ? c : ring.one));
  while (batch.rows < f.rows) {
    if (batch.rows > 1) power = product(context, power, power);
    const [low, high] = [0, 1].map((side) => batch.piece(side, batch.columns / 2));
    batch = product(context, high, power);
    ring.addEach(batch.rowRange(0, low.rows), batch.rowRange(0, low.rows), low);
  }
  return resized(ring, batch, f.rows);
}
