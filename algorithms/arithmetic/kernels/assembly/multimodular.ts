// The passes of a multimodular method over its points and coefficients. Counts are in entries.
import { highUnsigned, lowUnsigned, storeLanes } from './lanes';

/** Indices are made for this many points, and used while they are in the first-level cache. */
const TILE: usize = 2048;

/** out[j] = table[Σ points[i][j]·p^i], for `variables` rows of points, `stride` bytes apart. */
export function lookUp(
  p: u32,
  count: usize,
  out: usize,
  points: usize,
  stride: usize,
  variables: usize,
  table: usize,
  entryBytes: usize,
): void {
  const P = i32x4.splat(p);
  for (let from: usize = 0; from < count * 4; from += TILE * 4) {
    const to = min(count * 4, from + TILE * 4);
    for (let at = from; at < to; at += 16) {
      let row = points + at + (variables - 1) * stride;
      let index = v128.load(row);
      for (let left = variables; left > 1; left--) {
        row -= stride;
        index = i32x4.add(i32x4.mul(index, P), v128.load(row));
      }
      storeLanes(out + at, index, to - at);
    }
    const end = out + to;
    if (entryBytes == 1)
      for (let at = out + from; at < end; at += 4) store<u32>(at, load<u8>(table + load<u32>(at)));
    else if (entryBytes == 2)
      for (let at = out + from; at < end; at += 4)
        store<u32>(at, load<u16>(table + load<u32>(at) * 2));
    else
      for (let at = out + from; at < end; at += 4)
        store<u32>(at, load<u32>(table + load<u32>(at) * 4));
  }
}

/** out[positions[i]] += source[i], modulo p < 2^31. */
export function addAt(p: u32, count: usize, out: usize, positions: usize, source: usize): void {
  for (let at: usize = 0; at < count * 4; at += 4) {
    const to = out + <usize>load<u32>(positions + at) * 4;
    const sum = load<u32>(to) + load<u32>(source + at);
    store<u32>(to, min(sum, sum - p));
  }
}

/** sums[i] += words[i]/p, in doubles. `sums` has room for a multiple of four. */
export function addFractions(p: u32, count: usize, sums: usize, words: usize): void {
  const R = f64x2.splat(1.0 / <f64>p);
  for (let at: usize = 0; at < count * 4; at += 16) {
    const four = v128.load(words + at);
    const to = sums + 2 * at;
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(lowUnsigned(four), R)));
    v128.store(to, f64x2.add(v128.load(to, 16), f64x2.mul(highUnsigned(four), R)), 16);
  }
}
