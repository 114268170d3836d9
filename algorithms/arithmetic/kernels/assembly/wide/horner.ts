// Horner's rule. A tile of points advances together, so that no step waits for the one before it.
import { copyEntry, multiplyAdd } from './entries';
import { entrySize, limbsOf } from './modulus';
import { companionOf, multiplyHigh } from './two-limbs';

const TILE_POINTS: usize = 64;
const COMPANIONS = memory.data(<i32>TILE_POINTS * 8, 8);

/** value·x + c by Shoup's product, for r below 2^63. */
// @inline
function shoupStep(r: u64, value: u64, x: u64, companion: u64, c: u64): u64 {
  const product = value * x - multiplyHigh(value, companion) * r;
  const sum = min(product, product - r) + c;
  return min(sum, sum - r);
}

export function horner(
  m: usize,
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
  const size = entrySize(m);
  const r = load<u64>(limbsOf(m));
  const hasShoup = TWO_LIMBS && r >> 63 == 0;
  const own: usize = shared ? 0 : -1;
  for (let from: usize = 0; from < width; from += TILE_POINTS * size) {
    const tile = min(width - from, TILE_POINTS * size);
    const x = points + from;
    for (let at: usize = 0; hasShoup && at < tile; at += 8)
      store<u64>(COMPANIONS + at, companionOf(m, load<u64>(x + at)));
    for (let segment: usize = 0; segment < segments; segment++) {
      const values = out + segment * outStride + from;
      const columns = coefficients + (from & own);
      const first = columns + <usize>load<u32>(offsets + segment * 4) * stride;
      let row = columns + <usize>(load<u32>(offsets + segment * 4, 4) - 1) * stride;
      for (let at: usize = 0; at < tile; at += size) copyEntry(m, values + at, row + (at & own));
      while (row != first) {
        row -= stride;
        if (hasShoup) {
          for (let at: usize = 0; at < tile; at += 8) {
            const c = load<u64>(row + (at & own));
            store<u64>(
              values + at,
              shoupStep(
                r,
                load<u64>(values + at),
                load<u64>(x + at),
                load<u64>(COMPANIONS + at),
                c,
              ),
            );
          }
        } else {
          for (let at: usize = 0; at < tile; at += size)
            multiplyAdd(m, values + at, values + at, x + at, row + (at & own));
        }
      }
    }
  }
}
