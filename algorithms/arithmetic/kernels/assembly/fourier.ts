// The number-theoretic transform of the columns of a contiguous matrix.
//
// Block k of a level holds remainders modulo x^rows − w[k]², and splits into blocks 2k and 2k + 1
// of the next with the one root w[k]. So a butterfly spans whole rows, and the lanes are filled by
// neighbouring columns and rows alike. `roots` is the address of the w[k], and `companions` that of
// their companions for Shoup's product.
import { evens, odds, storeLanes, storeTransposed } from './lanes';
import { minus, plus, settle, shrink, times } from './lazy';
import { addMod, reciprocal, subtractMod } from './modular';

/** A block of at most this many bytes is finished level by level inside the first-level cache. */
export const CACHED_BYTES: usize = 16384;

// @inline
function leave(x: v128, last: bool, P: v128): v128 {
  return last ? settle(shrink(x, P), P) : x;
}

/** One level of block k, whose halves are `span` bytes each. */
function radix2(
  p: u32,
  data: usize,
  span: usize,
  k: usize,
  last: bool,
  roots: usize,
  companions: usize,
): void {
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  const w = v128.load32_splat(roots + k * 4);
  const c = v128.load32_splat(companions + k * 4);
  for (let at: usize = 0; at < span; at += 16) {
    const x = shrink(v128.load(data + at), P);
    const y = times(v128.load(data + at + span), w, c, P, R);
    storeLanes(data + at, leave(plus(x, y, P), last, P), span - at);
    storeLanes(data + at + span, leave(minus(x, y, P), last, P), span - at);
  }
}

/**
 * Two levels of `blocks` blocks from block k on, whose quarters are `span` bytes each. Only the
 * last levels can have a span that is no multiple of 16.
 */
// @inline
function radix4(
  last: bool,
  p: u32,
  data: usize,
  span: usize,
  k: usize,
  blocks: usize,
  roots: usize,
  companions: usize,
): void {
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  for (const end = k + blocks; k < end; k++) {
    const w = v128.load32_splat(roots + k * 4);
    const c = v128.load32_splat(companions + k * 4);
    const wEven = v128.load32_splat(roots + k * 8);
    const cEven = v128.load32_splat(companions + k * 8);
    const wOdd = v128.load32_splat(roots + k * 8, 4);
    const cOdd = v128.load32_splat(companions + k * 8, 4);
    const stop = data + span;
    for (let at = data; at < stop; at += 16) {
      const x2 = times(v128.load(at + 2 * span), w, c, P, R);
      const x3 = times(v128.load(at + 3 * span), w, c, P, R);
      const x0 = shrink(v128.load(at), P);
      const x1 = shrink(v128.load(at + span), P);
      const y1 = times(plus(x1, x3, P), wEven, cEven, P, R);
      const y3 = times(minus(x1, x3, P), wOdd, cOdd, P, R);
      const y0 = shrink(plus(x0, x2, P), P);
      const y2 = shrink(minus(x0, x2, P), P);
      const bytes = last ? stop - at : 16;
      storeLanes(at, leave(plus(y0, y1, P), last, P), bytes);
      storeLanes(at + span, leave(minus(y0, y1, P), last, P), bytes);
      storeLanes(at + 2 * span, leave(plus(y2, y3, P), last, P), bytes);
      storeLanes(at + 3 * span, leave(minus(y2, y3, P), last, P), bytes);
    }
    data += 4 * span;
  }
}

function innerLevels(
  p: u32,
  data: usize,
  span: usize,
  k: usize,
  blocks: usize,
  roots: usize,
  companions: usize,
): void {
  radix4(false, p, data, span, k, blocks, roots, companions);
}

