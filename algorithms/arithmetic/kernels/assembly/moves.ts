// Moving runs of `bytes`, whatever they hold. A position counts in such runs.
import { storeLanes } from './lanes';

/** out[i] = source[positions[i]], or 0 where that is −1. */
export function gather(
  count: usize,
  out: usize,
  source: usize,
  positions: usize,
  bytes: usize,
): void {
  if (bytes == 4) {
    for (let at: usize = 0; at < count * 4; at += 4) {
      const position = load<i32>(positions + at);
      store<u32>(out + at, load<u32>(source + <usize>position * 4) & ~(position >> 31));
    }
    return;
  }
  for (const end = positions + 4 * count; positions < end; positions += 4, out += bytes) {
    const position = load<i32>(positions);
    const run = source + <usize>max(position, 0) * bytes;
    const absent = i32x4.splat(position >> 31);
    for (let at: usize = 0; at < bytes; at += 16)
      storeLanes(out + at, v128.andnot(v128.load(run + at), absent), bytes - at);
  }
}

/** target[positions[i]] = source[i], unless that position is −1. */
export function scatter(
  count: usize,
  target: usize,
  source: usize,
  positions: usize,
  bytes: usize,
): void {
  for (const end = positions + 4 * count; positions < end; positions += 4, source += bytes) {
    const position = load<i32>(positions);
    if (position < 0) continue;
    const run = target + <usize>position * bytes;
    for (let at: usize = 0; at < bytes; at += 16)
      storeLanes(run + at, v128.load(source + at), bytes - at);
  }
}
