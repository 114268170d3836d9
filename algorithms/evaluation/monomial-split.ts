// Baby steps and giant steps. With a step mᵢ for each variable, every monomial is, in one way, a
// baby monomial (exponents below mᵢ) times a giant one (exponents that are multiples of mᵢ).
import type { Staircase } from '../arithmetic/matrices/matrix.js';
import { type DegreeBounds, isBox, shapeTables, sum } from '../arithmetic/multivariate/bounds.js';
import { supportOf } from '../arithmetic/multivariate/support.js';

/** Monomials in some generators. The first is 1; each other is an earlier one times a generator. */
export interface Chain {
  readonly length: number;
  readonly parents: Int32Array;
  readonly generators: Int32Array;
}

export interface MonomialSplit {
  readonly baby: Chain;
  /** Its generators are the xᵢ^mᵢ. */
  readonly giant: Chain;
  /** For each variable, the place of xᵢ^(mᵢ − 1) among the baby monomials. */
  readonly lastBaby: readonly number[];
  /** The coefficient matrix: a row for each giant monomial, a column for each baby one. */
  readonly shape: Staircase;
  /** For each of its packed entries, the rank of the monomial; −1 where a row has a gap. */
  readonly ranks: Int32Array;
}

export const monomialSplit: (bounds: DegreeBounds, steps: readonly number[]) => MonomialSplit =
  shapeTables((bounds, steps) => {
    const units = steps.map(() => 1);
    const babyLimits = steps.map((step, i) => Math.min(step - 1, bounds.partial[i]));
    const babies = monomials({ total: bounds.total, partial: babyLimits }, units, !isBox(bounds));
    const giants = giantMonomials(bounds, steps);
    const isPowerOf = (exponents: number[], i: number): boolean =>
      exponents[i] === steps[i] - 1 && sum(exponents) === exponents[i];
    return {
      baby: chainOf(babies, units),
      giant: chainOf(giants, steps),
      lastBaby: steps.map((_, i) => babies.findIndex((exponents) => isPowerOf(exponents, i))),
      ...coefficientMatrix(bounds, giants, babies),
    };
  });

/** The exponents of the giant monomials, in the order of the rows. */
export function giantMonomials(bounds: DegreeBounds, steps: readonly number[]): number[][] {
  return monomials(bounds, steps, !isBox(bounds));
}

/**
 * The monomials within `bounds` whose exponents are multiples of `steps`. Sorted by degree, the baby
 * monomials that a total degree allows beside a giant one come first, which makes the staircase.
 */
function monomials(bounds: DegreeBounds, steps: readonly number[], byDegree: boolean): number[][] {
  const all = [steps.map(() => 0)];
  steps.forEach((step, i) => {
    // The list grows as it is read, so each new monomial is extended in its turn.
    for (const exponents of all) {
      if (exponents[i] + step <= bounds.partial[i] && sum(exponents) + step <= bounds.total) {
        all.push(exponents.with(i, exponents[i] + step));
      }
    }
  });
  return byDegree ? all.sort((a, b) => sum(a) - sum(b)) : all;
}

function chainOf(list: number[][], steps: readonly number[]): Chain {
  const places = new Map(list.map((exponents, place) => [exponents.join(), place]));
  const generators = Int32Array.from(list, (exponents) => exponents.findLastIndex((e) => e > 0));
  const parents = generators.map((i, place) =>
    i < 0 ? -1 : (places.get(list[place].with(i, list[place][i] - steps[i]).join()) as number),
  );
  return { length: list.length, parents, generators };
}

function coefficientMatrix(
  bounds: DegreeBounds,
  giants: number[][],
  babies: number[][],
): Pick<MonomialSplit, 'shape' | 'ranks'> {
  const support = supportOf(bounds);
  const exponents = [...giants[0]];
  const rankOf = (giant: number[], baby: number[]): number => {
    for (let i = 0; i < exponents.length; i++) exponents[i] = giant[i] + baby[i];
    return support.rank(exponents);
  };
  const lengths = Int32Array.from(
    giants,
    (giant) => babies.findLastIndex((baby) => rankOf(giant, baby) >= 0) + 1,
  );
  const starts = new Int32Array(giants.length);
  const ranks = new Int32Array(lengths.reduce((a, b) => a + b));
  let at = 0;
  giants.forEach((giant, row) => {
    starts[row] = at;
    for (let column = 0; column < lengths[row]; column++)
      ranks[at++] = rankOf(giant, babies[column]);
  });
  return { shape: { starts, lengths }, ranks };
}
