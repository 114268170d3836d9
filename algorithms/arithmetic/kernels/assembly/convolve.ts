// Schoolbook products of polynomials. A row holds one coefficient of each polynomial.
import { sumOfProducts } from './dot';
import { storeLanes } from './lanes';
import { reciprocal } from './modular';

/**
 * Rows `from` to `from + rows` of the products a·b, none past the degree. A single product
 * (`width` 4) takes four coefficients at a time; `out` and `b` are then contiguous, and `b` has
 * three zeros before and after it.
 */
export function convolve(
  p: u32,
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
  const P = i32x4.splat(p);
  const R = reciprocal(p);
  const step = width == 4 ? 4 : 1;
  for (let row = 0; row < rows; row += step) {
    const degree = from + row;
    const first = max(0, degree - bRows + 1);
    const terms = <usize>(min(aRows, degree + step) - first);
    const x = a + <usize>first * aStride;
    const y = b + <usize>(degree - first) * bStride;
    const target = out + <usize>row * outStride;
    if (width == 4) {
      storeLanes(
        target,
        sumOfProducts(x, aStride, y, 0 - bStride, terms, true, P, R),
        (<usize>(rows - row)) << 2,
      );
    } else {
      for (let at: usize = 0; at < width; at += 16) {
        storeLanes(
          target + at,
          sumOfProducts(x + at, aStride, y + at, 0 - bStride, terms, false, P, R),
          width - at,
        );
      }
    }
  }
}
