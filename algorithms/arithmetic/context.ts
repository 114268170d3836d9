import type { Ring } from './rings/ring.js';

/** Up to this many coefficients a schoolbook product beats the transforms, in count and in time. */
export const DEFAULT_LEAF: number = 16;
/** A Strassen step saves operations on matrices with more rows and columns than about this. */
export const DEFAULT_STRASSEN_LEAF: number = 16;

/** A ring, and how to multiply polynomials and matrices over it. */
export interface Context<E> {
  readonly ring: Ring<E>;
  /** A product is schoolbook if a factor has at most this many coefficients. */
  readonly leaf: number;
  /** A matrix product is classical if a dimension is at most this. Infinity turns Strassen off. */
  readonly strassenLeaf: number;
  /** Told the exponent of each matrix product: 3, and log₂ 7 for each Strassen step. */
  readonly onMatrixProduct?: (omega: number) => void;
}

export function defaultContext<E>(ring: Ring<E>): Context<E> {
  return { ring, leaf: DEFAULT_LEAF, strassenLeaf: Infinity };
}
