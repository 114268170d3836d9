// Linear dependence over a field, and bases of interpolants.
import { type Oracle, residues } from './rings.js';

export interface FieldOracle<V> extends Oracle<V> {
  isZero(a: V): boolean;
  inv(a: V): V;
}

export function primeField(p: bigint): FieldOracle<bigint> {
  const power = (a: bigint, e: bigint): bigint =>
    e === 0n ? 1n : (power((a * a) % p, e / 2n) * (e % 2n === 1n ? a : 1n)) % p;
  return { ...residues(p), isZero: (a) => a === 0n, inv: (a) => power(a, p - 2n) };
}

/** Takes vectors one at a time, and says when one depends on those before it. */
export class Echelon<V> {
  private readonly rows: { pivot: number; entries: V[] }[] = [];
  private count: number = 0;

  constructor(private readonly field: FieldOracle<V>) {}

  get rank(): number {
    return this.rows.length;
  }

  /** A combination of the vectors so far that is zero, with the coefficient 1 for this one; or nothing. */
  add(vector: readonly V[]): V[] | undefined {
    const { field } = this;
    let entries = [...vector, ...new Array<V>(this.count++).fill(field.zero), field.one];
    for (const row of this.rows) {
      const factor = field.neg(entries[row.pivot]);
      entries = entries.map((a, i) =>
        field.add(a, field.mul(factor, row.entries[i] ?? field.zero)),
      );
    }
    const pivot = entries.findIndex((a) => !field.isZero(a));
    if (pivot >= vector.length) return entries.slice(vector.length);
    const inverse = field.inv(entries[pivot]);
    this.rows.push({ pivot, entries: entries.map((a) => field.mul(a, inverse)) });
    return undefined;
  }
}

/** Σⱼ uⱼ(node)·values[j] = 0, on a row u of polynomials. */
export interface Condition<V> {
  readonly node: V;
  readonly values: readonly V[];
}

/**
 * Why the square matrix is no basis, in shifted Popov form, of the rows that meet the conditions; or
 * nothing, if it is one. An entry is a list of coefficients, lowest first. The pivot of a row is its last
 * entry of greatest degree + shift, and must be on the diagonal. That is all that the weak form asks.
 * The full form has monic pivots, of a higher degree than the rest of their columns.
 */
export function popovDefect<V>(
  basis: readonly (readonly (readonly V[])[])[],
  shift: readonly number[],
  conditions: readonly Condition<V>[],
  isWeak: boolean,
  field: FieldOracle<V>,
): string | undefined {
  const degrees = basis.map((row) =>
    row.map((entry) => entry.findLastIndex((c) => !field.isZero(c))),
  );
  for (const [i, row] of basis.entries()) {
    const shifted = degrees[i].map((degree, j) => (degree < 0 ? -Infinity : degree + shift[j]));
    if (degrees[i][i] < 0 || shifted.lastIndexOf(Math.max(...shifted)) !== i)
      return `the pivot of row ${i} is not on the diagonal`;
    if (!isWeak && !field.isZero(field.add(row[i][degrees[i][i]], field.neg(field.one))))
      return `the pivot of row ${i} is not monic`;
    if (!isWeak && degrees.some((other, k) => k !== i && other[i] >= degrees[i][i]))
      return `the pivot of row ${i} does not exceed the rest of its column in degree`;
    const failed = conditions.findIndex(({ node, values }) => {
      const at = row.map((entry) =>
        entry.reduceRight((sum, c) => field.add(field.mul(sum, node), c), field.zero),
      );
      return !field.isZero(
        at.reduce((sum, a, j) => field.add(sum, field.mul(a, values[j])), field.zero),
      );
    });
    if (failed >= 0) return `row ${i} does not meet condition ${failed}`;
  }
  // The degree of the determinant of a basis is the number of independent conditions.
  const byNode: { node: V; echelon: Echelon<V> }[] = [];
  for (const { node, values } of conditions) {
    const known = byNode.find((other) => field.isZero(field.add(node, field.neg(other.node))));
    (known ?? byNode[byNode.push({ node, echelon: new Echelon(field) }) - 1]).echelon.add(values);
  }
  const independent = byNode.reduce((sum, { echelon }) => sum + echelon.rank, 0);
  const degree = degrees.reduce((sum, row, i) => sum + row[i], 0);
  return degree === independent
    ? undefined
    : `the pivots have degree ${degree} in all, for ${independent} independent conditions`;
}
