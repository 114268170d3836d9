// The recursion of Algorithms 3.1, 3.3 and 4.1 on sizes alone. It gives the memory before any table is
// built, the costs by which a depth and a segmentation are chosen, and the cost models.
import { type DegreeBounds, monomialCount } from '../../arithmetic/multivariate/bounds.js';
import { forestFor } from './consecutive-points.js';
import { Cost } from './cost.js';
import { usesBasis } from './extension.js';
import type { Modular } from './job.js';
import { type PrimeRun, isListed, primesOf, sampleOf } from './primes.js';
import {
  SMALL_MODULUS,
  entryBytesOf,
  foldedBounds,
  liftedDegree,
  logOfLargestResidue,
  longestOf,
  primesFor,
} from './sizes.js';
import type { SmallModulus, TreeCosts } from './tree-costs.js';

/** A sum over a run of more primes than this is estimated from a sample. */
const EXACT_PRIMES: number = 1024;
/** The model of a tree takes a hundred times as long as a closed form. */
const EXACT_PRIMES_WITH_TREES: number = 128;

/** r is inexact past 2⁵³, where only its bits and its logarithm matter. */
interface Modulus extends SmallModulus {
  readonly bits: number;
  readonly logOfResidue: number;
}

/** Bounds, with counts[i], the number of monomials in the variables from i on. */
interface Shape {
  readonly bounds: DegreeBounds;
  readonly counts: readonly number[];
}

function modulusOf({ modulus, isField, bits }: Modular): Modulus {
  return { r: Number(modulus), isField, bits, logOfResidue: logOfLargestResidue(modulus) };
}

function primeModulus(p: number): Modulus {
  return { r: p, isField: true, bits: Math.ceil(Math.log2(p)), logOfResidue: Math.log(p - 1) };
}

/**
 * Predictions for one polynomial over `base`, or a quotient of it, at that many points. A call's bounds
 * depend on its own prime alone, since the primes fall from each level to the next.
 */
export class Prediction {
  /** The primes of the top call, the most of any call. Undefined if it has none. */
  primes?: PrimeRun;
  /** Whether a sum over a long run of primes was estimated from a sample. */
  isSampled: boolean = false;
  private readonly shapes: Map<number, Shape> = new Map();
  /** By depth, then by prime. */
  private readonly calls: Record<number, Map<number, Cost>> = {};
  private readonly tables: Map<number, Cost> = new Map();
  private readonly modulus: Modulus;
  /** The bounds once the top call has folded them, and the sums that this takes. */
  private readonly bounds: DegreeBounds;
  private readonly foldingSums: number;
  private readonly longest: number;

  /** @param k The degree of θ for Algorithm 4.1; undefined for section 3. */
  constructor(
    base: Modular,
    private readonly k: number | undefined,
    bounds: DegreeBounds,
    private readonly points: number,
    private readonly tableLeaf: number,
    private readonly trees: TreeCosts,
  ) {
    this.modulus = modulusOf(base);
    this.bounds = base.isField && k === undefined ? foldedBounds(bounds, this.modulus.r) : bounds;
    this.foldingSums = monomialCount(bounds) - monomialCount(this.bounds);
    this.longest = longestOf(this.bounds);
  }

  atDepth(depth: number): Cost {
    return this.k === undefined ? this.multimodular(depth) : this.extension(this.k, depth);
  }

  /** Algorithm 3.3, and at depth 0 Algorithm 3.1. */
  private multimodular(depth: number): Cost {
    const [cost, { modulus }, shape] = [new Cost(), this, this.unfolded()];
    cost.charge('reduction', modulus.bits, this.foldingSums, 0);
    this.primes = depth === 0 ? undefined : this.primesFor(modulus, shape);
    cost.include(
      this.primes ? this.recursion(modulus, shape, this.primes, depth) : this.table(modulus),
      1,
    );
    return cost;
  }

  /** Algorithm 4.1, with θ of degree k. */
  private extension(k: number, depth: number): Cost {
    const [cost, { modulus, points: N }, shape] = [new Cost(), this, this.unfolded()];
    const length = liftedDegree(shape.bounds, k) + 1;
    const inputs = this.inputs(shape);
    const isByBasis = usesBasis(length, N, this.tableLeaf);
    this.primes = primesFor(shape.bounds, modulus.logOfResidue, k, shape.counts[0]);

    this.overPrimes(cost, modulus, this.primes, k * inputs, length * N, (field, times) => {
      const calls = times * length;
      cost.charge('reduction', field.bits, calls * (k - 1) * inputs, calls * k * inputs);
      this.fold(cost, field, shape, calls);
      cost.include(this.call(field, depth), calls);
      const trees = this.trees.interpolation(field, length, isByBasis ? length : N);
      cost.chargeCounts('interpolation-in-z', trees, times);
      if (isByBasis)
        cost.charge('interpolation-in-z', field.bits, calls * (length - 1) * N, calls * length * N);
    });
    const e = length - 1;
    cost.charge(
      'remainder-by-theta',
      modulus.bits,
      e * (k + 1) + k * e * N,
      e * k + k * length * N,
    );
    cost.bytes += 8 * k * shape.counts[0] + treeBytes(length, length, N);
    return cost;
  }

