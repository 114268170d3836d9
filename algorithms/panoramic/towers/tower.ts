// An explicitly separable tower: A₀ = K, and Aᵢ = Aᵢ₋₁[xᵢ]/(μᵢ), with v·μᵢ′ ≡ 1 modulo μᵢ.
import { DEFAULT_LEAF } from '../../arithmetic/context.js';
import { QuotientRing } from '../../arithmetic/rings/quotient/quotient-ring.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { accelerate } from '../acceleration/accelerate.js';
import type { Algebra, Policy, Splitting } from '../algebra.js';
import { DirectedLevel, type DirectedStorey, directedGround } from './directed-level.js';
import { type List, Lists } from './lists.js';

/** K or a tower, as the ring of coefficients of the next level. */
export interface Storey<B> {
  readonly ring: Ring<B>;
  readonly degree: number;
  /** From the bottom up. */
  readonly levels: readonly Tower<unknown>[];
  /** The element of `ring` for one of any algebra that this was split from. */
  coefficient(a: B): B;
  direct(policy: Policy): DirectedStorey<B>;
  /** The same over a counting form of K, or with another cut-off. */
  rebuilt(field: Ring<unknown>, leaf: number): Storey<B>;
}

export class Ground<B> implements Storey<B> {
  readonly degree: number = 1;
  readonly levels: readonly Tower<unknown>[] = [];

  constructor(readonly ring: Ring<B>) {}

  coefficient(a: B): B {
    return a;
  }

  direct(): DirectedStorey<B> {
    return directedGround(this);
  }

  rebuilt(field: Ring<unknown>): Ground<B> {
    return new Ground(field as Ring<B>);
  }
}

/** A monic μ, and v with v·μ′ ≡ 1 modulo μ. */
export interface Separable<B> {
  readonly modulus: List<B>;
  readonly cofactor: List<B>;
}

/** An element is a list of at most deg μ coefficients in the storey below. */
export class Tower<B> implements Algebra<List<B>>, Storey<List<B>> {
  readonly degree: number;
  readonly levels: readonly Tower<unknown>[];
  readonly lists: Lists<B>;
  private quotient?: QuotientRing<B>;

  constructor(
    readonly below: Storey<B>,
    readonly generator: string,
    readonly top: Separable<B>,
    private readonly leaf: number = DEFAULT_LEAF,
  ) {
    this.degree = below.degree * (top.modulus.length - 1);
    this.levels = [...below.levels, this];
    this.lists = new Lists({ ring: below.ring, leaf, strassenLeaf: Infinity });
  }

  get ring(): QuotientRing<B> {
    return (this.quotient ??= new QuotientRing(this.below.ring, this.generator, this.top.modulus));
  }

  /** K. */
  get field(): Ring<unknown> {
    return this.levels[0].below.ring;
  }

  /** A tower with this one's generator, for a factor of it. */
  sibling(below: Storey<B>, top: Separable<B>): Tower<B> {
    return new Tower(below, this.generator, top, this.leaf);
  }

  rebuilt(field: Ring<unknown>, leaf: number): Tower<B> {
    return new Tower(this.below.rebuilt(field, leaf), this.generator, this.top, leaf);
  }

  fromInteger(n: bigint): List<B> {
    return n === 0n ? [] : [this.below.ring.fromInteger(n)];
  }

  add(a: List<B>, b: List<B>): List<B> {
    return this.lists.add(a, b);
  }

  sub(a: List<B>, b: List<B>): List<B> {
    return this.lists.sub(a, b);
  }

  mul(a: List<B>, b: List<B>): List<B> {
    const { modulus } = this.top;
    const isFull = Math.min(a.length, b.length) === modulus.length - 1;
    // The ring has the cheaper product for the small degrees of a tall tower.
    return isFull && this.levels.length > 1
      ? this.ring.mul(a, b)
      : this.lists.mulModulo(a, b, modulus);
  }

  project(a: List<B>): List<B> {
    const { below } = this;
    const coefficients = below.levels.length === 0 ? a : a.map((c) => below.coefficient(c));
    return this.lists.remainder(coefficients, this.top.modulus);
  }

  coefficient(a: List<B>): List<B> {
    return this.padded(this.project(a));
  }

  /** With all deg μ coefficients, as `ring` has it. */
  padded(a: List<B>): List<B> {
    const missing = this.top.modulus.length - 1 - a.length;
    return missing === 0 ? a : a.concat(new Array<B>(missing).fill(this.below.ring.zero));
  }

  direct(policy: Policy): DirectedLevel<B> {
    return new DirectedLevel(this, this.below.direct(policy), policy);
  }

  begin(policy: Policy): Splitting<List<B>> {
    const directed = this.direct(policy);
    if (policy.acceleration) accelerate(directed, policy.leaf, policy.acceleration);
    return directed;
  }
}
