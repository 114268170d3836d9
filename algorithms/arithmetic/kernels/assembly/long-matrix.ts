// The inner loops of the matrix product for moduli of 31 and 32 bits.
//
// Each entry is held twice, as a word and as a double (see modular.ts), so four multiply-adds take
// six instructions. A tile is 2 × 4 sums: V8 spills the registers of a larger or an unrolled one.
import { high, low } from './lanes';
import { MAX_TERMS, emit, reciprocal, residue } from './modular';

export const STRIP_ROWS: usize = 2;
/** Four words and their four doubles. */
const PACKED_VECTOR: usize = 48;
/** A column of a strip: for each of its two entries, the word and the double in every lane. */
const STRIP_COLUMN: usize = 64;
const STRIP = memory.data(<i32>(MAX_TERMS * STRIP_COLUMN), 64);

// @inline
export function panelBytes(depth: usize, width: usize): usize {
  return depth * ((width + 15) >> 4) * PACKED_VECTOR;
}

/** Packs four columns at a time, top to bottom. The doubles are divided by p. */
export function packPanel(
  panel: usize,
  b: usize,
  stride: usize,
  depth: usize,
  width: usize,
  p: u32,
): void {
  const R = reciprocal(p);
  for (let row: usize = 0; row < depth; row++) {
    let to = panel + row * PACKED_VECTOR;
    for (let at: usize = 0; at < width; at += 16) {
      const words = v128.load(b + at);
      v128.store(to, words);
      v128.store(to, f64x2.mul(low(words), R), 16);
      v128.store(to, f64x2.mul(high(words), R), 32);
      to += depth * PACKED_VECTOR;
    }
    b += stride;
  }
}

/** Packs `length` entries, then zeros up to `depth`. */
// @inline
export function packRow(row: usize, entries: usize, length: i32, depth: i32): void {
  let to = STRIP + row * 32;
  for (let k = 0; k < depth; k++) {
    const words = k < length ? v128.load32_splat(entries + <usize>k * 4) : i32x4.splat(0);
    v128.store(to, words);
    v128.store(to, low(words), 16);
    to += STRIP_COLUMN;
  }
}

/** The packed strip, of `rows` rows and `depth` columns, times the panel. */
export function multiplyStrip(
  p: u32,
  rows: usize,
  depth: usize,
  panel: usize,
  panelDepth: usize,
  width: usize,
  out: usize,
  outStride: usize,
  accumulate: bool,
): void {
  for (let at: usize = 0; at < width; at += 16) {
    const zero = i32x4.splat(0);
    let wrapped0 = zero,
      low0 = zero,
      high0 = zero;
    let wrapped1 = zero,
      low1 = zero,
      high1 = zero;
    const end = STRIP + depth * STRIP_COLUMN;
    for (let a = STRIP, b = panel; a < end; a += STRIP_COLUMN, b += PACKED_VECTOR) {
      const words = v128.load(b);
      wrapped0 = i32x4.add(wrapped0, i32x4.mul(words, v128.load(a)));
      wrapped1 = i32x4.add(wrapped1, i32x4.mul(words, v128.load(a, 32)));
      const bLow = v128.load(b, 16);
      const bHigh = v128.load(b, 32);
      const a0 = v128.load(a, 16);
      low0 = f64x2.add(low0, f64x2.mul(a0, bLow));
      high0 = f64x2.add(high0, f64x2.mul(a0, bHigh));
      const a1 = v128.load(a, 48);
      low1 = f64x2.add(low1, f64x2.mul(a1, bLow));
      high1 = f64x2.add(high1, f64x2.mul(a1, bHigh));
    }
    const P = i32x4.splat(p);
    const left = width - at;
    emit(out + at, residue(wrapped0, low0, high0, P), left, accumulate, P);
    if (rows > 1)
      emit(out + at + outStride, residue(wrapped1, low1, high1, P), left, accumulate, P);
    panel += panelDepth * PACKED_VECTOR;
  }
}
