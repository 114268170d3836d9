// The tables that the Fourier kernels read. They have three parts: a word for each root, a second
// word for each, and, for the kernels of assembly/halves.ts, a correction for each row.
import { type Direction, rootTables } from '../transforms/roots.js';
import { withScratch } from './heap.js';
import { isServedByHalves, kernelsFor } from './load.js';
import { WordMatrix } from './word-matrix.js';

/** The words of each of the first two parts: at least a vector. */
export function partWords(size: number): number {
  return Math.max(4, size / 2);
}

export const fourierTable: (prime: bigint, size: number, direction: Direction) => Uint32Array =
  rootTables((roots, prime, direction) => {
    const size = 2 * roots.length;
    const part = partWords(size);
    const byHalves = isServedByHalves(prime);
    const table = new Uint32Array(2 * part + (byHalves ? size : 0));
    roots.forEach((w, k) => {
      table[k] = Number(w);
      // The companion of Shoup's product.
      if (!byHalves) table[part + k] = Number((w << 32n) / prime);
    });
    if (byHalves) completeForHalves(table, prime, size, direction);
    return table;
  });

/** Splits the roots, and finds the corrections by transforming zero without them. */
function completeForHalves(
  table: Uint32Array,
  prime: bigint,
  size: number,
  direction: Direction,
): void {
  const [kernels, p, partBytes] = [kernelsFor(prime), Number(prime), 4 * partWords(size)];
  const forwardTable = direction === 'inverse' ? fourierTable(prime, size, 'forward') : undefined;
  withScratch(() => {
    const placed = WordMatrix.from(table);
    const [zero, error] = [0, 1].map(() => WordMatrix.allocate(size, 1).fill(0));
    kernels.splitFactors(p, partBytes, placed.address, placed.address + partBytes);
    const corrections = placed.address + 2 * partBytes;
    if (forwardTable === undefined) {
      kernels.fourier(p, size, 4, error.address, 0, 0, placed.address, partBytes);
    } else {
      // An inverse transform is corrected on the way in, so the error is carried back there.
      const coefficients = WordMatrix.allocate(size, 1).address;
      kernels.inverseFourier(
        p,
        size,
        4,
        coefficients,
        0,
        size,
        zero.address,
        placed.address,
        partBytes,
      );
      kernels.fourier(
        p,
        size,
        4,
        error.address,
        coefficients,
        size,
        WordMatrix.from(forwardTable).address,
        partBytes,
      );
    }
    kernels.subtract(p, 1, 4 * size, corrections, 0, zero.fill(0).address, 0, error.address, 0);
    table.set(placed.words.subarray(placed.offset, placed.offset + table.length));
  });
}
