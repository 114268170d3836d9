// Sums of products, each reduced once.
import { copyEntry, sumOfProducts } from './entries';
import { entrySize } from './modulus';

export function dot(
  m: usize,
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
  for (; rows > 0; rows--, out += outStride, a += aStride, b += bStride) {
    for (let at: usize = 0; at < width; at += entrySize(m)) {
      sumOfProducts(m, out + at, a + at, width, b + at, width, terms, false);
    }
  }
}

export function convolve(
  m: usize,
  from: i32,
  rows: i32,
  width: usize,
  out: usize,
  outStride: usize,
  a: usize,
  aStride: usize,
  aRows: i32,
  b: usize,
  bStride: usize,
  bRows: i32,
): void {
  for (let degree = from; degree < from + rows; degree++, out += outStride) {
    const first = max(0, degree - bRows + 1);
    const terms = <usize>(min(aRows, degree + 1) - first);
    const x = a + <usize>first * aStride;
    const y = b + <usize>(degree - first) * bStride;
    for (let at: usize = 0; at < width; at += entrySize(m)) {
      sumOfProducts(m, out + at, x + at, aStride, y + at, 0 - bStride, terms, false);
    }
  }
}

/** Room for one column of B. */
export function staircaseWorkspace(depth: usize, _width: usize, size: usize): usize {
  return depth * size;
}

export function multiplyStaircase(
  m: usize,
  rows: usize,
  depth: usize,
  width: usize,
  out: usize,
  outStride: usize,
  entries: usize,
  starts: usize,
  lengths: usize,
  b: usize,
  bStride: usize,
  column: usize,
): void {
  const size = entrySize(m);
  for (let at: usize = 0; at < width; at += size) {
    for (let k: usize = 0; k < depth; k++) copyEntry(m, column + k * size, b + k * bStride + at);
    for (let row: usize = 0; row < rows; row++) {
      const a = entries + <usize>load<u32>(starts + row * 4) * size;
      sumOfProducts(
        m,
        out + row * outStride + at,
        a,
        size,
        column,
        size,
        <usize>load<u32>(lengths + row * 4),
        false,
      );
    }
  }
}
