// The Fourier kernels in scalar calls, butterfly for butterfly. Block k of a level holds a remainder
// modulo x^rows − w[k]², and splits into blocks 2k and 2k + 1 of the next.
import type { Matrix } from '../matrices/matrix.js';
import type { ModularRing } from '../rings/modular-ring.js';
import { type Direction, rootTables } from '../transforms/roots.js';

const rootsFor: (prime: bigint, size: number, direction: Direction) => bigint[] = rootTables(
  (roots) => roots,
);

/** Calls `butterfly` on every pair of rows, in each column, of the level with halves of `half`. */
function level(
  values: Matrix<bigint>,
  half: number,
  butterfly: (x: bigint, y: bigint, block: number) => [bigint, bigint],
): void {
  for (let block = 0; block * 2 * half < values.rows; block++) {
    for (let row = block * 2 * half; row < (block * 2 + 1) * half; row++) {
      for (let column = 0; column < values.columns; column++) {
        const [x, y] = butterfly(values.get(row, column), values.get(row + half, column), block);
        values.set(row, column, x);
        values.set(row + half, column, y);
      }
    }
  }
}

export function scalarFourier(
  ring: ModularRing<bigint>,
  out: Matrix<bigint>,
  a: Matrix<bigint>,
): void {
  const middle = out.rows / 2;
  // The first level has the root 1, and is a copy where the upper half of the input is absent.
  out.assign((row, column) => {
    const low = row % middle;
    if (low + middle >= a.rows) return low < a.rows ? a.get(low, column) : 0n;
    const [x, y] = [a.get(low, column), a.get(low + middle, column)];
    return row < middle ? ring.add(x, y) : ring.sub(x, y);
  });
  const roots = rootsFor(ring.modulus, out.rows, 'forward');
  for (let half = middle / 2; half >= 1; half /= 2) {
    level(out, half, (x, y, block) => {
      const twisted = ring.mul(y, roots[block]);
      return [ring.add(x, twisted), ring.sub(x, twisted)];
    });
  }
}

export function scalarInverseFourier(
  ring: ModularRing<bigint>,
  out: Matrix<bigint>,
  from: number,
  values: Matrix<bigint>,
): void {
  const middle = values.rows / 2;
  const roots = rootsFor(ring.modulus, values.rows, 'inverse');
  for (let half = 1; half < middle; half *= 2) {
    level(values, half, (x, y, block) => [ring.add(x, y), ring.mul(ring.sub(x, y), roots[block])]);
  }
  const sizeInverse = ring.modulus - (ring.modulus - 1n) / BigInt(values.rows);
  out.assign((row, column) => {
    const low = (from + row) % middle;
    const [x, y] = [values.get(low, column), values.get(low + middle, column)];
    return ring.mul(from + row < middle ? ring.add(x, y) : ring.sub(x, y), sizeInverse);
  });
}
