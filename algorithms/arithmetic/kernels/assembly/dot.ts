// Dot products, one in each lane.
import { high, low, storeLanes } from './lanes';
import { MAX_TERMS, addMod, multiplyMod, reciprocal, reduceSum } from './modular';

/** Σ aᵢ·bᵢ over `terms` vectors that lie `aStep` and `bStep` bytes apart. A step may be negative. */
// @inline
export function sumOfProducts(
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  terms: usize,
  broadcastA: bool,
  P: v128,
  R: v128,
): v128 {
  let total = i32x4.splat(0);
  while (terms > 0) {
    let left = min(terms, MAX_TERMS);
    terms -= left;
    let wrapped = i32x4.splat(0);
    let sumLow = f64x2.splat(0);
    let sumHigh = f64x2.splat(0);
    do {
      const x = broadcastA ? v128.load32_splat(a) : v128.load(a);
      const y = v128.load(b);
      wrapped = i32x4.add(wrapped, i32x4.mul(x, y));
      sumLow = f64x2.add(sumLow, f64x2.mul(low(x), low(y)));
      sumHigh = f64x2.add(sumHigh, f64x2.mul(broadcastA ? low(x) : high(x), high(y)));
      a += aStep;
      b += bStep;
    } while (--left > 0);
    total = addMod(total, reduceSum(wrapped, sumLow, sumHigh, P, R), P);
  }
  return total;
}

/** The dot product of two contiguous vectors, in every lane. */
// @inline
function singleDot(a: usize, b: usize, terms: usize, P: v128, R: v128): v128 {
  const whole = (terms >> 2) << 4;
  const inTail = i32x4.gt_s(i32x4.splat(<i32>(terms & 3)), i32x4(0, 1, 2, 3));
  const tail = v128.and(multiplyMod(v128.load(a + whole), v128.load(b + whole), P, R), inTail);
  const four = addMod(sumOfProducts(a, 16, b, 16, terms >> 2, false, P, R), tail, P);
  const two = addMod(four, v128.shuffle<u32>(four, four, 2, 3, 0, 1), P);
  return addMod(two, v128.shuffle<u32>(two, two, 1, 0, 3, 2), P);
}

/** A row of `a` or `b` is `terms` pieces of `width` bytes; out = the sum of their products. */
export function dot(
  p: u32,
  rows: usize,
  width: usize,
  terms: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
): void {
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  for (let row: usize = 0; row < rows; row++) {
    if (width == 4) {
      storeLanes(out, singleDot(a, b, terms, P, R), 4);
    } else {
      for (let at: usize = 0; at < width; at += 16) {
        storeLanes(
          out + at,
          sumOfProducts(a + at, width, b + at, width, terms, false, P, R),
          width - at,
        );
      }
    }
    out += outStride;
    a += aStride;
    b += bStride;
  }
}
