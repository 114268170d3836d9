// The steps of a butterfly or of Horner's rule. Below 2^30 a word holds 4p, so values are left in
// the ranges named here and reduced late (Harvey's lazy butterflies). Larger moduli reduce at once.
import { addMod, multiplyMod, shoupProduct, subtractMod, trim } from './modular';

/** [0, 4p) × a fixed factor → [0, 2p). */
// @inline
export function times(a: v128, w: v128, companion: v128, P: v128, R: v128): v128 {
  if (MODULUS_BITS == 32) return multiplyMod(a, w, P, R);
  const product = shoupProduct(a, w, companion, P);
  return MODULUS_BITS == 30 ? product : trim(product, P);
}

/** [0, 2p) + [0, 2p) → [0, 4p). */
// @inline
export function plus(a: v128, b: v128, P: v128): v128 {
  return MODULUS_BITS == 30 ? i32x4.add(a, b) : addMod(a, b, P);
}

/** [0, 2p) − [0, 2p) → [0, 4p). */
// @inline
export function minus(a: v128, b: v128, P: v128): v128 {
  return MODULUS_BITS == 30 ? i32x4.sub(i32x4.add(a, i32x4.add(P, P)), b) : subtractMod(a, b, P);
}

/** [0, 4p) → [0, 2p). */
// @inline
export function shrink(a: v128, P: v128): v128 {
  return MODULUS_BITS == 30 ? trim(a, i32x4.add(P, P)) : a;
}

/** [0, 2p) → [0, p). */
// @inline
export function settle(a: v128, P: v128): v128 {
  return MODULUS_BITS == 30 ? trim(a, P) : a;
}
