// The inner loops of the matrix product for moduli below 2^30, on 15-bit limbs.
//
// An entry of B is b₀ + 2^15·b₁. An entry a of A comes with a′ = 2^15·a mod p, so that
// a·b ≡ a·b₀ + a′·b₁. With a and a′ in limbs too, that is 2^15·H + L, where H and L are each one
// instruction on 16-bit halves. Four terms of H or of L fit in a word. Longer sums wrap around, and
// a third sum of their leading bits restores what was lost: five instructions for four products.
import { high, low, pinned } from './lanes';
import { MAX_TERMS, emit, multiplyMod, reciprocal, residue } from './modular';

/** A strip has this many rows of A, and stays in the first-level cache. */
export const STRIP_ROWS: usize = 8;
/** The bytes of B that a tile spans. */
const TILE: usize = 32;
/** For each entry, the low limbs of −a and −a′, then their high limbs. */
const STRIP_ROW: usize = MAX_TERMS * 8;
const STRIP = memory.data(<i32>(STRIP_ROWS * STRIP_ROW), 64);
/** The bytes of each row of the strip that are in use. */
const USED = memory.data(<i32>(STRIP_ROWS * 4), 16);

// @inline
export function panelBytes(depth: usize, width: usize): usize {
  return depth * ((width + TILE - 1) & ~(TILE - 1));
}

/** The two limbs of x or of x − p, each plus 2^14, which puts it in [0, 2^15). */
// @inline
function biasedLimbs(x: v128, P: v128): v128 {
  const bias = (1 << 29) + (1 << 14);
  const isLarge = i32x4.gt_s(x, i32x4.splat((1 << 30) - bias - 1));
  const biased = i32x4.sub(i32x4.add(x, i32x4.splat(bias)), v128.and(P, isLarge));
  return i32x4.add(biased, v128.and(biased, i32x4.splat(~0x7fff)));
}

/** Packs a tile's columns at a time, top to bottom. Limbs lie in [−2^14, 2^14). */
export function packPanel(
  panel: usize,
  b: usize,
  stride: usize,
  depth: usize,
  width: usize,
  p: u32,
): void {
  const P = i32x4.splat(p);
  const bias = i16x8.splat(1 << 14);
  for (let at: usize = 0; at < width; at += TILE) {
    for (let row: usize = 0, from = b + at; row < depth; row++, from += stride) {
      v128.store(panel, i16x8.sub(biasedLimbs(v128.load(from), P), bias));
      v128.store(panel, i16x8.sub(biasedLimbs(v128.load(from, 16), P), bias), 16);
      panel += TILE;
    }
  }
}

/** Negated limbs lie in (−2^14, 2^14], so that no eight products add up to 2^31. */
export function packRow(p: u32, row: usize, entries: usize, length: usize): void {
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  const shift = i32x4.splat((1 << 15) % p);
  const bias = i16x8.splat(1 << 14);
  const to = STRIP + row * STRIP_ROW;
  store<u32>(USED + row * 4, length * 8);
  for (let at: usize = 0; at < length * 4; at += 16) {
    const words = v128.load(entries + at);
    const a = i16x8.sub(bias, biasedLimbs(words, P));
    const shifted = i16x8.sub(bias, biasedLimbs(multiplyMod(words, shift, P, R), P));
    v128.store(to + 2 * at, v128.shuffle<u16>(a, shifted, 0, 8, 1, 9, 2, 10, 3, 11));
    v128.store(to + 2 * at, v128.shuffle<u16>(a, shifted, 4, 12, 5, 13, 6, 14, 7, 15), 16);
  }
}

/** −S mod p, for S = 2^15·H + L, from H and L modulo 2^32 and from `top`, which is about S/2^22. */
// @inline
function negatedSum(H: v128, L: v128, top: v128, P: v128, R: v128, topR: v128): v128 {
  const wrapped = i32x4.neg(i32x4.add(i32x4.shl(H, 15), L));
  const rest = i32x4.add(wrapped, i32x4.shl(top, 22));
  return residue(
    wrapped,
    f64x2.sub(f64x2.mul(low(rest), R), f64x2.mul(low(top), topR)),
    f64x2.sub(f64x2.mul(high(rest), R), f64x2.mul(high(top), topR)),
    P,
  );
}

