// Arithmetic modulo any p in [2, 2^32), four lanes at a time. P is p in each word, and R is 1/p in
// each double.
//
// A sum of products S is never formed in full. Wrapping 32-bit products give S mod 2^32, doubles
// give S/p to within a small fraction, and together they determine S mod p.
import { evens, high, low, odds, pinned, storeLanes } from './lanes';

/**
 * The most products in one sum. S/p stays below 2^40, so each term adds an error below 2^-13 and
 * the total stays far below the 1/4 that `residue` allows.
 */
export const MAX_TERMS: usize = 256;

// @inline
export function reciprocal(p: u32): v128 {
  return pinned(f64x2.splat(1.0 / <f64>p));
}

/** From [0, 2m) to [0, m). */
// @inline
export function trim(x: v128, m: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, m));
}

// @inline
export function subtractMod(a: v128, b: v128, P: v128): v128 {
  const difference = i32x4.sub(a, b);
  if (MODULUS_BITS < 32) return i32x4.min_u(difference, i32x4.add(difference, P));
  return i32x4.add(difference, v128.andnot(P, i32x4.ge_u(a, b)));
}

// @inline
export function addMod(a: v128, b: v128, P: v128): v128 {
  return MODULUS_BITS < 32 ? trim(i32x4.add(a, b), P) : subtractMod(a, i32x4.sub(P, b), P);
}

/** Stores the first `bytes` of `value`, or adds them to what is there. */
// @inline
export function emit(out: usize, value: v128, bytes: usize, accumulate: bool, P: v128): void {
  storeLanes(out, accumulate ? addMod(value, v128.load(out), P) : value, bytes);
}

/** S mod p, from S mod 2^32 and from S/p (lanes 0, 1 and lanes 2, 3) with an error below 1/4. */
// @inline
export function residue(wrapped: v128, ratioLow: v128, ratioHigh: v128, P: v128): v128 {
  // Adding 1.5·2^52 leaves the nearest integer in the low word of a double.
  const rounder = f64x2.splat(6755399441055744.0);
  const roundedLow = f64x2.add(ratioLow, rounder);
  const roundedHigh = f64x2.add(ratioHigh, rounder);
  const signed = i32x4.sub(wrapped, i32x4.mul(evens(roundedLow, roundedHigh), P));
  if (MODULUS_BITS < 32) return i32x4.min_u(signed, i32x4.add(signed, P));

  // Near ±p/2 the remainder can overflow a signed word. There the fraction of S/p has its sign.
  const unit = f64x2.splat(2147483648.0);
  const fractionLow = f64x2.sub(ratioLow, f64x2.sub(roundedLow, rounder));
  const fractionHigh = f64x2.sub(ratioHigh, f64x2.sub(roundedHigh, rounder));
  const fraction = evens(
    f64x2.add(f64x2.mul(fractionLow, unit), rounder),
    f64x2.add(f64x2.mul(fractionHigh, unit), rounder),
  );
  const isFar = i32x4.gt_s(i32x4.abs(fraction), i32x4.splat(1 << 29));
  return i32x4.add(signed, v128.and(P, i32x4.shr_s(v128.bitselect(fraction, signed, isFar), 31)));
}

/** As `residue`, from S itself in doubles. */
// @inline
export function reduceSum(wrapped: v128, sumLow: v128, sumHigh: v128, P: v128, R: v128): v128 {
  return residue(wrapped, f64x2.mul(sumLow, R), f64x2.mul(sumHigh, R), P);
}

// @inline
export function multiplyMod(a: v128, b: v128, P: v128, R: v128): v128 {
  return reduceSum(i32x4.mul(a, b), f64x2.mul(low(a), low(b)), f64x2.mul(high(a), high(b)), P, R);
}

/** ⌊w·2^32 / p⌋, the companion of a fixed factor w in Shoup's product. */
// @inline
export function companionOf(w: u32, p: u32): u32 {
  return <u32>(((<u64>w) << 32) / <u64>p);
}

/** a·w mod p in [0, 2p), for any word a and p below 2^31. */
// @inline
export function shoupProduct(a: v128, w: v128, companion: v128, P: v128): v128 {
  const quotient = odds(
    i64x2.extmul_low_i32x4_u(a, companion),
    i64x2.extmul_high_i32x4_u(a, companion),
  );
  return i32x4.sub(i32x4.mul(a, w), i32x4.mul(quotient, P));
}
