// Arithmetic modulo r of any number of limbs, on entries in memory. An output may be an input.
import { LOW, entrySize, limb, limbsOf, shiftOf, shiftedLimbsOf, workspaceOf } from './modulus';

/** out = a + b, and gives the carry. */
// @inline
function addLimbs(size: usize, out: usize, a: usize, b: usize): bool {
  let carry: u64 = 0;
  for (let at: usize = 0; at < size; at += 4) {
    carry += limb(a + at) + limb(b + at);
    store<u32>(out + at, <u32>carry);
    carry >>= 32;
  }
  return carry != 0;
}

/** out = a − b·factor, for a factor below 2^32, and gives what is to be borrowed. */
// @inline
function subtractLimbs(size: usize, out: usize, a: usize, b: usize, factor: u64): u64 {
  let borrow: u64 = 0;
  for (let at: usize = 0; at < size; at += 4) {
    const taken = limb(b + at) * factor + borrow;
    const difference = limb(a + at) - (taken & LOW);
    store<u32>(out + at, <u32>difference);
    borrow = (taken >> 32) + (difference >> 63);
  }
  return borrow;
}

export function subtractMany(m: usize, out: usize, a: usize, b: usize): void {
  if (subtractLimbs(entrySize(m), out, a, b, 1) != 0) addLimbs(entrySize(m), out, out, limbsOf(m));
}

export function addMany(m: usize, out: usize, a: usize, b: usize): void {
  const size = entrySize(m);
  if (!addLimbs(size, out, a, b)) {
    let at = size - 4;
    while (at > 0 && limb(out + at) == limb(limbsOf(m) + at)) at -= 4;
    if (limb(out + at) < limb(limbsOf(m) + at)) return;
  }
  subtractLimbs(size, out, out, limbsOf(m), 1);
}

/** out = addend + Σ aᵢ·bᵢ, reduced once. Each aᵢ has `aSize` bytes. The addend's address may be 0. */
export function sumOfProductsMany(
  m: usize,
  out: usize,
  addend: usize,
  a: usize,
  aStep: usize,
  aSize: usize,
  b: usize,
  bStep: usize,
  terms: usize,
): void {
  const size = entrySize(m);
  const shift = shiftOf(m);
  const length = aSize + size + 8;
  // Column by column, so that the sums stay in registers. Each limb is shifted as it is stored.
  let carry: u64 = 0,
    spill: u64 = 0;
  for (let column: usize = 0; column < length; column += 4) {
    let sum = carry + (addend != 0 && column < size ? limb(addend + column) : 0);
    let top = sum >> 32;
    const first: usize = column < size ? 0 : column - size + 4;
    const end = min(column + 4, aSize);
    if (terms == 1) {
      for (let at = first; at < end; at += 4) {
        const product = limb(a + at) * limb(b + column - at);
        sum += product;
        top += product >> 32;
      }
    } else {
      for (let at = first; at < end; at += 4) {
        let x = a + at,
          y = b + column - at;
        for (let left = terms; left > 0; left--, x += aStep, y += bStep) {
          const product = limb(x) * limb(y);
          sum += product;
          top += product >> 32;
        }
      }
    }
    carry = top + ((sum - (top << 32)) >> 32);
    spill |= (sum & LOW) << shift;
    store<u32>(workspaceOf(m) + column, <u32>spill);
    spill >>= 32;
  }
  reduceWorkspace(m, out, length);
}

/** Long division (Knuth's Algorithm D) of the shifted number in the workspace, whose top limb is small. */
// @inline
function reduceWorkspace(m: usize, out: usize, length: usize): void {
  const size = entrySize(m);
  const divisor = shiftedLimbsOf(m);
  const leading = limb(divisor + size - 4);
  const rest = workspaceOf(m);
  for (let window = rest + length - size - 4; window >= rest; window -= 4) {
    const head = load<u64>(window + size - 4);
    if (head < leading) continue;
    // The estimate is at most two above the true digit.
    const digit = min(head / leading, LOW);
    let top = (head >> 32) - subtractLimbs(size, window, window, divisor, digit);
    while (top != 0) top += u64(addLimbs(size, window, window, divisor));
  }
  store<u32>(rest + size, 0);
  for (let at: usize = 0; at < size; at += 4)
    store<u32>(out + at, <u32>(load<u64>(rest + at) >> shiftOf(m)));
}
