import type { Matrix } from '../matrices/matrix.js';

/**
 * A numbering of elements, for the rings in which equal elements can be recognised without a zero
 * test. A quotient that only pretends to be a field has none.
 */
export interface Listing<E> {
  /** Distinct up to the size of the ring; where that is unknown, up to its characteristic. */
  element(index: bigint): E;
  /** Equal exactly for equal elements. A look-up, which counts as a zero test. */
  key(a: E): number | bigint | string;
  /** The least number of `a`, if that is below `limit`. Also a look-up. */
  indexOf(a: E, limit: number): number | undefined;
  /** How many of the first `wanted` elements are distinct. */
  distinct(wanted: number): number;
  /** Does what `markNumbers` would do by `indexOf`, faster. */
  mark?(values: Matrix<E>, bits: Uint8Array): void;
}

export function setBit(bits: Uint8Array, index: number): void {
  bits[Math.floor(index / 8)] |= 1 << (index % 8);
}

/** Sets the bit of each value's number, if `bits` is long enough. */
export function markNumbers<E>(listing: Listing<E>, values: Matrix<E>, bits: Uint8Array): void {
  if (listing.mark) return listing.mark(values, bits);
  for (const value of values.toArray()) {
    const index = listing.indexOf(value, bits.length * 8);
    if (index !== undefined) setBit(bits, index);
  }
}
