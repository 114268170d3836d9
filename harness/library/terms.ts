// Polynomials in several variables and their points, as the library's users write them.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import {
  type Polynomial,
  polynomialFromTerms,
} from '../../algorithms/arithmetic/multivariate/polynomial.js';
import { InputError, counted } from '../errors.js';
import { Expansion } from '../text/expansion.js';
import type { TermStack } from '../text/term-stack.js';
import { Element, type Ring, type Value } from './rings.js';

export interface Term {
  readonly coefficient: Value;
  /** One for each variable. */
  readonly exponents: readonly number[];
}

/** Terms of a result. None is zero. */
export type Terms = { coefficient: Element; exponents: readonly number[] }[];

export type Points = readonly (readonly Value[])[];

/** The number of variables: that of the first point, or else of the first term. */
export function arityOf(points: Points, terms: readonly Term[] = []): number {
  return points[0]?.length ?? terms[0]?.exponents.length ?? 1;
}

function checkPoints(n: number, points: Points): void {
  if (n === 0) throw new InputError('there must be at least one variable');
  const point = points.findIndex(
    (coordinates) => !Array.isArray(coordinates) || coordinates.length !== n,
  );
  if (point >= 0)
    throw new InputError(`points[${point}] must be a list of ${counted(n, 'coordinate')}`);
}

export function barePoints(ring: Ring, n: number, points: Points): unknown[][] {
  checkPoints(n, points);
  return points.map((coordinates) => coordinates.map((value) => ring.bare(value)));
}

export function packedPoints(ring: Ring, n: number, points: Points): Matrix<unknown> {
  checkPoints(n, points);
  const packed = ring.arithmetic.matrix(n, points.length);
  for (let point = 0; point < points.length; point++) {
    for (let i = 0; i < n; i++) packed.set(i, point, ring.bare(points[point][i]));
  }
  return packed;
}

/** With equal monomials added up. */
function stackOf(ring: Ring, n: number, terms: readonly Term[]): TermStack<unknown> {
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
  const { stack } = new Expansion(ring.arithmetic);
  stack.widen(n);
  for (const { coefficient, exponents } of terms) {
    const at = stack.push(ring.bare(coefficient));
    for (let i = 0; i < n; i++) stack.exponents[at + i] = exponents[i];
  }
  stack.merge(0);
  return stack;
}

export function bareTerms(
  ring: Ring,
  n: number,
  terms: readonly Term[],
): { coefficient: unknown; exponents: readonly number[] }[] {
  return stackOf(ring, n, terms).terms();
}

export function packedPolynomial(
  ring: Ring,
  n: number,
  terms: readonly Term[],
): Polynomial<unknown> {
  const { exponents, coefficients, size } = stackOf(ring, n, terms);
  coefficients.length = size;
  return polynomialFromTerms(ring.arithmetic, n, exponents.subarray(0, size * n), coefficients);
}

export function wrappedTerms(
  ring: Ring,
  terms: readonly { coefficient: unknown; exponents: readonly number[] }[],
): Terms {
  return terms.map(({ coefficient, exponents }) => ({
    coefficient: new Element(ring, coefficient),
    exponents,
  }));
}
