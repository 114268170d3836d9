// How the elements of Z/r, and r itself, reach the kernels.
import { bitLength } from '../integers.js';
import type { Matrix } from '../matrices/matrix.js';
import { place } from './heap.js';
import { type LimbMatrix, writeLimbs } from './limb-matrix.js';
import { type Kernels, kernelsFor } from './load.js';
import type { WordMatrix } from './word-matrix.js';

/** The arguments may be addresses in the current scope. */
export interface Encoding<E> {
  readonly kernels: Kernels;
  /** The words of an entry. */
  readonly limbs: number;
  packed(matrix: Matrix<E>): WordMatrix;
  modulusArgument(): number;
  factorArgument(factor: E): number;
}

export function wordEncoding(modulus: bigint): Encoding<number> {
  const p = Number(modulus);
  return {
    kernels: kernelsFor(modulus),
    limbs: 1,
    packed: (matrix) => matrix as WordMatrix,
    modulusArgument: () => p,
    factorArgument: (factor) => factor,
  };
}

export function limbEncoding(modulus: bigint): Encoding<bigint> {
  const bits = bitLength(modulus);
  const limbs = Math.ceil(bits / 32);
  const shifted = modulus << BigInt(32 * limbs - bits);
  // The record that assembly/wide/modulus.ts reads.
  const record = new Uint32Array(4 + 2 * limbs + (2 * limbs + 2));
  record.set([limbs, 32 * limbs - bits]);
  writeLimbs(record, 2, 2, (2n ** 128n - 1n) / shifted);
  writeLimbs(record, 4, limbs, modulus);
  writeLimbs(record, 4 + limbs, limbs, shifted);
  const entry = new Uint32Array(limbs);
  return {
    kernels: kernelsFor(modulus),
    limbs,
    packed: (matrix) => (matrix as LimbMatrix).packed,
    modulusArgument: () => place(record),
    factorArgument: (factor) => {
      writeLimbs(entry, 0, limbs, factor);
      return place(entry);
    },
  };
}
