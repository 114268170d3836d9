// The record of a modulus r, as kernels/encoding.ts lays it out: the number of limbs, the shift that
// sets the top bit of the top limb, 64 bits for a reciprocal, r, r shifted, and room for one product.

/** The bytes of an entry. */
// @inline
export function entrySize(m: usize): usize {
  return TWO_LIMBS ? 8 : <usize>load<u32>(m) * 4;
}

// @inline
export function shiftOf(m: usize): u64 {
  return <u64>load<u32>(m, 4);
}

/** ⌊(2^128 − 1) / shifted r⌋ − 2^64, for two limbs. */
// @inline
export function reciprocalOf(m: usize): u64 {
  return load<u64>(m, 8);
}

// @inline
export function limbsOf(m: usize): usize {
  return m + 16;
}

// @inline
export function shiftedLimbsOf(m: usize): usize {
  return m + 16 + entrySize(m);
}

/** Twice the limbs of an entry, and two more. */
// @inline
export function workspaceOf(m: usize): usize {
  return m + 16 + 2 * entrySize(m);
}

export const LOW: u64 = 0xffffffff;

// @inline
export function limb(address: usize): u64 {
  return <u64>load<u32>(address);
}