// @inline
function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(a, b));
}

/** (2^15·h + l)/2^22, too small by less than 2. */
// @inline
function leadingBits(h: v128, l: v128): v128 {
  return i32x4.add(i32x4.shr_s(h, 7), i32x4.shr_s(l, 22));
}

/** The first `rows` packed rows times the panel. */
export function multiplyStrip(
  p: u32,
  rows: usize,
  panel: usize,
  panelDepth: usize,
  width: usize,
  out: usize,
  outStride: usize,
  accumulate: bool,
): void {
  const R = reciprocal(p);
  const topR = pinned(f64x2.mul(R, f64x2.splat(4194304.0)));
  const P = pinned(i32x4.splat(p));
  for (let at: usize = 0; at < width; at += TILE, panel += panelDepth * TILE) {
    for (let row: usize = 0; row < rows; row++) {
      let a = STRIP + row * STRIP_ROW;
      const end = a + <usize>load<u32>(USED + row * 4);
      const zero = i32x4.splat(0);
      // prettier-ignore
      let H0 = zero, L0 = zero, top0 = zero, H1 = zero, L1 = zero, top1 = zero;
      for (let b = panel; a < end; a += 32, b += 4 * TILE) {
        let aLow = v128.load32_splat(a),
          aHigh = v128.load32_splat(a, 4),
          b0 = v128.load(b),
          b1 = v128.load(b, 16);
        let l0 = i32x4.dot_i16x8_s(aLow, b0),
          h0 = i32x4.dot_i16x8_s(aHigh, b0);
        let l1 = i32x4.dot_i16x8_s(aLow, b1),
          h1 = i32x4.dot_i16x8_s(aHigh, b1);
        // These branches also keep V8 from loading everything first, which would spill registers.
        const left = end - a;
        do {
          if (left <= 8) break;
          aLow = v128.load32_splat(a, 8);
          aHigh = v128.load32_splat(a, 12);
          b0 = v128.load(b, 32);
          b1 = v128.load(b, 48);
          l0 = multiplyAdd(l0, aLow, b0);
          h0 = multiplyAdd(h0, aHigh, b0);
          l1 = multiplyAdd(l1, aLow, b1);
          h1 = multiplyAdd(h1, aHigh, b1);
          if (left <= 16) break;
          aLow = v128.load32_splat(a, 16);
          aHigh = v128.load32_splat(a, 20);
          b0 = v128.load(b, 64);
          b1 = v128.load(b, 80);
          l0 = multiplyAdd(l0, aLow, b0);
          h0 = multiplyAdd(h0, aHigh, b0);
          l1 = multiplyAdd(l1, aLow, b1);
          h1 = multiplyAdd(h1, aHigh, b1);
          if (left <= 24) break;
          aLow = v128.load32_splat(a, 24);
          aHigh = v128.load32_splat(a, 28);
          b0 = v128.load(b, 96);
          b1 = v128.load(b, 112);
          l0 = multiplyAdd(l0, aLow, b0);
          h0 = multiplyAdd(h0, aHigh, b0);
          l1 = multiplyAdd(l1, aLow, b1);
          h1 = multiplyAdd(h1, aHigh, b1);
        } while (false);
        H0 = i32x4.add(H0, h0);
        L0 = i32x4.add(L0, l0);
        top0 = i32x4.add(top0, leadingBits(h0, l0));
        H1 = i32x4.add(H1, h1);
        L1 = i32x4.add(L1, l1);
        top1 = i32x4.add(top1, leadingBits(h1, l1));
      }
      const to = out + row * outStride + at;
      const bytes = width - at;
      emit(to, negatedSum(H0, L0, top0, P, R, topR), bytes, accumulate, P);
      if (bytes > 16)
        emit(to + 16, negatedSum(H1, L1, top1, P, R, topR), bytes - 16, accumulate, P);
    }
  }
}