/** The last two levels of a single column: each lane takes a block of four words. */
function lastLevelsOfColumn(
  p: u32,
  data: usize,
  k: usize,
  blocks: usize,
  roots: usize,
  companions: usize,
): void {
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  for (const end = k + blocks; k < end; k += 4) {
    const a = v128.load(data),
      b = v128.load(data, 16),
      e = v128.load(data, 32),
      f = v128.load(data, 48);
    const w = v128.load(roots + k * 4);
    const c = v128.load(companions + k * 4);
    const x2 = times(odds(evens(a, b), evens(e, f)), w, c, P, R);
    const x3 = times(odds(odds(a, b), odds(e, f)), w, c, P, R);
    const x0 = shrink(evens(evens(a, b), evens(e, f)), P);
    const x1 = shrink(evens(odds(a, b), odds(e, f)), P);
    const w0 = v128.load(roots + k * 8),
      w1 = v128.load(roots + k * 8, 16);
    const c0 = v128.load(companions + k * 8),
      c1 = v128.load(companions + k * 8, 16);
    const y1 = times(plus(x1, x3, P), evens(w0, w1), evens(c0, c1), P, R);
    const y3 = times(minus(x1, x3, P), odds(w0, w1), odds(c0, c1), P, R);
    const y0 = shrink(plus(x0, x2, P), P);
    const y2 = shrink(minus(x0, x2, P), P);
    storeTransposed(
      data,
      leave(plus(y0, y1, P), true, P),
      leave(minus(y0, y1, P), true, P),
      leave(plus(y2, y3, P), true, P),
      leave(minus(y2, y3, P), true, P),
    );
    data += 64;
  }
}

/** All levels of block k. */
function transformBlock(
  p: u32,
  data: usize,
  rows: usize,
  width: usize,
  k: usize,
  roots: usize,
  companions: usize,
): void {
  if (rows == 1) return;
  const isOdd = (ctz(rows) & 1) == 1;
  if (isOdd || (rows > 4 && rows * width > CACHED_BYTES)) {
    const parts: usize = isOdd ? 2 : 4;
    const span = (rows / parts) * width;
    if (isOdd) radix2(p, data, span, k, rows == 2, roots, companions);
    else innerLevels(p, data, span, k, 1, roots, companions);
    for (let part: usize = 0; part < parts; part++) {
      transformBlock(
        p,
        data + part * span,
        rows / parts,
        width,
        k * parts + part,
        roots,
        companions,
      );
    }
    return;
  }
  let blocks: usize = 1;
  for (let quarter = rows >> 2; quarter > 1; quarter >>= 2) {
    innerLevels(p, data, quarter * width, k * blocks, blocks, roots, companions);
    blocks <<= 2;
  }
  if (width == 4 && blocks >= 4) lastLevelsOfColumn(p, data, k * blocks, blocks, roots, companions);
  else radix4(true, p, data, width, k * blocks, blocks, roots, companions);
}

/**
 * Transforms the contiguous `input`, of at most `size` ≥ 2 rows, into `out`. The first level has
 * the root 1, and is a copy where the upper half of the input is absent. `table` holds size/2
 * roots, then their companions.
 */
export function fourier(
  p: u32,
  size: usize,
  width: usize,
  out: usize,
  input: usize,
  inputRows: usize,
  table: usize,
): void {
  const P = i32x4.splat(p);
  const half = (size >> 1) * width;
  const given = inputRows * width;
  const paired = given > half ? given - half : 0;
  for (let at: usize = 0; at < paired; at += 16) {
    const x = v128.load(input + at);
    const y = v128.load(input + half + at);
    storeLanes(out + at, addMod(x, y, P), paired - at);
    storeLanes(out + half + at, subtractMod(x, y, P), paired - at);
  }
  const present = min(given, half);
  for (let k: usize = 0; k < 2; k++) {
    const block = out + k * half;
    if (present > paired) memory.copy(block + paired, input + paired, present - paired);
    if (half > present) memory.fill(block + present, 0, half - present);
    transformBlock(p, block, size >> 1, width, k, table, table + size * 2);
  }
}
