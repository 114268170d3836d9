import type { Matrix } from '../arithmetic/matrices/matrix.js';
import type { Multiplier } from '../arithmetic/polynomials/modular-product.js';
import type { Chain, MonomialSplit } from './monomial-split.js';

/** The place of a monomial's value, given its place in its chain. The first already holds 1. */
export type Slots<E> = (place: number) => Matrix<E>;

/**
 * Evaluates the baby and then the giant monomials of a split, by one product each: in the ring at
 * each point for Brent–Kung, and modulo a polynomial for each block for Nüsken–Ziegler.
 */
export class MonomialValues<E> {
  private readonly multipliers: Map<Matrix<E>, Multiplier<E>> = new Map();

  constructor(
    private readonly split: MonomialSplit,
    private readonly variables: readonly Matrix<E>[],
    private readonly multiplierBy: (factor: Matrix<E>) => Multiplier<E>,
  ) {}

  babySteps(baby: Slots<E>): void {
    this.follow(this.split.baby, baby, (slot, variable) => {
      slot.copyFrom(this.variables[variable]);
      return this.variables[variable];
    });
  }

  giantSteps(baby: Slots<E>, giant: Slots<E>): void {
    this.follow(this.split.giant, giant, (slot, variable) => {
      const [x, last] = [this.variables[variable], this.split.lastBaby[variable]];
      if (last === 0) slot.copyFrom(x);
      else this.times(x)(slot, baby(last));
      return slot;
    });
  }

  private follow(
    { length, parents, generators }: Chain,
    slots: Slots<E>,
    writeGenerator: (slot: Matrix<E>, variable: number) => Matrix<E>,
  ): void {
    const factors: Matrix<E>[] = [];
    for (let place = 1; place < length; place++) {
      const [slot, variable] = [slots(place), generators[place]];
      if (parents[place] === 0) factors[variable] = writeGenerator(slot, variable);
      else this.times(factors[variable])(slot, slots(parents[place]));
    }
  }

  private times(factor: Matrix<E>): Multiplier<E> {
    let multiplier = this.multipliers.get(factor);
    if (multiplier === undefined)
      this.multipliers.set(factor, (multiplier = this.multiplierBy(factor)));
    return multiplier;
  }
}
