// Operations on single entries, in the form that the binary is compiled for.
import { addMany, subtractMany, sumOfProductsMany } from './many-limbs';
import { entrySize } from './modulus';
import { addTwo, multiplyAddTwo, subtractTwo, sumOfProductsTwo } from './two-limbs';

// @inline
export function copyEntry(m: usize, out: usize, a: usize): void {
  if (TWO_LIMBS) store<u64>(out, load<u64>(a));
  else for (let at: usize = 0; at < entrySize(m); at += 4) store<u32>(out + at, load<u32>(a + at));
}

// @inline
export function addEntries(m: usize, out: usize, a: usize, b: usize): void {
  if (TWO_LIMBS) store<u64>(out, addTwo(m, load<u64>(a), load<u64>(b)));
  else addMany(m, out, a, b);
}

// @inline
export function subtractEntries(m: usize, out: usize, a: usize, b: usize): void {
  if (TWO_LIMBS) store<u64>(out, subtractTwo(m, load<u64>(a), load<u64>(b)));
  else subtractMany(m, out, a, b);
}

/** out = a·b + c, where the address of c may be 0. */
// @inline
export function multiplyAdd(m: usize, out: usize, a: usize, b: usize, c: usize): void {
  if (TWO_LIMBS)
    store<u64>(out, multiplyAddTwo(m, load<u64>(a), load<u64>(b), c == 0 ? 0 : load<u64>(c)));
  else sumOfProductsMany(m, out, c, a, 0, entrySize(m), b, 0, 1);
}

/** out = Σ aᵢ·bᵢ, over entries `aStep` and `bStep` bytes apart. If `narrow`, each aᵢ is one word. */
// @inline
export function sumOfProducts(
  m: usize,
  out: usize,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  terms: usize,
  narrow: bool,
): void {
  if (TWO_LIMBS) store<u64>(out, sumOfProductsTwo(m, a, aStep, b, bStep, terms, narrow));
  else sumOfProductsMany(m, out, 0, a, aStep, narrow ? 4 : entrySize(m), b, bStep, terms);
}
