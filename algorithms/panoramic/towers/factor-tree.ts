// The remainder tree of monic factors of any degrees, and the same tree backwards.
import type { List, Lists } from './lists.js';

export class FactorTree<B> {
  private readonly degree: number;
  private readonly halves: readonly FactorTree<B>[];
  private known?: List<B>;

  /** The halves have degrees as equal as the order of the factors allows. */
  constructor(
    private readonly lists: Lists<B>,
    private readonly factors: readonly List<B>[],
  ) {
    this.degree = factors.reduce((sum, factor) => sum + factor.length - 1, 0);
    let [cut, left] = [1, factors[0].length - 1];
    while (cut < factors.length - 1 && 2 * left < this.degree) left += factors[cut++].length - 1;
    this.halves =
      factors.length === 1
        ? []
        : [factors.slice(0, cut), factors.slice(cut)].map((half) => new FactorTree(lists, half));
  }

  /** Formed only if something is long enough to be reduced by it. */
  private get product(): List<B> {
    const [left, right] = this.halves;
    return (this.known ??= left ? this.lists.mul(left.product, right.product) : this.factors[0]);
  }

  remainders(a: List<B>): List<B>[] {
    const rest = a.length <= this.degree ? a : this.lists.remainder(a, this.product);
    return this.halves.length === 0 ? [rest] : this.halves.flatMap((half) => half.remainders(rest));
  }

  /** Σ numerators[i] · (the product of the factors but the i-th). */
  combine(numerators: readonly List<B>[]): List<B> {
    const { lists } = this;
    const [left, right] = this.halves;
    if (left === undefined) return numerators[0];
    const cut = left.factors.length;
    const [a, b] = [left.combine(numerators.slice(0, cut)), right.combine(numerators.slice(cut))];
    return lists.add(lists.mul(a, right.product), lists.mul(b, left.product));
  }
}
