// Quasi-reduction on supports alone: Algorithm 2.1 of Amortized multi-point evaluation of multivariate
// polynomials, with the selection of its sections 3.4 and 5. It finds every monomial that can occur,
// and so which weights can be used. B_w is taken to hold every monomial up to its leading one, L_w.
//
// Monomials are ordered by their active variables, then by level, then lexicographically. The reducer
// of one is the first weight that attains its level and whose L_w divides it.
import TinyQueue from 'tinyqueue';
import { MonomialTable } from '../monomial-table.js';
import { firstMonomials } from '../segments.js';
import { Cone, type Exponents, Weight, compareLex, divides, logarithmBound } from '../weights.js';

/** How many terms B_w has; or 0, if its weighted degree is above `limit`. */
export type SizeOracle = (weight: Weight, limit: number) => number;

/** A question to the oracle, with its answer. Points that give the same answers share a trace. */
export interface Query {
  readonly weight: Weight;
  readonly limit: number;
  readonly size: number;
}

export interface Reducer extends Query {
  /** The monomials of B_w, from L_w down. */
  readonly terms: readonly Exponents[];
  /** The slots of the monomials q·L_w, for the terms q of the quotient, from the largest down. */
  readonly quotient: number[];
}

export interface Trace {
  /** The input has the first slots, in its own order. */
  readonly monomials: MonomialTable;
  readonly queries: readonly Query[];
  readonly reducers: readonly Reducer[];
  /** The reducer of each monomial that has one, from the largest monomial down. */
  readonly schedule: readonly Reducer[];
  readonly remainder: Int32Array;
}

export function traceReduction(
  input: readonly Exponents[],
  D: number,
  sizeOf: SizeOracle,
  onGrowth: (monomials: number) => void,
): Trace {
  const [monomials, bound] = [new MonomialTable(input[0].length), logarithmBound(D)];
  const levels: number[] = [];
  const queue = new TinyQueue<number>([], (a, b) => compareMonomials(monomials, levels, b, a));
  const include = (monomial: Exponents): void => {
    if (monomials.add(monomial) < levels.length) return;
    queue.push(levels.push(new Cone(monomial, bound).level) - 1);
    if (levels.length % 2 ** 16 === 0) onGrowth(levels.length);
  };
  input.forEach(include);

  const multiples = new Map<string, Multiples>();
  const [schedule, remainder]: [Reducer[], number[]] = [[], []];
  const select = (monomial: Exponents): Multiples | undefined => {
    if (Array.prototype.every.call(monomial, (e) => e === 0)) return undefined;
    for (const logarithms of new Cone(monomial, bound).weights()) {
      let known = multiples.get(logarithms.join());
      if (known === undefined) {
        // This is the largest monomial that the weight will be asked to reduce.
        const weight = new Weight(logarithms);
        const limit = weight.degree(monomial);
        known = new Multiples({ weight, limit, size: sizeOf(weight, limit) }, monomials);
        multiples.set(weight.key, known);
      }
      if (known.reducer.size > 0 && divides(known.reducer.terms[0], monomial)) return known;
    }
    return undefined;
  };
  for (let slot = queue.pop(); slot !== undefined; slot = queue.pop()) {
    const selected = select(monomials.at(slot));
    if (selected === undefined) remainder.push(slot);
    else {
      schedule.push(selected.reducer);
      selected.subtract(slot, include);
    }
  }
  const queries = [...multiples.values()].map(({ reducer }) => reducer);
  const reducers = queries.filter(({ quotient }) => quotient.length > 0);
  return { monomials, queries, reducers, schedule, remainder: Int32Array.from(remainder) };
}

function compareMonomials(
  monomials: MonomialTable,
  levels: number[],
  a: number,
  b: number,
): number {
  for (let v = 0; v < monomials.variables; v++) {
    const difference = Math.sign(monomials.exponent(a, v)) - Math.sign(monomials.exponent(b, v));
    if (difference !== 0) return difference;
  }
  return levels[a] - levels[b] || compareLex(monomials.at(a), monomials.at(b));
}

/** Lists the monomials of the products q·B_w, without going through every pair of terms. */
class Multiples {
  readonly reducer: Reducer;
  private readonly reduced: Set<number> = new Set();
  private readonly termsFreeOf: Map<string, readonly Exponents[]> = new Map();

  constructor(
    query: Query,
    private readonly monomials: MonomialTable,
  ) {
    const terms = query.size === 0 ? [] : firstMonomials(query.weight, query.size).reverse();
    this.reducer = { ...query, terms, quotient: [] };
  }

  /** If q·xᵥ is in the quotient too, it has brought the products of q by all multiples of xᵥ. */
  subtract(slot: number, include: (monomial: Exponents) => void): void {
    const { weight, terms, quotient } = this.reducer;
    const monomial = this.monomials.at(slot).slice();
    const covered = weight.active.filter((v) => {
      monomial[v]++;
      const multiple = this.monomials.find(monomial);
      monomial[v]--;
      return this.reduced.has(multiple);
    });
    const key = covered.join();
    if (!this.termsFreeOf.has(key))
      this.termsFreeOf.set(
        key,
        terms.filter((term) => covered.every((v) => term[v] === 0)),
      );
    const product = monomial.slice();
    for (const term of this.termsFreeOf.get(key) as Exponents[]) {
      for (const v of weight.active) product[v] = monomial[v] - terms[0][v] + term[v];
      include(product);
    }
    this.reduced.add(slot);
    quotient.push(slot);
  }
}
