// Finding entries of `size` bytes.

export function findUpTo(count: usize, out: usize, entries: usize, last: u32, size: usize): usize {
  let found: usize = 0;
  for (let position: usize = 0; position < count; position++, entries += size) {
    let upper: u32 = 0;
    for (let at: usize = 4; at < size; at += 4) upper |= load<u32>(entries + at);
    if (upper == 0 && load<u32>(entries) <= last) store<u32>(out + 4 * found++, position);
  }
  return found;
}
