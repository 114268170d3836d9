// Heterogeneous bases for the library's users: the algorithms' intermediate results, and checkers that
// stand on the reference alone.
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import {
  type ExtendedReduction,
  type Term as BareTerm,
  extendedReduction,
  simplestTerms,
} from '../../algorithms/evaluation/amortized/basis.js';
import { treeMethod } from '../../algorithms/evaluation/amortized/method.js';
import { SimplestElements } from '../../algorithms/evaluation/amortized/simplest.js';
import type { TreeMethod } from '../../algorithms/evaluation/amortized/tree.js';
import { Weight as Order } from '../../algorithms/evaluation/amortized/weights.js';
import { valuesAt } from '../../reference/evaluation.js';
import { HeterogeneousBasis } from '../../reference/heterogeneous-bases.js';
import { type FieldOracle, popovDefect } from '../../reference/linear-algebra.js';
import { InputError, counted } from '../errors.js';
import { readVariant } from '../text/variants.js';
import { type Options, runFor } from './options.js';
import type { Ring, Value } from './rings.js';
import {
  type Points,
  type Term,
  type Terms,
  arityOf,
  barePoints,
  bareTerms,
  packedPoints,
  wrappedTerms,
} from './terms.js';

/** The logarithm to base 2 of each variable's weight, or null if it is not active. They add up to 0. */
export type Weight = readonly (number | null)[];

/** The polynomial is Σ quotient·element + remainder. Only weights with a quotient are listed, and terms run from the largest down. */
export interface QuasiReduction {
  readonly parts: { weight: Weight; element: Terms; quotient: Terms }[];
  readonly remainder: Terms;
}

/** Σⱼ uⱼ(node)·values[j] = 0, on a row u of polynomials. */
export interface Condition {
  readonly node: Value;
  readonly values: readonly Value[];
}

/** Past this, the exponents of a reduction would leave 32 bits. */
const MOST_D: number = 2 ** 30;

function expectField(ring: Ring): void {
  if (ring.isField === false) throw new InputError(`${ring.name} is no field`);
}

function scalars({ arithmetic: r }: Ring): FieldOracle<unknown> {
  return {
    ...{ zero: r.zero, one: r.one, add: (a, b) => r.add(a, b), mul: (a, b) => r.mul(a, b) },
    ...{ neg: (a) => r.neg(a), inv: (a) => r.inv(a), isZero: (a) => r.isZero(a) },
  };
}

function withBasis<T>(
  field: Ring,
  points: Points,
  options: Options,
  work: (basis: SimplestElements<unknown>, method: TreeMethod<unknown>) => T,
): T {
  expectField(field);
  if (points.length === 0) throw new InputError('there must be at least one point');
  const { algorithm, settings } = readVariant('evaluation', options.algorithm ?? 'amortized');
  if (algorithm.name !== 'amortized')
    throw new InputError('the algorithm must be amortized, with any parameters');
  const method = treeMethod(field.arithmetic, settings, runFor(options));
  return withScratch(() =>
    work(new SimplestElements(method.kernel, packedPoints(field, arityOf(points), points)), method),
  );
}

function expectBound(D: number, terms: readonly BareTerm<unknown>[] = []): void {
  if (!Number.isInteger(D) || D < 1 || D > MOST_D)
    throw new InputError('D must be a whole number from 1 to 2^30');
  const beyond = terms.find(
    ({ exponents }) => exponents.reduce((product, e) => product * (e + 1), 1) > D,
  );
  if (beyond)
    throw new InputError(
      `the term with the exponents (${beyond.exponents.join(', ')}) has Π (eᵢ + 1) above D = ${D}`,
    );
}

/**
 * B_w: the monic polynomial that vanishes on the points, with the least leading monomial for the weight.
 * @example simplestElement(ring('GF(7)'), [[2, 6], [0, 1]], [0, 0]) // x + y + 6
 */
