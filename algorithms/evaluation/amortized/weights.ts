// Amortized multi-point evaluation of multivariate polynomials, sections 3.1, 3.3, 4.1 and 5.
//
// A weight gives each active variable a power of two, and these multiply to 1. Ω_D^# holds those
// whose powers lie between 1/D and D, for every set of active variables. Monomials are ordered for a
// weight by their weighted degree, and then lexicographically, with x₁ first.

export type Exponents = ArrayLike<number>;
/** The logarithm of each variable's weight, or null if it is not active. */
export type Logarithms = readonly (number | null)[];

export class Weight {
  readonly key: string;
  readonly active: readonly number[];
  /** The weights, divided by the least; 0 where a variable is not active. */
  readonly scaled: readonly number[];

  constructor(readonly logarithms: Logarithms) {
    this.key = logarithms.join();
    this.active = logarithms.flatMap((a, variable) => (a === null ? [] : [variable]));
    const least = Math.min(...this.active.map((variable) => logarithms[variable] as number));
    this.scaled = logarithms.map((a) => (a === null ? 0 : 2 ** (a - least)));
  }

  /** In units of the least weight. */
  degree(exponents: Exponents): number {
    let degree = 0;
    for (const variable of this.active) degree += this.scaled[variable] * exponents[variable];
    return degree;
  }

  /** The last of these variables whose weight is least among them. */
  lightest(variables: readonly number[] = this.active): number {
    return variables.reduce((a, b) => (this.scaled[b] <= this.scaled[a] ? b : a));
  }
}

export function compareLex(a: Exponents, b: Exponents): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

export function divides(a: Exponents, b: Exponents): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
  return true;
}

/** The logarithms of the weights of Ω_D^# lie between this and its negative. */
export function logarithmBound(D: number): number {
  return BigInt(D).toString(2).length - 1;
}

/**
 * The weights of one monomial: those with its own active variables. Its level is the least of their
 * sums Σ wᵢ(eᵢ + 1). That sum is separable and convex, so exchanges between two variables find it.
 */
export class Cone {
  private readonly logarithms: (number | null)[] = [];
  /** wᵢ(eᵢ + 1), which doubles hold exactly. */
  private readonly terms: number[] = [];

  constructor(
    exponents: Exponents,
    private readonly bound: number,
  ) {
    for (let v = 0; v < exponents.length; v++) {
      this.logarithms.push(exponents[v] > 0 ? 0 : null);
      this.terms.push(exponents[v] > 0 ? exponents[v] + 1 : 0);
    }
    for (
      let [i, j] = this.exchange();
      this.terms[i] > 2 * this.terms[j];
      [i, j] = this.exchange()
    ) {
      this.move(i, -1);
      this.move(j, 1);
    }
  }

  get level(): number {
    return this.terms.reduce((a, b) => a + b);
  }

  /** The weights that attain the level, in increasing order. */
  *weights(): Generator<Logarithms> {
    const [i, j] = this.exchange();
    if (i === j || this.terms[i] < 2 * this.terms[j]) return yield this.logarithms;
    // Any of the tied variables may take the doublings that some of them have now.
    const isRaised = this.terms.map((term, v) => term === this.terms[i] && this.canMove(v, -1));
    const tied = this.terms.flatMap((term, v) =>
      isRaised[v] || (term === this.terms[j] && this.canMove(v, 1)) ? [v] : [],
    );
    const lowered = this.logarithms.map((a, v) => (a !== null && isRaised[v] ? a - 1 : a));
    yield* raised(lowered, tied, isRaised.filter(Boolean).length);
  }

  /** The variable that gains most by halving, and the one that loses least by doubling. */
  private exchange(): [number, number] {
    let [i, j] = [-1, -1];
    for (let v = 0; v < this.terms.length; v++) {
      if (this.canMove(v, -1) && (i < 0 || this.terms[v] > this.terms[i])) i = v;
      if (this.canMove(v, 1) && (j < 0 || this.terms[v] < this.terms[j])) j = v;
    }
    return i < 0 || j < 0 ? [0, 0] : [i, j];
  }

  private canMove(variable: number, step: number): boolean {
    const a = this.logarithms[variable];
    return a !== null && Math.abs(a + step) <= this.bound;
  }

  private move(variable: number, step: number): void {
    (this.logarithms[variable] as number) += step;
    this.terms[variable] *= step > 0 ? 2 : 0.5;
  }
}

/** Every way to add 1 to the logarithms of `count` of the `candidates`, in increasing order. */
function* raised(base: Logarithms, candidates: number[], count: number): Generator<Logarithms> {
  if (count === 0) return yield base;
  const [first, ...others] = candidates;
  if (others.length >= count) yield* raised(base, others, count);
  yield* raised(base.with(first, (base[first] as number) + 1), others, count - 1);
}
