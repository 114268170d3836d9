// Arithmetic modulo r in [2^32, 2^64). WebAssembly has no 128-bit product, so one takes four of 64.
import { LOW, limb, limbsOf, reciprocalOf, shiftOf, shiftedLimbsOf } from './modulus';

// @inline
export function multiplyHigh(a: u64, b: u64): u64 {
  const cross = (a >> 32) * (b & LOW) + (((a & LOW) * (b & LOW)) >> 32);
  return (a >> 32) * (b >> 32) + (cross >> 32) + (((a & LOW) * (b >> 32) + (cross & LOW)) >> 32);
}

/** (high·2^64 + low) mod r, for high < r: Möller and Granlund's division by an invariant integer. */
// @inline
function remainder(m: usize, high: u64, low: u64): u64 {
  const shift = shiftOf(m);
  const divisor = load<u64>(shiftedLimbsOf(m));
  const u1 = (high << shift) | ((low >> 1) >> (63 - shift));
  const u0 = low << shift;
  const q0 = reciprocalOf(m) * u1 + u0;
  const q1 = multiplyHigh(reciprocalOf(m), u1) + u1 + u64(q0 < u0) + 1;
  let rest = u0 - q1 * divisor;
  rest += divisor & (0 - u64(rest > q0));
  if (rest >= divisor) rest -= divisor;
  return rest >> shift;
}

/** ⌊w·2^64 / r⌋, the companion of a fixed factor w < r < 2^63 in Shoup's product. */
// @inline
export function companionOf(m: usize, w: u64): u64 {
  const shifted = w << shiftOf(m);
  // The reciprocal is rounded down, so the estimate falls short by at most two.
  let quotient = multiplyHigh(reciprocalOf(m), shifted) + shifted;
  const r = load<u64>(limbsOf(m));
  // What is left of w·2^64 is below 3r, and may take a 65th bit until one r is taken off.
  if (w - multiplyHigh(quotient, r) - u64(quotient * r != 0) != 0) quotient++;
  while (0 - quotient * r >= r) quotient++;
  return quotient;
}

// @inline
export function subtractTwo(m: usize, a: u64, b: u64): u64 {
  return a - b + (load<u64>(limbsOf(m)) & (0 - u64(a < b)));
}

// @inline
export function addTwo(m: usize, a: u64, b: u64): u64 {
  return subtractTwo(m, a, load<u64>(limbsOf(m)) - b);
}

// @inline
export function multiplyAddTwo(m: usize, a: u64, b: u64, c: u64): u64 {
  const low = a * b + c;
  return remainder(m, multiplyHigh(a, b) + u64(low < c), low);
}

/** Σ aᵢ·bᵢ, reduced once. If `narrow`, each aᵢ is a single word. */
// @inline
export function sumOfProductsTwo(
  m: usize,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  terms: usize,
  narrow: bool,
): u64 {
  // For each power of 2^32, the wrapping sum of its partial products and the sum of their top halves.
  let sum0: u64 = 0,
    sum1: u64 = 0,
    sum2: u64 = 0;
  let top0: u64 = 0,
    top1: u64 = 0,
    top2: u64 = 0;
  for (; terms > 0; terms--, a += aStep, b += bStep) {
    const b0 = limb(b),
      b1 = limb(b + 4);
    const p00 = limb(a) * b0,
      p01 = limb(a) * b1;
    sum0 += p00;
    top0 += p00 >> 32;
    sum1 += p01;
    top1 += p01 >> 32;
    if (narrow) continue;
    const p10 = limb(a + 4) * b0,
      p11 = limb(a + 4) * b1;
    sum1 += p10;
    top1 += p10 >> 32;
    sum2 += p11;
    top2 += p11 >> 32;
  }
  const column0 = sum0 - (top0 << 32);
  const column1 = sum1 - (top1 << 32) + top0 + (column0 >> 32);
  const column2 = sum2 - (top2 << 32) + top1 + (column1 >> 32);
  const column3 = top2 + (column2 >> 32);
  const middle = (column3 << 32) | (column2 & LOW);
  const isSmall = column3 >> 32 == 0 && middle < load<u64>(limbsOf(m));
  const high = isSmall ? middle : remainder(m, column3 >> 32, middle);
  return remainder(m, high, (column1 << 32) | (column0 & LOW));
}
