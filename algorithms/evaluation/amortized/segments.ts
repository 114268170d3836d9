// The first monomials in the order of a weight, as the multiples of a few by powers of one variable.
import { type Exponents, type Weight, compareLex } from './weights.js';

/** The monomials of weighted degree at most `ceiling`: each is xᵗ·b, with x of the least weight. */
export class Segment {
  readonly variable: number;
  /** The monomials b that are free of x, in increasing order. */
  readonly generators: readonly number[][];
  /** Their weighted degrees. */
  readonly shifts: Int32Array;
  /** The order of the xᵗ·b within any one degree. */
  readonly ties: Int32Array;
  /** The generators in that order. */
  private readonly byTie: readonly number[];

  constructor(
    weight: Weight,
    readonly ceiling: number,
  ) {
    const x = (this.variable = weight.lightest());
    let generators = [weight.scaled.map(() => 0)];
    for (const v of weight.active.filter((other) => other !== x)) {
      generators = generators.flatMap((b) =>
        Array.from({ length: (ceiling - weight.degree(b)) / weight.scaled[v] + 1 }, (_, e) =>
          b.with(v, e),
        ),
      );
    }
    this.generators = generators.sort(
      (a, b) => weight.degree(a) - weight.degree(b) || compareLex(a, b),
    );
    this.shifts = Int32Array.from(generators, (b) => weight.degree(b));
    const lowered = generators.map((b, j) => b.with(x, -this.shifts[j]));
    this.byTie = lowered.map((_, j) => j).sort((i, j) => compareLex(lowered[i], lowered[j]));
    this.ties = new Int32Array(generators.length);
    this.byTie.forEach((j, place) => (this.ties[j] = place));
  }

  /** Visits the monomials xᵗ·generators[j] in increasing order, until `visit` gives true. */
  walk(visit: (j: number, t: number) => boolean): void {
    for (let degree = 0; degree <= this.ceiling; degree++) {
      for (const j of this.byTie) {
        if (this.shifts[j] <= degree && visit(j, degree - this.shifts[j])) return;
      }
    }
  }
}

/** The weighted degree of the monomial that is number `count` in the order, counted from 1. */
export function degreeOfMonomial(weight: Weight, count: number): number {
  // The powers of the lightest variable alone would be enough.
  const ofDegree = new Float64Array(count);
  ofDegree[0] = 1;
  for (const step of weight.active.map((variable) => weight.scaled[variable])) {
    for (let degree = step; degree < count; degree++) ofDegree[degree] += ofDegree[degree - step];
  }
  let seen = 0;
  return ofDegree.findIndex((more) => (seen += more) >= count);
}

/** The first `count` monomials, in increasing order. */
export function firstMonomials(weight: Weight, count: number): Exponents[] {
  const segment = new Segment(weight, degreeOfMonomial(weight, count));
  const monomials: Exponents[] = [];
  segment.walk((j, t) => monomials.push(segment.generators[j].with(segment.variable, t)) === count);
  return monomials;
}
