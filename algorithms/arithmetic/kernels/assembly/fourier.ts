// The number-theoretic transform of the columns of a contiguous matrix.
//
// Block k of a level holds remainders modulo x^rows − w[k]², and splits into blocks 2k and 2k + 1
// of the next with the one root w[k]. So a butterfly spans whole rows, and the lanes are filled by
// neighbouring columns and rows alike. `roots` is the address of the w[k], and `companions` that of
// the second word that `twist` takes for each.
import {
  correctionOf,
  correctionsAfter,
  difference,
  fourCorrections,
  leave,
  narrow,
  twist,
  constantJ,
  constantK,
} from './butterflies';
import { evens, odds, pinned, storeLanes, zipHigh, zipLow } from './lanes';
import { plus } from './lazy';
import { addMod, subtractMod } from './modular';

/** A block of at most this many bytes is finished level by level inside the first-level cache. */
export const CACHED_BYTES: usize = 16384;

/** Stores part of a row, which is final if `last`. */
// @inline
function put(at: usize, x: v128, bytes: usize, last: bool, correction: v128, P: v128): void {
  storeLanes(at, last ? leave(x, correction, P) : x, bytes);
}

/** One level of block k, whose halves are `span` bytes each, a multiple of 16 unless it is `last`. */
// @inline
function radix2(
  last: bool,
  p: u32,
  data: usize,
  span: usize,
  k: usize,
  roots: usize,
  companions: usize,
): void {
  const P = pinned(i32x4.splat(p));
  const J = constantJ(P);
  const K = constantK(p);
  const w = v128.load32_splat(roots + k * 4);
  const c = v128.load32_splat(companions + k * 4);
  const corrections = correctionsAfter(roots, companions);
  for (let at: usize = 0; at < span; at += 16) {
    const x = narrow(v128.load(data + at), P);
    const y = twist(v128.load(data + at + span), w, c, J, K);
    const bytes = last ? span - at : 16;
    put(data + at, plus(x, y, P), bytes, last, correctionOf(corrections, 2 * k, last), P);
    put(
      data + at + span,
      difference(x, y, P),
      bytes,
      last,
      correctionOf(corrections, 2 * k + 1, last),
      P,
    );
  }
}

/**
 * Two levels of `blocks` blocks from block k on, whose quarters are `span` bytes each. Only the
 * last levels can have a span that is no multiple of 16.
 */
// @inline
function radix4(
  last: bool,
  ragged: bool,
  p: u32,
  data: usize,
  span: usize,
  k: usize,
  blocks: usize,
  roots: usize,
  companions: usize,
): void {
  const P = pinned(i32x4.splat(p));
  const J = constantJ(P);
  const K = constantK(p);
  for (const end = k + blocks; k < end; k++) {
    const w = v128.load32_splat(roots + k * 4);
    const c = v128.load32_splat(companions + k * 4);
    const wEven = v128.load32_splat(roots + k * 8);
    const cEven = v128.load32_splat(companions + k * 8);
    const wOdd = v128.load32_splat(roots + k * 8, 4);
    const cOdd = v128.load32_splat(companions + k * 8, 4);
    const corrections = correctionsAfter(roots, companions) + k * 16;
    const stop = data + span;
    for (let at = data; at < stop; at += 16) {
      const x2 = twist(v128.load(at + 2 * span), w, c, J, K);
      const x3 = twist(v128.load(at + 3 * span), w, c, J, K);
      const x0 = narrow(v128.load(at), P);
      const x1 = narrow(v128.load(at + span), P);
      const y1 = twist(plus(x1, x3, P), wEven, cEven, J, K);
      const y3 = twist(difference(x1, x3, P), wOdd, cOdd, J, K);
      const y0 = narrow(plus(x0, x2, P), P);
      const y2 = narrow(difference(x0, x2, P), P);
      const bytes = ragged ? stop - at : 16;
      put(at, plus(y0, y1, P), bytes, last, correctionOf(corrections, 0, last), P);
      put(at + span, difference(y0, y1, P), bytes, last, correctionOf(corrections, 1, last), P);
      put(at + 2 * span, plus(y2, y3, P), bytes, last, correctionOf(corrections, 2, last), P);
      put(at + 3 * span, difference(y2, y3, P), bytes, last, correctionOf(corrections, 3, last), P);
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
  radix4(false, false, p, data, span, k, blocks, roots, companions);
}

function lastLevels(
  p: u32,
  data: usize,
  width: usize,
  k: usize,
  blocks: usize,
  roots: usize,
  companions: usize,
): void {
  if ((width & 15) == 0) radix4(true, false, p, data, width, k, blocks, roots, companions);
  else radix4(true, true, p, data, width, k, blocks, roots, companions);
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
  const P = pinned(i32x4.splat(p));
  const J = constantJ(P);
  const K = constantK(p);
  for (const end = k + blocks; k < end; k += 4) {
    const a = v128.load(data),
      b = v128.load(data, 16),
      e = v128.load(data, 32),
      f = v128.load(data, 48);
    const w = v128.load(roots + k * 4);
    const c = v128.load(companions + k * 4);
    const x2 = twist(odds(evens(a, b), evens(e, f)), w, c, J, K);
    const x3 = twist(odds(odds(a, b), odds(e, f)), w, c, J, K);
    const x0 = narrow(evens(evens(a, b), evens(e, f)), P);
    const x1 = narrow(evens(odds(a, b), odds(e, f)), P);
    const w0 = v128.load(roots + k * 8),
      w1 = v128.load(roots + k * 8, 16);
    const c0 = v128.load(companions + k * 8),
      c1 = v128.load(companions + k * 8, 16);
    const y1 = twist(plus(x1, x3, P), evens(w0, w1), evens(c0, c1), J, K);
    const y3 = twist(difference(x1, x3, P), odds(w0, w1), odds(c0, c1), J, K);
    const y0 = narrow(plus(x0, x2, P), P);
    const y2 = narrow(difference(x0, x2, P), P);
    const corrections = correctionsAfter(roots, companions) + k * 16;
    const z0 = plus(y0, y1, P),
      z1 = difference(y0, y1, P),
      z2 = plus(y2, y3, P),
      z3 = difference(y2, y3, P);
    const evenLow = zipLow(z0, z2),
      oddLow = zipLow(z1, z3),
      evenHigh = zipHigh(z0, z2),
      oddHigh = zipHigh(z1, z3);
    v128.store(data, leave(zipLow(evenLow, oddLow), fourCorrections(corrections, 0), P));
    v128.store(data, leave(zipHigh(evenLow, oddLow), fourCorrections(corrections, 1), P), 16);
    v128.store(data, leave(zipLow(evenHigh, oddHigh), fourCorrections(corrections, 2), P), 32);
    v128.store(data, leave(zipHigh(evenHigh, oddHigh), fourCorrections(corrections, 3), P), 48);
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
    if (rows == 2) radix2(true, p, data, span, k, roots, companions);
    else if (isOdd) radix2(false, p, data, span, k, roots, companions);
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
  else lastLevels(p, data, width, k * blocks, blocks, roots, companions);
}

/**
 * Transforms the contiguous `input`, of at most `size` ≥ 2 rows, into `out`. The first level has
 * the root 1, and is a copy where the upper half of the input is absent. `table` has three parts,
 * of which the first two have `part` bytes: see ../fourier-tables.ts.
 */
export function fourier(
  p: u32,
  size: usize,
  width: usize,
  out: usize,
  input: usize,
  inputRows: usize,
  table: usize,
  part: usize,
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
    transformBlock(p, block, size >> 1, width, k, table, table + part);
  }
}
