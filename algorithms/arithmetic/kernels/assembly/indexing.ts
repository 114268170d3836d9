// Moving and finding single words. Counts and positions are in words.

/** out[i] = source[positions[i]], or 0 where that is −1. */
export function gather(count: usize, out: usize, source: usize, positions: usize): void {
  for (let at: usize = 0; at < count * 4; at += 4) {
    const position = load<i32>(positions + at);
    store<u32>(out + at, load<u32>(source + <usize>position * 4) & ~(position >> 31));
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
