// van der Hoeven and Lecerf, Directed evaluation. A program written for a field runs over a product
// of fields whose factors are unknown. A zero test that has no one answer splits the product.
import type { Run } from '../run.js';

/** A product of fields. Elements of the algebras that it was split from can be projected onto it. */
export interface Algebra<E> {
  /** Degrees add up over a splitting. */
  readonly degree: number;
  fromInteger(n: bigint): E;
  add(a: E, b: E): E;
  sub(a: E, b: E): E;
  project(a: E): E;
  /** Starts a run, with nothing split yet. */
  begin(policy: Policy): Splitting<E>;
}

export interface Policy {
  /** At a split: whether to go on where the element is zero, given the degrees of the two parts. */
  followsZero(zeroDegree: number, nonzeroDegree: number): boolean;
  /** The cut-off of polynomial arithmetic. */
  readonly leaf: number;
  /** If given, products go through an accelerated tower with this threshold δ, or one of its choice. */
  readonly acceleration?: { readonly delta?: number; readonly run: Run };
}

/** What a test found in the principal branch: nothing for zero, or else the way to the inverse. */
export type Tested<E> = (() => E) | undefined;

/**
 * The state of one run: a principal branch, and the factors that were noted for later. Elements stay
 * in the algebra that the run began in, and stand for their images in the principal branch.
 */
export interface Splitting<E> {
  readonly splits: number;
  mul(a: E, b: E): E;
  test(a: E): Tested<E>;
  /** The branches as they are now. */
  finish(): Parts<E>;
}

/** An isomorphism of an algebra with the product of its branches, the principal one first. */
export interface Parts<E, Branch = Algebra<E>> {
  readonly branches: readonly Branch[];
  /** By remainder trees. */
  projectAll(a: E): E[];
  /** Chinese remaindering. */
  recombine(values: readonly E[]): E;
}
