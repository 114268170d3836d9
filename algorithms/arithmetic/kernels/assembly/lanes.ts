// Moving four 32-bit lanes to and from memory and doubles.

const SLOT = memory.data(16, 16);

/** x itself. V8 moves arithmetic into the loops that use it, where it is repeated, but no load. */
// @inline
export function pinned(x: v128): v128 {
  v128.store(SLOT, x);
  return v128.load(SLOT);
}

/** Stores the first `bytes` (4, 8, 12, or more for all) of a vector. */
// @inline
export function storeLanes(address: usize, value: v128, bytes: usize): void {
  if (bytes >= 16) {
    v128.store(address, value);
  } else if (bytes == 4) {
    v128.store32_lane(address, value, 0);
  } else {
    v128.store64_lane(address, value, 0);
    if (bytes == 12) v128.store32_lane(address + 8, value, 2);
  }
}

/** Lanes 0 and 1 as doubles. A word under the exponent bits of 2^52 reads as 2^52 plus the word. */
// @inline
export function lowUnsigned(words: v128): v128 {
  const biased = v128.shuffle<u32>(words, i32x4.splat(0x43300000), 0, 4, 1, 5);
  return f64x2.sub(biased, f64x2.splat(4503599627370496.0));
}

/** Lanes 2 and 3 as doubles. */
// @inline
export function highUnsigned(words: v128): v128 {
  const biased = v128.shuffle<u32>(words, i32x4.splat(0x43300000), 2, 6, 3, 7);
  return f64x2.sub(biased, f64x2.splat(4503599627370496.0));
}

/** As lowUnsigned, for residues: below 2^31 the signed conversion serves. */
// @inline
export function low(residues: v128): v128 {
  return MODULUS_BITS < 32 ? f64x2.convert_low_i32x4_s(residues) : lowUnsigned(residues);
}

// @inline
export function high(residues: v128): v128 {
  if (MODULUS_BITS == 32) return highUnsigned(residues);
  return f64x2.convert_low_i32x4_s(v128.shuffle<u32>(residues, residues, 2, 3, 2, 3));
}

/** Lanes 0 and 2 of each vector. */
// @inline
export function evens(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(a, b, 0, 2, 4, 6);
}

/** Lanes 1 and 3 of each vector. */
// @inline
export function odds(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(a, b, 1, 3, 5, 7);
}

// @inline
export function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(a, b, 0, 4, 1, 5);
}

// @inline
export function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(a, b, 2, 6, 3, 7);
}

/** Stores the 4 × 4 matrix whose columns are a, b, c and d. */
// @inline
export function storeTransposed(address: usize, a: v128, b: v128, c: v128, d: v128): void {
  const acLow = zipLow(a, c);
  const bdLow = zipLow(b, d);
  const acHigh = zipHigh(a, c);
  const bdHigh = zipHigh(b, d);
  v128.store(address, zipLow(acLow, bdLow));
  v128.store(address, zipHigh(acLow, bdLow), 16);
  v128.store(address, zipLow(acHigh, bdHigh), 32);
  v128.store(address, zipHigh(acHigh, bdHigh), 48);
}
