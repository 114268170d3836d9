// The simplest element B_w of a set of points: the monic polynomial in the active variables that
// vanishes on them, with the least leading monomial in the order of w.
//
// Faster multi-point evaluation over any field, Lemma 3.3. The combinations Σ uⱼ(x)·bⱼ that vanish on
// the points are a module of interpolants, whose least row is B_w. Its nodes may repeat, so the change
// of coordinates of Lemma 3.5 is not needed.
import type { Context } from '../../arithmetic/context.js';
import { outsideScopes, withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type Partition, byValue } from '../../arithmetic/partition.js';
import { subproductTree } from '../../arithmetic/polynomials/subproduct-tree.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { type Conditions, LeadingTerms } from './kernel/interpolants.js';
import { type BaseCase, basisRow, popovTransitions } from './kernel/popov.js';
import { Segment, degreeOfMonomial } from './segments.js';
import type { Weight } from './weights.js';

export interface KernelMethod<E> {
  readonly context: Context<E>;
  readonly baseCase: BaseCase;
  /** Takes the most central row of the basis in place of the least: see `centralRow`. */
  readonly isCentral: boolean;
  /** Told the number of entries that a kernel will hold, before it takes them. */
  readonly reserve: (entries: number) => void;
}

/** The simplest elements of one set of points, each computed when it is first wanted. */
export class SimplestElements<E> {
  private readonly found: Map<string, Matrix<E>> = new Map();
  private readonly partitions: Map<number, Partition> = new Map();

  constructor(
    readonly method: KernelMethod<E>,
    readonly points: Matrix<E>,
  ) {}

  /**
   * The column of the coefficients of B_w, on the first monomials in the order of w. If its weighted
   * degree is above `limit`, the search stops there, and gives nothing.
   */
  upTo(weight: Weight, limit: number = Infinity): Matrix<E> | undefined {
    const known = this.found.get(weight.key);
    if (known) return degreeOfMonomial(weight, known.rows) <= limit ? known : undefined;
    const ceiling = Math.min(limit, ceilingFor(weight, this.points.columns, this.method.isCentral));
    const segment = new Segment(weight, ceiling);
    const element =
      segment.generators.length === 1
        ? this.minimalPolynomial(segment.variable, ceiling)
        : withScratch(() => this.interpolant(weight, segment));
    if (element) this.found.set(weight.key, element);
    return element;
  }

  private interpolant(weight: Weight, segment: Segment): Matrix<E> | undefined {
    const { context, baseCase, isCentral, reserve } = this.method;
    const { shifts, ties, ceiling } = segment;
    reserve(shifts.length * (8 * this.points.columns + 4 * shifts.length * (ceiling + 1)));
    const leading = new LeadingTerms(shifts, ties, ceiling);
    const transitions = popovTransitions(context, leading, this.conditions(segment), baseCase);
    if (leading.order.length === 0) return undefined;

    const chosen = isCentral ? centralRow(weight, segment, leading) : leading.order[0];
    const row = basisRow(context, transitions, chosen, [
      leading.degrees[chosen] + 1,
      shifts.length,
    ]);
    const positions: number[] = [];
    segment.walk((j, t) => {
      positions.push(t * row.columns + j);
      return j === chosen && t + shifts[j] === leading.degrees[j];
    });
    return this.kept(context.ring.gather(row, Int32Array.from(positions)));
  }

  /** The values of the generators. Frequent nodes come first, which keeps the blocks of distinct ones full. */
  private conditions({ variable, generators }: Segment): Conditions<E> {
    const { ring } = this.method.context;
    const { classes, count } = this.partition(variable);
    const sizes = new Int32Array(count);
    for (const label of classes) sizes[label]++;
    const order = Int32Array.from(classes.keys()).sort(
      (i, j) => sizes[classes[j]] - sizes[classes[i]] || classes[i] - classes[j],
    );
    const coordinates = generators[0].map((_, v) => ring.gather(this.points.row(v), order));
    return {
      nodes: coordinates[variable],
      labels: order.map((point) => classes[point]),
      values: monomialValues(ring, generators, coordinates),
    };
  }

  /** Where no other variable is light enough, every weight has this same element. */
  private minimalPolynomial(variable: number, limit: number): Matrix<E> | undefined {
    const { context } = this.method;
    const { classes, count } = this.partition(variable);
    if (count > limit) return undefined;
    const key = `x${variable}`;
    if (!this.found.has(key)) {
      const members = new Int32Array(count);
      classes.forEach((label, point) => (members[label] = point));
      withScratch(() => {
        const roots = context.ring.gather(this.points.row(variable), members).reshape(count, 1);
        this.found.set(key, this.kept(subproductTree(context, roots).vanishing));
      });
    }
    return this.found.get(key);
  }

  private partition(variable: number): Partition {
    const { method, points, partitions } = this;
    if (!partitions.has(variable))
      partitions.set(
        variable,
        byValue(method.context.ring, points.columns, (at) => points.get(variable, at)),
      );
    return partitions.get(variable) as Partition;
  }

  private kept(coefficients: Matrix<E>): Matrix<E> {
    return outsideScopes(() =>
      this.method.context.ring.copyOf(coefficients.reshape(coefficients.size, 1)),
    );
  }
}

/** Some polynomial of this weighted degree vanishes on N points. One degree more offers every row. */
export function ceilingFor(weight: Weight, N: number, isCentral: boolean): number {
  return degreeOfMonomial(weight, N + 1) + Number(isCentral);
}

/**
 * This is not the paper's choice. The L_w of generic points falls anywhere on its line, and where it
 * lies at an end, it divides few of the monomials that w is to reduce. Another row of the same basis has
 * a leading monomial with balanced wᵢ(eᵢ + 1), of at most one degree more, and leaves a smaller remainder.
 */
export function centralRow(
  weight: Weight,
  { generators, shifts, variable }: Segment,
  { order, degrees }: Pick<LeadingTerms, 'order' | 'degrees'>,
): number {
  const reach = (row: number): number =>
    Math.max(
      ...generators[row]
        .with(variable, degrees[row] - shifts[row])
        .map((e, v) => weight.scaled[v] * (e + 1)),
    );
  return order.reduce((best, row) => (reach(row) < reach(best) ? row : best));
}

/** A row for each monomial. Every one but the first, 1, is an earlier one times a variable. */
function monomialValues<E>(
  ring: Ring<E>,
  monomials: readonly number[][],
  coordinates: Matrix<E>[],
): Matrix<E> {
  const values = ring.matrix(monomials.length, coordinates[0].columns);
  const rows = new Map(monomials.map((exponents, row) => [exponents.join(), row]));
  monomials.forEach((exponents, row) => {
    const v = exponents.findIndex((e) => e > 0);
    if (v < 0) return void values.row(row).fill(ring.one);
    const parent = rows.get(exponents.with(v, exponents[v] - 1).join()) as number;
    ring.mulEach(values.row(row), values.row(parent), coordinates[v]);
  });
  return values;
}
