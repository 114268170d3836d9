// Directed evaluation, Algorithm 5.1: a zero test at one level is an extended gcd that runs as a
// program over the levels below, in the same splitting. It may split them, and then this level.
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { Parts, Policy, Splitting, Tested } from '../algebra.js';
import { finishLevel } from './finish.js';
import { type List, Lists } from './lists.js';
import { PretendField } from './pretend-field.js';
import type { Separable, Storey, Tower } from './tower.js';

/** A storey in the course of a run. */
export interface DirectedStorey<B> {
  /** Its ring, as a field. */
  readonly field: Ring<B>;
  readonly splits: number;
  finish(): Parts<B, Storey<B>>;
}

export function directedGround<B>(ground: Storey<B>): DirectedStorey<B> {
  const parts: Parts<B, Storey<B>> = {
    branches: [ground],
    projectAll: (a) => [a],
    recombine: ([a]) => a,
  };
  return { field: ground.ring, splits: 0, finish: () => parts };
}

export class DirectedLevel<B> implements Splitting<List<B>>, DirectedStorey<List<B>> {
  /** Its coefficients stand for their images in the principal branch below, as do those of `noted`. */
  private principal: Separable<B>;
  private readonly noted: Separable<B>[] = [];
  private pretence?: Ring<List<B>>;
  private isAccelerated: boolean = false;
  private arithmetic?: Lists<B>;

  constructor(
    readonly tower: Tower<B>,
    readonly lower: DirectedStorey<B>,
    private readonly policy: Policy,
  ) {
    this.principal = tower.top;
  }

  get splits(): number {
    return this.lower.splits + this.noted.length;
  }

  get field(): Ring<List<B>> {
    return (this.pretence ??= new PretendField(this.tower.ring, (a) => this.testCoefficient(a)));
  }

  /** Replaces `field` by one with faster products, before the level above has used it. */
  useField(field: Ring<List<B>>): void {
    [this.pretence, this.isAccelerated] = [field, true];
  }

  /** As `test`, with an inverse of full length. */
  testCoefficient(a: List<B>): Tested<List<B>> {
    const inverse = this.test(a);
    return inverse && (() => this.tower.padded(inverse()));
  }

  mul(a: List<B>, b: List<B>): List<B> {
    const { tower } = this;
    return this.isAccelerated ? this.field.mul(tower.padded(a), tower.padded(b)) : tower.mul(a, b);
  }

  test(a: List<B>): Tested<List<B>> {
    const lists = (this.arithmetic ??= new Lists({
      ring: this.lower.field,
      leaf: this.policy.leaf,
      strassenLeaf: Infinity,
    }));
    const { modulus, cofactor } = this.principal;
    const reduced = lists.trim(lists.remainder(a, modulus));
    if (reduced.length === 0) return undefined;
    const [g, s] = lists.gcd(reduced, modulus);
    if (g.length === 1) return s;

    // The modulus is g·h, with a zero modulo g and invertible modulo h (Lemma 4.1).
    const [h] = lists.divide(modulus, g);
    const zeroPart = { modulus: g, cofactor: lists.mulModulo(cofactor, h, g) };
    const unitPart = { modulus: h, cofactor: lists.mulModulo(cofactor, g, h) };
    const followsZero = this.policy.followsZero(g.length - 1, h.length - 1);
    this.principal = followsZero ? zeroPart : unitPart;
    this.noted.push(followsZero ? unitPart : zeroPart);
    // s·a ≡ g, and v·h′ inverts g modulo h.
    return followsZero
      ? undefined
      : () => lists.mulModulo(s(), lists.mulModulo(cofactor, lists.derivative(h), h), h);
  }

  finish(): Parts<List<B>, Tower<B>> {
    return finishLevel(this.tower, this.lower.finish(), [this.principal, ...this.noted]);
  }
}
