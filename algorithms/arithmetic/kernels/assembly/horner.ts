// Horner's rule with one point in each lane. A step waits about five times as long for its result
// as it takes to issue, so up to eight vectors of points advance together.
//
// With BY_HALVES a value is held plus 2^15, and each coefficient brings the 2^15 + 1/2 that a skewed
// product lacks.
import { twist, constantJ, constantK, unsigned } from './butterflies';
import { storeHalves } from './halves';
import { pinned, storeLanes } from './lanes';
import { plus, settle } from './lazy';
import { addMod, companionOf, reciprocal } from './modular';

/** The 32 points in hand, then the second word that `twist` takes for each. */
const POINTS = memory.data(256, 16);

const SKEW: i32 = BY_HALVES ? 1 << 15 : 0;

// @inline
function coefficient(row: usize, chain: usize, shared: bool): v128 {
  return shared ? v128.load32_splat(row) : v128.load(row + chain * 16);
}

// @inline
function leading(row: usize, chain: usize, shared: bool): v128 {
  return i32x4.add(coefficient(row, chain, shared), i32x4.splat(SKEW));
}

// @inline
function addend(row: usize, chain: usize, shared: bool, lack: v128, P: v128): v128 {
  const c = coefficient(row, chain, shared);
  return BY_HALVES ? addMod(c, lack, P) : c;
}

// @inline
function step(value: v128, chain: usize, c: v128, P: v128, J: v128, K: v128): v128 {
  const point = POINTS + chain * 16;
  return plus(twist(value, v128.load(point), v128.load(point, 128), J, K), c, P);
}

// @inline
function finish(out: usize, chain: usize, value: v128, width: usize, P: v128): void {
  const reduced = settle(unsigned(i32x4.sub(value, i32x4.splat(SKEW)), P), P);
  if (chain * 16 < width) storeLanes(out + chain * 16, reduced, width - chain * 16);
}

/** Takes `bytes` of points in hand. */
function takePoints(p: u32, points: usize, bytes: usize): void {
  if (BY_HALVES) {
    const R = reciprocal(p);
    for (let at: usize = 0; at < bytes; at += 16)
      storeHalves(POINTS + at, POINTS + at + 128, v128.load(points + at), i32x4.splat(p), R);
    return;
  }
  for (let at: usize = 0; at < bytes; at += 4) {
    const point = load<u32>(points + at);
    store<u32>(POINTS + at, point);
    store<u32>(POINTS + at, companionOf(point, p), 128);
  }
}

/** Inlined with constant `chains` (2, 4, 6 or 8) and `shared`. */
// @inline
function runChains(
  chains: i32,
  shared: bool,
  p: u32,
  width: usize,
  segments: usize,
  offsets: usize,
  out: usize,
  outStride: usize,
  coefficients: usize,
  stride: usize,
): void {
  const P = pinned(i32x4.splat(p));
  const J = constantJ(P);
  const K = constantK(p);
  const lack = pinned(i32x4.splat((SKEW + (p + 1) / 2) % p));
  for (let segment: usize = 0; segment < segments; segment++) {
    const first = coefficients + <usize>load<u32>(offsets + segment * 4) * stride;
    let row = coefficients + <usize>(load<u32>(offsets + segment * 4, 4) - 1) * stride;
    let v0 = leading(row, 0, shared);
    let v1 = leading(row, 1, shared);
    let v2 = leading(row, 2, shared);
    let v3 = leading(row, 3, shared);
    let v4 = leading(row, 4, shared);
    let v5 = leading(row, 5, shared);
    let v6 = leading(row, 6, shared);
    let v7 = leading(row, 7, shared);
    while (row != first) {
      row -= stride;
      const c = addend(row, 0, shared, lack, P);
      v0 = step(v0, 0, c, P, J, K);
      v1 = step(v1, 1, shared ? c : addend(row, 1, false, lack, P), P, J, K);
      if (chains > 2) v2 = step(v2, 2, shared ? c : addend(row, 2, false, lack, P), P, J, K);
      if (chains > 2) v3 = step(v3, 3, shared ? c : addend(row, 3, false, lack, P), P, J, K);
      if (chains > 4) v4 = step(v4, 4, shared ? c : addend(row, 4, false, lack, P), P, J, K);
      if (chains > 4) v5 = step(v5, 5, shared ? c : addend(row, 5, false, lack, P), P, J, K);
      if (chains > 6) v6 = step(v6, 6, shared ? c : addend(row, 6, false, lack, P), P, J, K);
      if (chains > 6) v7 = step(v7, 7, shared ? c : addend(row, 7, false, lack, P), P, J, K);
    }
    finish(out, 0, v0, width, P);
    finish(out, 1, v1, width, P);
    if (chains > 2) finish(out, 2, v2, width, P);
    if (chains > 2) finish(out, 3, v3, width, P);
    if (chains > 4) finish(out, 4, v4, width, P);
    if (chains > 4) finish(out, 5, v5, width, P);
    if (chains > 6) finish(out, 6, v6, width, P);
    if (chains > 6) finish(out, 7, v7, width, P);
    out += outStride;
  }
}

/**
 * Row s of `out` gets the values of the polynomial in rows offsets[s] to offsets[s + 1] of
 * `coefficients`. If `shared`, all points have the same coefficients; otherwise each has a column.
 */
export function horner(
  p: u32,
  width: usize,
  points: usize,
  segments: usize,
  offsets: usize,
  out: usize,
  outStride: usize,
  coefficients: usize,
  stride: usize,
  shared: bool,
): void {
  for (let at: usize = 0; at < width; at += 128) {
    const left = min(width - at, 128);
    takePoints(p, points + at, left);
    const to = out + at;
    if (!shared)
      runChains(8, false, p, left, segments, offsets, to, outStride, coefficients + at, stride);
    else if (left > 96)
      runChains(8, true, p, left, segments, offsets, to, outStride, coefficients, stride);
    else if (left > 64)
      runChains(6, true, p, left, segments, offsets, to, outStride, coefficients, stride);
    else if (left > 32)
      runChains(4, true, p, left, segments, offsets, to, outStride, coefficients, stride);
    else runChains(2, true, p, left, segments, offsets, to, outStride, coefficients, stride);
  }
}