export function simplestElement(
  field: Ring,
  points: Points,
  weight: Weight,
  options: Options = {},
): Terms {
  return withBasis(field, points, options, (basis) => {
    const active = weight.filter((a) => a !== null);
    const isValid =
      active.length > 0 &&
      active.every((a) => Number.isInteger(a) && Math.abs(a) <= 30) &&
      active.reduce((a, b) => a + b) === 0;
    if (weight.length !== basis.points.rows || !isValid)
      throw new InputError(
        `the weight must have ${counted(basis.points.rows, 'logarithm')}: null, or whole numbers from -30 to 30 that add up to 0`,
      );
    return wrappedTerms(field, simplestTerms(basis, new Order(weight)));
  });
}

/**
 * Quasi-reduces a polynomial by the B_w of the points, for the weights of Ω_D^#.
 * @example quasiReduce(ring('GF(7)'), [{ coefficient: 1, exponents: [2, 0] }], [[2, 6], [0, 1]], 4).remainder // 2·x
 */
export function quasiReduce(
  field: Ring,
  terms: readonly Term[],
  points: Points,
  D: number,
  options: Options = {},
): QuasiReduction {
  const { parts, remainder }: ExtendedReduction<unknown> = withBasis(
    field,
    points,
    options,
    (basis, { reduction }) => {
      const bare = bareTerms(field, basis.points.rows, terms);
      expectBound(D, bare);
      return extendedReduction(reduction, basis, bare, D);
    },
  );
  return {
    parts: parts.map(({ weight, element, quotient }) => ({
      weight,
      element: wrappedTerms(field, element),
      quotient: wrappedTerms(field, quotient),
    })),
    remainder: wrappedTerms(field, remainder),
  };
}

/** @example vanishesOn(ring('GF(7)'), [{ coefficient: 1, exponents: [1, 1] }], [[2, 0], [0, 1]]) // true */
export function vanishesOn(ring: Ring, terms: readonly Term[], points: Points): boolean {
  const [n, oracle] = [arityOf(points, terms), scalars(ring)];
  const coordinates = barePoints(ring, n, points);
  return valuesAt(bareTerms(ring, n, terms), coordinates, oracle).every(oracle.isZero);
}

/**
 * Whether no term has a reducer among the B_w of the points. It finds them by linear algebra, in cubic time.
 * @example isReduced(ring('GF(7)'), [{ coefficient: 2, exponents: [1, 0] }], [[2, 6], [0, 1]], 4) // true
 */
export function isReduced(field: Ring, terms: readonly Term[], points: Points, D: number): boolean {
  expectField(field);
  expectBound(D);
  const [n, oracle] = [arityOf(points, terms), scalars(field)];
  const basis = new HeterogeneousBasis(barePoints(field, n, points), D, oracle);
  return bareTerms(field, n, terms).every(
    ({ coefficient, exponents }) =>
      oracle.isZero(coefficient) || basis.reducer(exponents) === undefined,
  );
}

/**
 * Whether the rows of polynomials are a basis, in shifted Popov form, of all that meet the conditions.
 * A row's pivot is its last entry of greatest degree + shift. `weak` asks only that those lie on the diagonal.
 * @example isPopovBasis(ring('GF(7)'), [[[-2, 1], []], [[-3], [1]]], [0, 0], [{ node: 2, values: [1, 3] }]) // true
 */
export function isPopovBasis(
  field: Ring,
  rows: readonly (readonly (readonly Value[])[])[],
  shift: readonly number[],
  conditions: readonly Condition[],
  { weak = false }: { readonly weak?: boolean } = {},
): boolean {
  expectField(field);
  const lists = [shift, ...rows, ...conditions.map(({ values }) => values)];
  if (lists.some(({ length }) => length !== rows.length))
    throw new InputError(
      `the shift, each row and the values of each condition must have ${counted(rows.length, 'member')}`,
    );
  const bare = (values: readonly Value[]): unknown[] => values.map((value) => field.bare(value));
  const met = conditions.map(({ node, values }) => ({
    node: field.bare(node),
    values: bare(values),
  }));
  return (
    popovDefect(
      rows.map((row) => row.map(bare)),
      shift,
      met,
      weak,
      scalars(field),
    ) === undefined
  );
}
