// The algorithms, for the library's users. A polynomial in one variable is the list of its
// coefficients, lowest first; results have no leading zeros.
import { defaultContext } from '../../algorithms/arithmetic/context.js';
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import { polynomialFromTerms } from '../../algorithms/arithmetic/multivariate/polynomial.js';
import { trimmed } from '../../algorithms/arithmetic/polynomials/euclid.js';
import { extendedGcd as halfGcd } from '../../algorithms/arithmetic/polynomials/gcd.js';
import { product } from '../../algorithms/arithmetic/polynomials/product.js';
import { compose as composeColumns } from '../../algorithms/composition/compose.js';
import { evaluate as evaluatePacked } from '../../algorithms/evaluation/evaluate.js';
import { InputError, counted } from '../errors.js';
import { Expansion } from '../text/expansion.js';
import { readVariant } from '../text/variants.js';
import { Element, type Ring, type Value } from './rings.js';

export interface Options {
  /** NAME or NAME:key=value, as for `-a`. The default is `auto`. */
  readonly algorithm?: string;
}

export interface Term {
  readonly coefficient: Value;
  /** One for each variable. */
  readonly exponents: readonly number[];
}

function packed(ring: Ring, coefficients: readonly Value[]): Matrix<unknown> {
  return ring.arithmetic.column(Array.from(coefficients, (c) => ring.bare(c)));
}

function unpacked(ring: Ring, column: Matrix<unknown>): Element[] {
  return trimmed(ring.arithmetic, column)
    .toArray()
    .map((c) => new Element(ring, c));
}

/** @example multiply(ring('QQ'), [1, 1], [-1, 1]).join() // '-1,0,1' */
export function multiply(ring: Ring, a: readonly Value[], b: readonly Value[]): Element[] {
  const context = defaultContext(ring.arithmetic);
  return withScratch(() => unpacked(ring, product(context, packed(ring, a), packed(ring, b))));
}

/**
 * gcd = u·a + v·b, monic or zero. Outside a field it may throw NotInvertibleError.
 * @example extendedGcd(ring('QQ'), [-1, 0, 1], [2, 2]).gcd.join() // '1,1'
 */
export function extendedGcd(
  ring: Ring,
  a: readonly Value[],
  b: readonly Value[],
): { gcd: Element[]; u: Element[]; v: Element[] } {
  return withScratch(() => {
    const { gcd, u, v } = halfGcd(
      defaultContext(ring.arithmetic),
      packed(ring, a),
      packed(ring, b),
    );
    return { gcd: unpacked(ring, gcd), u: unpacked(ring, u), v: unpacked(ring, v) };
  });
}

/**
 * f(g) rem h.
 * @example compose(ring('GF(11)'), [0, 0, 1], [1, 1], [1, 0, 1]).join() // '0,2'
 */
export function compose(
  ring: Ring,
  f: readonly Value[],
  g: readonly Value[],
  h: readonly Value[],
  { algorithm = 'auto' }: Options = {},
): Element[] {
  const variant = readVariant('composition', algorithm);
  return withScratch(() =>
    unpacked(
      ring,
      composeColumns(
        variant,
        ring.arithmetic,
        [f, g, h].map((list) => packed(ring, list)),
      ),
    ),
  );
}

/**
 * The value of the sum of the terms at each point.
 * @example evaluate(ring('Z/25'), [{ coefficient: 1, exponents: [2, 1] }], [[2, 3]]).join() // '12'
 */
export function evaluate(
  ring: Ring,
  terms: readonly Term[],
  points: readonly (readonly Value[])[],
  { algorithm = 'auto' }: Options = {},
): Element[] {
  const { arithmetic } = ring;
  const variant = readVariant('evaluation', algorithm);
  const n = points[0]?.length ?? terms[0]?.exponents.length ?? 1;
  checkShapes(n, terms, points);
  const distinct = new Expansion(arithmetic).merged(
    terms.map(({ coefficient, exponents }) => ({ coefficient: ring.bare(coefficient), exponents })),
  );
  return withScratch(() => {
    const exponents = Float64Array.from(distinct.flatMap((term) => term.exponents));
    const polynomial = polynomialFromTerms(
      arithmetic,
      n,
      exponents,
      distinct.map((term) => term.coefficient),
    );
    const table = arithmetic
      .matrix(n, points.length)
      .assign((i, point) => ring.bare(points[point][i]));
    return evaluatePacked(variant, arithmetic, [polynomial], table)
      .toArray()
      .map((value) => new Element(ring, value));
  });
}

function checkShapes(
  n: number,
  terms: readonly Term[],
  points: readonly (readonly Value[])[],
): void {
  if (n === 0) throw new InputError('there must be at least one variable');
  const point = points.findIndex(
    (coordinates) => !Array.isArray(coordinates) || coordinates.length !== n,
  );
  if (point >= 0)
    throw new InputError(`points[${point}] must be a list of ${counted(n, 'coordinate')}`);
  const term = terms.findIndex(
    ({ exponents }) =>
      exponents.length !== n ||
      !exponents.every((e) => Number.isInteger(e) && e >= 0) ||
      !Number.isSafeInteger(exponents.reduce((a, b) => a + b)),
  );
  if (term >= 0)
    throw new InputError(
      `terms[${term}] must have ${counted(n, 'exponent')}: whole numbers, of a sum below 2^53`,
    );
}
