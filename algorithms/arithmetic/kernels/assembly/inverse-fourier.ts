// The inverse of fourier.ts: the same levels backwards, with the inverse roots. Values stay in
// [0, 2p) between levels.
import {
  centred,
  correctionOf,
  correctionsAfter,
  difference,
  fourCorrections,
  enter,
  lift,
  residueOf,
  storeFactor,
  twist,
  constantJ,
  constantK,
  unsigned,
} from './butterflies';
import { CACHED_BYTES } from './fourier';
import { evens, odds, pinned, storeLanes, storeTransposed } from './lanes';
import { plus, shrink } from './lazy';

/** 1/size, as `twist` takes it. */
const SCALE = memory.data(32, 16);

/** A vector of a row, which enters the transform here if `first`. */
// @inline
function take(at: usize, first: bool, corrections: usize, row: usize): v128 {
  return first ? enter(v128.load(at), correctionOf(corrections, row, true)) : v128.load(at);
}

// @inline
function radix2(
  first: bool,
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
  const corrections = correctionsAfter(roots, companions) + k * 8;
  for (let at: usize = 0; at < span; at += 16) {
    const x = take(data + at, first, corrections, 0);
    const y = take(data + at + span, first, corrections, 1);
    const bytes = first ? span - at : 16;
    storeLanes(data + at, shrink(plus(x, y, P), P), bytes);
    storeLanes(data + at + span, lift(twist(difference(x, y, P), w, c, J, K), P), bytes);
  }
}

// @inline
function radix4(
  first: bool,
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
      const x0 = take(at, first, corrections, 0),
        x1 = take(at + span, first, corrections, 1);
      const y1 = twist(difference(x0, x1, P), wEven, cEven, J, K);
      const y0 = shrink(plus(x0, x1, P), P);
      const x2 = take(at + 2 * span, first, corrections, 2),
        x3 = take(at + 3 * span, first, corrections, 3);
      const y3 = twist(difference(x2, x3, P), wOdd, cOdd, J, K);
      const y2 = shrink(plus(x2, x3, P), P);
      const bytes = ragged ? stop - at : 16;
      storeLanes(at, shrink(plus(y0, y2, P), P), bytes);
      storeLanes(at + 2 * span, lift(twist(difference(y0, y2, P), w, c, J, K), P), bytes);
      storeLanes(at + span, unsigned(plus(y1, y3, P), P), bytes);
      storeLanes(at + 3 * span, lift(twist(difference(y1, y3, P), w, c, J, K), P), bytes);
    }
    data += 4 * span;
  }
}

function twoLevels(
  first: bool,
  p: u32,
  data: usize,
  span: usize,
  k: usize,
  blocks: usize,
  roots: usize,
  companions: usize,
): void {
  if (!first) radix4(false, false, p, data, span, k, blocks, roots, companions);
  else if ((span & 15) == 0) radix4(true, false, p, data, span, k, blocks, roots, companions);
  else radix4(true, true, p, data, span, k, blocks, roots, companions);
}

/** The first two levels of a single column: each lane takes a block of four words. */
function firstLevelsOfColumn(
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
    const corrections = correctionsAfter(roots, companions) + k * 16;
    const a = enter(v128.load(data), fourCorrections(corrections, 0)),
      b = enter(v128.load(data, 16), fourCorrections(corrections, 1)),
      e = enter(v128.load(data, 32), fourCorrections(corrections, 2)),
      f = enter(v128.load(data, 48), fourCorrections(corrections, 3));
    const x0 = evens(evens(a, b), evens(e, f));
    const x1 = evens(odds(a, b), odds(e, f));
    const x2 = odds(evens(a, b), evens(e, f));
    const x3 = odds(odds(a, b), odds(e, f));
    const w0 = v128.load(roots + k * 8),
      w1 = v128.load(roots + k * 8, 16);
    const c0 = v128.load(companions + k * 8),
      c1 = v128.load(companions + k * 8, 16);
    const y1 = twist(difference(x0, x1, P), evens(w0, w1), evens(c0, c1), J, K);
    const y3 = twist(difference(x2, x3, P), odds(w0, w1), odds(c0, c1), J, K);
    const y0 = shrink(plus(x0, x1, P), P);
    const y2 = shrink(plus(x2, x3, P), P);
    const w = v128.load(roots + k * 4);
    const c = v128.load(companions + k * 4);
    storeTransposed(
      data,
      shrink(plus(y0, y2, P), P),
      unsigned(plus(y1, y3, P), P),
      lift(twist(difference(y0, y2, P), w, c, J, K), P),
      lift(twist(difference(y1, y3, P), w, c, J, K), P),
    );
    data += 64;
  }
}

function restoreBlock(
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
    for (let part: usize = 0; part < parts; part++) {
      restoreBlock(p, data + part * span, rows / parts, width, k * parts + part, roots, companions);
    }
    if (rows == 2) radix2(true, p, data, span, k, roots, companions);
    else if (isOdd) radix2(false, p, data, span, k, roots, companions);
    else twoLevels(false, p, data, span, k, 1, roots, companions);
    return;
  }
  for (let blocks = rows >> 2, span = width; blocks > 0; blocks >>= 2, span <<= 2) {
    if (span == 4 && blocks >= 4)
      firstLevelsOfColumn(p, data, k * blocks, blocks, roots, companions);
    else twoLevels(span == width, p, data, span, k * blocks, blocks, roots, companions);
  }
}

/** The shortest transform has only its last level, so no other takes the corrections in. */
function enterTwoRows(data: usize, width: usize, corrections: usize): void {
  for (let row: usize = 0; row < 2; row++, data += width) {
    for (let at: usize = 0; at < width; at += 16)
      storeLanes(data + at, take(data + at, true, corrections, row), width - at);
  }
}

/**
 * Writes coefficients `from` to `from + rows` into the contiguous `out`, and destroys `data`. The
 * last level computes only those, and divides them by `size` ≥ 2.
 */
export function inverseFourier(
  p: u32,
  size: usize,
  width: usize,
  out: usize,
  from: usize,
  rows: usize,
  data: usize,
  table: usize,
  part: usize,
): void {
  const half = (size >> 1) * width;
  if (BY_HALVES && size == 2) enterTwoRows(data, width, correctionsAfter(table, table + part));
  restoreBlock(p, data, size >> 1, width, 0, table, table + part);
  restoreBlock(p, data + half, size >> 1, width, 1, table, table + part);

  const P = pinned(i32x4.splat(p));
  const J = constantJ(P);
  const K = constantK(p);
  storeFactor(SCALE, p - (p - 1) / <u32>size, p);
  const w = v128.load(SCALE);
  const c = v128.load(SCALE, 16);
  const start = from * width;
  const stop = start + rows * width;
  const lowerStop = min(stop, half);
  for (let at = start; at < lowerStop; at += 16) {
    const sum = plus(v128.load(data + at), v128.load(data + at + half), P);
    storeLanes(out + at - start, residueOf(twist(centred(sum, P), w, c, J, K), P), lowerStop - at);
  }
  for (let at = max(start, half); at < stop; at += 16) {
    const x = difference(v128.load(data + at - half), v128.load(data + at), P);
    storeLanes(out + at - start, residueOf(twist(x, w, c, J, K), P), stop - at);
  }
}
