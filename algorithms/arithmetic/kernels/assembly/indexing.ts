// Finding single words, and subtracting from scattered rows.
import { storeLanes } from './lanes';
import { subtractMod } from './modular';

/** Subtracts each run of `bytes` in `terms` from the run of `target` at its position, unless that is −1. */
export function subtractAt(
  p: u32,
  count: usize,
  target: usize,
  terms: usize,
  positions: usize,
  bytes: usize,
): void {
  const P = i32x4.splat(p);
  for (const end = positions + 4 * count; positions < end; positions += 4, terms += bytes) {
    const position = load<i32>(positions);
    if (position < 0) continue;
    const run = target + <usize>position * bytes;
    if (bytes == 4) {
      const x = load<u32>(run),
        y = load<u32>(terms);
      store<u32>(run, x - y + select<u32>(p, 0, x < y));
      continue;
    }
    for (let at: usize = 0; at < bytes; at += 16)
      storeLanes(run + at, subtractMod(v128.load(run + at), v128.load(terms + at), P), bytes - at);
  }
}

/** Lists the positions of the words in [0, last], and gives how many they are. Few are expected. */
export function findUpTo(count: usize, out: usize, words: usize, last: u32): usize {
  const lasts = i32x4.splat(last);
  let found: usize = 0;
  for (let at: usize = 0; at < count; at += 4) {
    if (!v128.any_true(i32x4.le_u(v128.load(words + at * 4), lasts))) continue;
    for (let position = at; position < min(at + 4, count); position++) {
      if (load<u32>(words + position * 4) <= last) store<u32>(out + 4 * found++, position);
    }
  }
  return found;
}
