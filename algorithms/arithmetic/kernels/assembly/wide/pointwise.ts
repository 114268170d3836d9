// Entry-by-entry operations on matrices. The output may be one of the inputs.
import { addEntries, multiplyAdd, subtractEntries, sumOfProducts } from './entries';
import { entrySize } from './modulus';

const enum Operation {
  Add,
  Subtract,
  Multiply,
  Scale,
  AddScaled,
}

// @inline
function eachEntry(
  operation: Operation,
  m: usize,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  factor: usize,
): void {
  for (; rows > 0; rows--, out += outStride, a += aStride, b += bStride) {
    for (let at: usize = 0; at < width; at += entrySize(m)) {
      if (operation == Operation.Add) addEntries(m, out + at, a + at, b + at);
      if (operation == Operation.Subtract) subtractEntries(m, out + at, a + at, b + at);
      if (operation == Operation.Multiply) multiplyAdd(m, out + at, a + at, b + at, 0);
      if (operation == Operation.Scale) multiplyAdd(m, out + at, a + at, factor, 0);
      if (operation == Operation.AddScaled) multiplyAdd(m, out + at, b + at, factor, a + at);
    }
  }
}

export function add(
  m: usize,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
): void {
  eachEntry(Operation.Add, m, rows, width, out, outStride, a, aStride, b, bStride, 0);
}

export function subtract(
  m: usize,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
): void {
  eachEntry(Operation.Subtract, m, rows, width, out, outStride, a, aStride, b, bStride, 0);
}

export function multiply(
  m: usize,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
): void {
  eachEntry(Operation.Multiply, m, rows, width, out, outStride, a, aStride, b, bStride, 0);
}

export function scale(
  m: usize,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  factor: usize,
): void {
  eachEntry(Operation.Scale, m, rows, width, out, outStride, a, aStride, b, bStride, factor);
}

export function addScaled(
  m: usize,
  rows: usize,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  factor: usize,
): void {
  eachEntry(Operation.AddScaled, m, rows, width, out, outStride, a, aStride, b, bStride, factor);
}

/** out[i] = Σₖ words[k][i]·factors[k], where `words` is `terms` contiguous rows of `count` words. */
export function combine(
  m: usize,
  count: usize,
  out: usize,
  words: usize,
  factors: usize,
  terms: usize,
): void {
  for (let i: usize = 0; i < count; i++) {
    sumOfProducts(
      m,
      out + i * entrySize(m),
      words + i * 4,
      count * 4,
      factors,
      entrySize(m),
      terms,
      true,
    );
  }
}
