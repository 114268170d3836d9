// Simplest elements by linear algebra, and plain quasi-reduction, straight from the definitions of
// Amortized multi-point evaluation of multivariate polynomials. Cubic and quadratic, or worse.
import { type Term, monomials, valuesAt } from './evaluation.js';
import { Echelon, type FieldOracle } from './linear-algebra.js';

/** The logarithm to base 2 of each variable's weight, or null if it is not active. */
export type Weight = readonly (number | null)[];
type Monomial = readonly number[];

function lex(a: Monomial, b: Monomial): number {
  return a.map((e, i) => e - b[i]).find((difference) => difference !== 0) ?? 0;
}

/** Doubles hold these sums of powers of two exactly. */
function weightedDegree(weight: Weight, monomial: Monomial, shift: number = 0): number {
  return weight.reduce<number>(
    (sum, a, i) => (a === null ? sum : sum + 2 ** a * (monomial[i] + shift)),
    0,
  );
}

/** The weights of Ω_D^# with exactly these active variables, in increasing order. */
export function weightsOf(isActive: readonly boolean[], D: number): Weight[] {
  const bound = Math.floor(Math.log2(D));
  const values = Array.from({ length: 2 * bound + 1 }, (_, i) => i - bound);
  return isActive
    .reduce<Weight[]>(
      (all, active) => all.flatMap((w) => (active ? values : [null]).map((a) => [...w, a])),
      [[]],
    )
    .filter((w) => w.reduce<number>((sum, a) => sum + (a ?? 0), 0) === 0);
}

/** B_w, from its leading term down: the first monomial whose values depend on those of the earlier ones. */
export function simplestElement<V>(
  points: readonly V[][],
  weight: Weight,
  field: FieldOracle<V>,
): Term<V>[] {
  const least = Math.min(...weight.map((a) => a ?? Infinity));
  const candidates = (degree: number): Monomial[] =>
    [
      ...monomials(
        weight.map((a) => (a === null ? 0 : Math.floor(degree / 2 ** (a - least)))),
        degree,
      ),
    ].filter((monomial) => weightedDegree(weight, monomial) <= degree * 2 ** least);
  let degree = 1;
  while (candidates(degree).length <= points.length) degree *= 2;
  const rising = candidates(degree).sort(
    (a, b) => weightedDegree(weight, a) - weightedDegree(weight, b) || lex(a, b),
  );

  const echelon = new Echelon(field);
  for (const exponents of rising) {
    const relation = echelon.add(valuesAt([{ coefficient: field.one, exponents }], points, field));
    if (relation === undefined) continue;
    const terms = relation.map((coefficient, rank) => ({ coefficient, exponents: rising[rank] }));
    return terms.filter(({ coefficient }) => !field.isZero(coefficient)).reverse();
  }
  throw new Error('more vectors than points were independent');
}

/** The B_w of some points, for the weights of Ω_D^#. */
export class HeterogeneousBasis<V> {
  private readonly elements: Map<string, Term<V>[]> = new Map();
  private readonly weights: Map<string, Weight[]> = new Map();

  constructor(
    private readonly points: readonly V[][],
    private readonly D: number,
    private readonly field: FieldOracle<V>,
  ) {}

  element(weight: Weight): Term<V>[] {
    return remembered(this.elements, weight, () =>
      simplestElement(this.points, weight, this.field),
    );
  }

  /** The first weight that attains the monomial's level, and whose L_w divides it. */
  reducer(monomial: Monomial): Weight | undefined {
    if (monomial.every((e) => e === 0)) return undefined;
    const level = this.level(monomial);
    return this.weightsFor(monomial).find(
      (w) =>
        weightedDegree(w, monomial, 1) === level &&
        this.element(w)[0].exponents.every((e, i) => e <= monomial[i]),
    );
  }

  /** Algorithm 2.1. The quotients are keyed by their weights, joined by commas. */
  quasiReduce(polynomial: readonly Term<V>[]): {
    quotients: Map<string, Term<V>[]>;
    remainder: Term<V>[];
  } {
    const { field } = this;
    const pending = new Map<string, Term<V> & { rank: Monomial }>();
    const add = (coefficient: V, exponents: Monomial): void => {
      const old = pending.get(exponents.join());
      const rank = old?.rank ?? [...exponents.map(Math.sign), this.level(exponents), ...exponents];
      pending.set(exponents.join(), {
        coefficient: field.add(old?.coefficient ?? field.zero, coefficient),
        exponents,
        rank,
      });
    };
    for (const { coefficient, exponents } of polynomial) add(coefficient, exponents);

    const [quotients, remainder]: [Map<string, Term<V>[]>, Term<V>[]] = [new Map(), []];
    while (pending.size > 0) {
      const { coefficient, exponents } = [...pending.values()].reduce((a, b) =>
        lex(a.rank, b.rank) > 0 ? a : b,
      );
      pending.delete(exponents.join());
      if (field.isZero(coefficient)) continue;
      const weight = this.reducer(exponents);
      if (weight === undefined) remainder.push({ coefficient, exponents });
      else {
        const [leading, ...tail] = this.element(weight);
        const q = exponents.map((e, i) => e - leading.exponents[i]);
        remembered(quotients, weight, () => []).push({ coefficient, exponents: q });
        for (const term of tail)
          add(
            field.neg(field.mul(coefficient, term.coefficient)),
            term.exponents.map((e, i) => e + q[i]),
          );
      }
    }
    return { quotients, remainder };
  }

  private level(monomial: Monomial): number {
    return this.weightsFor(monomial).reduce(
      (least, w) => Math.min(least, weightedDegree(w, monomial, 1)),
      Infinity,
    );
  }

  private weightsFor(monomial: Monomial): Weight[] {
    const isActive = monomial.map((e) => e > 0);
    return remembered(this.weights, isActive, () => weightsOf(isActive, this.D));
  }
}

function remembered<T>(memory: Map<string, T>, key: readonly unknown[], compute: () => T): T {
  const value = memory.get(key.join()) ?? compute();
  memory.set(key.join(), value);
  return value;
}
