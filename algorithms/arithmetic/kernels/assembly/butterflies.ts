// The steps of a butterfly: those of lazy.ts, or with BY_HALVES those of halves.ts on signed words.
//
// A skewed product is off by an amount that depends on its root alone. So a transform made of them
// is the true one plus a fixed vector, which the table's third part cancels, a word for each row.
// The ranges below are those with BY_HALVES.
import { flipper, reducer, skewedProduct, storeHalves } from './halves';
import { minus, settle, shrink, times } from './lazy';
import { companionOf, reciprocal, trim } from './modular';

/** The last two arguments of `twist`. */
// @inline
export function constantJ(P: v128): v128 {
  return BY_HALVES ? flipper() : P;
}

// @inline
export function constantK(p: u32): v128 {
  return BY_HALVES ? reducer(p) : reciprocal(p);
}

/** The three parts of a table follow each other. */
// @inline
export function correctionsAfter(roots: usize, companions: usize): usize {
  return 2 * companions - roots;
}

/** [−2p, 2p) × a root → (−p, p). */
// @inline
export function twist(a: v128, w: v128, companion: v128, J: v128, K: v128): v128 {
  return BY_HALVES ? skewedProduct(a, w, companion, J, K) : times(a, w, companion, J, K);
}

// @inline
export function difference(a: v128, b: v128, P: v128): v128 {
  return BY_HALVES ? i32x4.sub(a, b) : minus(a, b, P);
}

/** [−2p, 2p) → [0, 2p). */
// @inline
export function unsigned(a: v128, P: v128): v128 {
  return BY_HALVES ? i32x4.min_u(a, i32x4.add(a, i32x4.add(P, P))) : shrink(a, P);
}

/** [−2p, 2p) → [−p, p). */
// @inline
export function narrow(a: v128, P: v128): v128 {
  return BY_HALVES ? i32x4.sub(unsigned(a, P), P) : shrink(a, P);
}

/** (−p, p) → [0, 2p). */
// @inline
export function lift(a: v128, P: v128): v128 {
  return BY_HALVES ? i32x4.add(a, P) : a;
}

/** [0, 4p) → [−2p, 2p). */
// @inline
export function centred(a: v128, P: v128): v128 {
  return BY_HALVES ? i32x4.sub(a, i32x4.add(P, P)) : a;
}

/** (−p, p) → [0, p). */
// @inline
export function residueOf(a: v128, P: v128): v128 {
  return BY_HALVES ? i32x4.min_u(a, i32x4.add(a, P)) : settle(a, P);
}

/** Writes the two vectors by which `twist` multiplies every lane by w. */
export function storeFactor(address: usize, w: u32, p: u32): void {
  if (BY_HALVES) {
    storeHalves(address, address + 16, i32x4.splat(w), i32x4.splat(p), reciprocal(p));
  } else {
    v128.store(address, i32x4.splat(w));
    v128.store(address, i32x4.splat(companionOf(w, p)), 16);
  }
}

/** The way into an inverse transform: [0, p) → [0, 2p). */
// @inline
export function enter(a: v128, correction: v128): v128 {
  return BY_HALVES ? i32x4.add(a, correction) : a;
}

/** The way out of a forward transform: [−2p, 2p) → [0, p). */
// @inline
export function leave(a: v128, correction: v128, P: v128): v128 {
  if (!BY_HALVES) return settle(shrink(a, P), P);
  return trim(shrink(i32x4.add(unsigned(a, P), correction), P), P);
}

/** The corrections of four rows of a single column. */
// @inline
export function fourCorrections(corrections: usize, vector: usize): v128 {
  return BY_HALVES ? v128.load(corrections + vector * 16) : i32x4.splat(0);
}

/** The correction of one row in every lane, if it is `needed`. */
// @inline
export function correctionOf(corrections: usize, row: usize, needed: bool): v128 {
  return BY_HALVES && needed ? v128.load32_splat(corrections + row * 4) : i32x4.splat(0);
}
