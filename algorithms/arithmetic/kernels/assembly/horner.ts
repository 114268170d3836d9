// Horner's rule with one point in each lane. A step waits about five times as long for its result
// as it takes to issue, so up to eight vectors of points advance together.
import { storeLanes } from './lanes';
import { plus, settle, shrink, times } from './lazy';
import { companionOf, reciprocal } from './modular';

/** The 32 points in hand, then their companions. */
const POINTS = memory.data(256, 16);

// @inline
function coefficient(row: usize, chain: usize, shared: bool): v128 {
  return shared ? v128.load32_splat(row) : v128.load(row + chain * 16);
}

// @inline
function step(value: v128, chain: usize, addend: v128, P: v128, R: v128): v128 {
  const point = POINTS + chain * 16;
  return plus(times(value, v128.load(point), v128.load(point, 128), P, R), addend, P);
}

// @inline
function finish(out: usize, chain: usize, value: v128, width: usize, P: v128): void {
  if (chain * 16 < width)
    storeLanes(out + chain * 16, settle(shrink(value, P), P), width - chain * 16);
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
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  for (let segment: usize = 0; segment < segments; segment++) {
    const first = coefficients + <usize>load<u32>(offsets + segment * 4) * stride;
    let row = coefficients + <usize>(load<u32>(offsets + segment * 4, 4) - 1) * stride;
    let v0 = coefficient(row, 0, shared);
    let v1 = coefficient(row, 1, shared);
    let v2 = coefficient(row, 2, shared);
    let v3 = coefficient(row, 3, shared);
    let v4 = coefficient(row, 4, shared);
    let v5 = coefficient(row, 5, shared);
    let v6 = coefficient(row, 6, shared);
    let v7 = coefficient(row, 7, shared);
    while (row != first) {
      row -= stride;
      const c = coefficient(row, 0, shared);
      v0 = step(v0, 0, c, P, R);
      v1 = step(v1, 1, shared ? c : coefficient(row, 1, false), P, R);
      if (chains > 2) v2 = step(v2, 2, shared ? c : coefficient(row, 2, false), P, R);
      if (chains > 2) v3 = step(v3, 3, shared ? c : coefficient(row, 3, false), P, R);
      if (chains > 4) v4 = step(v4, 4, shared ? c : coefficient(row, 4, false), P, R);
      if (chains > 4) v5 = step(v5, 5, shared ? c : coefficient(row, 5, false), P, R);
      if (chains > 6) v6 = step(v6, 6, shared ? c : coefficient(row, 6, false), P, R);
      if (chains > 6) v7 = step(v7, 7, shared ? c : coefficient(row, 7, false), P, R);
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
    for (let lane: usize = 0; lane < left; lane += 4) {
      const point = load<u32>(points + at + lane);
      store<u32>(POINTS + lane, point);
      store<u32>(POINTS + lane, companionOf(point, p), 128);
    }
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
