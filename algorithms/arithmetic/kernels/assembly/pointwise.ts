// Entry-by-entry operations on matrices. The output may be one of the inputs.
import { highUnsigned, lowUnsigned, pinned, storeLanes } from './lanes';
import { addMod, multiplyMod, reciprocal, residue, subtractMod } from './modular';

const enum Operation {
  Copy,
  Add,
  Subtract,
  Multiply,
  Scale,
  AddScaled,
}

/** x·c for any word x, reduced or not. `ratio` is c/p. */
// @inline
function scaled(x: v128, c: v128, ratio: v128, P: v128): v128 {
  const ratioLow = f64x2.mul(lowUnsigned(x), ratio);
  return residue(i32x4.mul(x, c), ratioLow, f64x2.mul(highUnsigned(x), ratio), P);
}

/** Inlined with a constant `operation`, so that each export is one plain loop. */
// @inline
function each(
  operation: Operation,
  p: u32,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  factor: u32,
): void {
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  const c = i32x4.splat(factor);
  const ratio = pinned(f64x2.splat(<f64>factor / <f64>p));
  for (let row: usize = 0; row < rows; row++) {
    for (let at: usize = 0; at < width; at += 16) {
      let x = v128.load(a + at);
      if (operation == Operation.Add) x = addMod(x, v128.load(b + at), P);
      if (operation == Operation.Subtract) x = subtractMod(x, v128.load(b + at), P);
      if (operation == Operation.Multiply) x = multiplyMod(x, v128.load(b + at), P, R);
      if (operation == Operation.Scale) x = scaled(x, c, ratio, P);
      if (operation == Operation.AddScaled)
        x = addMod(x, scaled(v128.load(b + at), c, ratio, P), P);
      storeLanes(out + at, x, width - at);
    }
    out += outStride;
    a += aStride;
    b += bStride;
  }
}

export function copy(
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
): void {
  each(Operation.Copy, 1, rows, width, out, outStride, a, aStride, 0, 0, 0);
}

export function add(
  p: u32,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
): void {
  each(Operation.Add, p, rows, width, out, outStride, a, aStride, b, bStride, 0);
}

export function subtract(
  p: u32,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
): void {
  each(Operation.Subtract, p, rows, width, out, outStride, a, aStride, b, bStride, 0);
}

export function multiply(
  p: u32,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
): void {
  each(Operation.Multiply, p, rows, width, out, outStride, a, aStride, b, bStride, 0);
}

/** out = a·factor. The entries of `a` may be any words. */
export function scale(
  p: u32,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  _b: usize,
  _bStride: usize,
  factor: u32,
): void {
  each(Operation.Scale, p, rows, width, out, outStride, a, aStride, 0, 0, factor);
}

/** out = a + b·factor. The entries of `b` may be any words. */
export function addScaled(
  p: u32,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  factor: u32,
): void {
  each(Operation.AddScaled, p, rows, width, out, outStride, a, aStride, b, bStride, factor);
}