  /** A call below the top one, once its exponents are folded. */
  private call(field: Modulus, depth: number): Cost {
    if (depth === 0) return this.table(field);
    const known = (this.calls[depth] ??= new Map());
    let cost = known.get(field.r);
    if (cost === undefined) {
      const shape = this.shapeModulo(field);
      const primes = this.primesFor(field, shape);
      cost =
        primes.largest < field.r ? this.recursion(field, shape, primes, depth) : this.table(field);
      known.set(field.r, cost);
    }
    return cost;
  }

  private recursion(modulus: Modulus, shape: Shape, primes: PrimeRun, depth: number): Cost {
    const cost = new Cost();
    this.overPrimes(cost, modulus, primes, this.inputs(shape), this.points, (field, times) => {
      this.fold(cost, field, shape, times);
      cost.include(this.call(field, depth - 1), times);
    });
    cost.bytes += 8 * shape.counts[0];
    return cost;
  }

  /** Reduces `inputs` residues modulo each prime, and recombines `outputs`. */
  private overPrimes(
    cost: Cost,
    { bits }: Modulus,
    primes: PrimeRun,
    inputs: number,
    outputs: number,
    between: (field: Modulus, times: number) => void,
  ): void {
    const words = Math.ceil(bits / 32);
    const most = this.longest <= this.tableLeaf ? EXACT_PRIMES : EXACT_PRIMES_WITH_TREES;
    const isExact = primes.count <= most && isListed(primes);
    this.isSampled ||= !isExact;
    for (const [p, times] of isExact ? primesOf(primes).map((p) => [p, 1]) : sampleOf(primes)) {
      const field = primeModulus(p);
      cost.charge('reduction', field.bits, times * inputs * (words - 1), times * inputs * words);
      between(field, times);
      cost.charge('chinese-remaindering', field.bits, times * outputs, times * outputs);
    }
    cost.charge('chinese-remaindering', bits, primes.count * outputs, (primes.count + 1) * outputs);
  }

  private table(modulus: Modulus): Cost {
    const { r, bits } = modulus;
    const known = modulus.isField ? this.tables.get(r) : undefined;
    if (known) return known;
    const cost = Object.assign(new Cost(), { tables: 1, largest: r });
    const { bounds, counts } = this.shapeModulo(modulus);
    const length = longestOf(bounds);
    const isShort = length <= this.tableLeaf;
    const byPowers = isShort && r <= SMALL_MODULUS;
    if (byPowers) cost.charge('tables', bits, 0, Math.max(0, length - 2) * r);

    let workspace = byPowers ? 4 * length * (r + 512) : 4 * r;
    bounds.partial.forEach((degree, i) => {
      const [terms, segments, width] = [counts[i], counts[i + 1], r ** i];
      const isPacked = byPowers && i === bounds.partial.length - 1;
      cost.bytes += segments * r * width * (isPacked ? entryBytesOf(r) : 4);
      const sums = (terms - segments) * r * width;
      if (byPowers) return cost.charge('tables', bits, sums, terms * r * width);
      if (isShort && i === 0) return cost.charge('tables', bits, sums, sums);
      cost.chargeCounts('tables', this.trees.evaluation(modulus, degree + 1, segments * width));
      workspace = Math.max(workspace, treeBytes(r, degree + 1, segments * width));
    });
    cost.bytes += workspace;
    cost.charge('look-up', bits, 0, 0, this.points);
    if (modulus.isField) this.tables.set(r, cost);
    return cost;
  }

  private fold(cost: Cost, modulus: Modulus, { counts }: Shape, times: number): void {
    const sums = counts[0] - this.shapeModulo(modulus).counts[0];
    if (sums > 0) cost.charge('reduction', modulus.bits, times * sums, 0);
  }

  private inputs({ counts, bounds }: Shape): number {
    return counts[0] + bounds.partial.length * this.points;
  }

  private primesFor({ logOfResidue }: Modulus, { bounds, counts }: Shape): PrimeRun {
    return primesFor(bounds, logOfResidue, 1, counts[0]);
  }

  private unfolded(): Shape {
    return this.shapeModulo({ r: Infinity, isField: false });
  }

  private shapeModulo({ r, isField }: SmallModulus): Shape {
    const p = Math.min(isField ? r : Infinity, this.longest);
    let shape = this.shapes.get(p);
    if (shape === undefined) {
      const bounds = foldedBounds(this.bounds, p);
      const { total, partial } = bounds;
      const counts = partial.map((_, i) => monomialCount({ total, partial: partial.slice(i) }));
      this.shapes.set(p, (shape = { bounds, counts: [...counts, 1] }));
    }
    return shape;
  }
}

/** The trees of `forestFor`, with their transforms and index tables. */
function treeBytes(points: number, length: number, polynomials: number): number {
  const { size, sets, copies } = forestFor(points, length, polynomials);
  return 8 * sets * copies * (4 * size * Math.log2(2 * size) + 16 * length);
}
