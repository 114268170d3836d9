// Products by a fixed factor w in six instructions, for p ≡ 1 modulo 2^16 below 2^30.
//
// WebAssembly has no high half of a 32-bit product, but one instruction multiplies the 16-bit halves
// of two words and adds the two products. With a = a₀ + 2^16·a₁, and w·2^16 and w·2^32 reduced
// beforehand, a₀·(w·2^16) + a₁·(w·2^32) has 46 bits. One step of Montgomery's reduction by 2^16
// then leaves a word, and needs no inverse, since p ≡ 1.
//
// That instruction reads a low half as signed. Flipping its top bit makes it a₀ − 2^15. To add the
// 2^15 back would take two more instructions, so it is left to the caller:
//
//   skewedProduct(a, w) ≡ (a − 2^15)·w − 1/2 modulo p.
import { pinned } from './lanes';
import { multiplyMod, reciprocal } from './modular';

/** The top bit of each low half. */
// @inline
export function flipper(): v128 {
  return pinned(i32x4.splat(0x8000));
}

/** The halves (−⌊p/2^16⌋, 1), which perform Montgomery's step. */
// @inline
export function reducer(p: u32): v128 {
  return pinned(i32x4.splat(0x10000 | (-(<i32>(p >> 16)) & 0xffff)));
}

/** From a signed word in [−2p, 2p) to (−p, p). The factor is as `storeHalves` writes it. */
// @inline
export function skewedProduct(a: v128, lows: v128, highs: v128, flip: v128, M: v128): v128 {
  const x = v128.xor(a, flip);
  const low = v128.xor(i32x4.dot_i16x8_s(x, lows), flip);
  return i32x4.add(i32x4.dot_i16x8_s(x, highs), i32x4.dot_i16x8_s(low, M));
}

/** The residue of least magnitude, as two signed halves. */
// @inline
function signedHalves(x: v128, P: v128): v128 {
  const flip = i32x4.splat(0x8000);
  const least = i32x4.sub(x, v128.and(P, i32x4.gt_s(i32x4.add(x, x), P)));
  return v128.xor(i32x4.add(least, flip), flip);
}

/** Writes the low halves of w·2^16 and w·2^32 at `lows`, and the high ones at `highs`. */
// @inline
export function storeHalves(lows: usize, highs: usize, w: v128, P: v128, R: v128): void {
  const shift = i32x4.splat(0x10000);
  const shifted = multiplyMod(w, shift, P, R);
  const first = signedHalves(shifted, P);
  const second = signedHalves(multiplyMod(shifted, shift, P, R), P);
  v128.store(lows, v128.shuffle<u16>(first, second, 0, 8, 2, 10, 4, 12, 6, 14));
  v128.store(highs, v128.shuffle<u16>(first, second, 1, 9, 3, 11, 5, 13, 7, 15));
}

/** `storeHalves` for the `bytes` of factors at `lows`, a multiple of 16. */
export function splitFactors(p: u32, bytes: usize, lows: usize, highs: usize): void {
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  for (let at: usize = 0; at < bytes; at += 16)
    storeHalves(lows + at, highs + at, v128.load(lows + at), P, R);
}
