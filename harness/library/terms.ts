// Polynomials in several variables and their points, as the library's users write them.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import {
  type Polynomial,
  polynomialFromTerms,
} from '../../algorithms/arithmetic/multivariate/polynomial.js';
import { InputError, counted } from '../errors.js';
import { Expansion } from '../text/expansion.js';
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

export function barePoints(ring: Ring, n: number, points: Points): unknown[][] {
  if (n === 0) throw new InputError('there must be at least one variable');
  const point = points.findIndex(
    (coordinates) => !Array.isArray(coordinates) || coordinates.length !== n,
  );
  if (point >= 0)
    throw new InputError(`points[${point}] must be a list of ${counted(n, 'coordinate')}`);
  return points.map((coordinates) => coordinates.map((value) => ring.bare(value)));
}

export function packedPoints(ring: Ring, n: number, points: Points): Matrix<unknown> {
  const bare = barePoints(ring, n, points);
  return ring.arithmetic.matrix(n, points.length).assign((i, point) => bare[point][i]);
}

/** With equal monomials added up. */
export function bareTerms(
  ring: Ring,
  n: number,
  terms: readonly Term[],
): { coefficient: unknown; exponents: readonly number[] }[] {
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
  return new Expansion(ring.arithmetic).merged(
    terms.map(({ coefficient, exponents }) => ({ coefficient: ring.bare(coefficient), exponents })),
  );
}

export function packedPolynomial(
  ring: Ring,
  n: number,
  terms: readonly Term[],
): Polynomial<unknown> {
  const distinct = bareTerms(ring, n, terms);
  return polynomialFromTerms(
    ring.arithmetic,
    n,
    Float64Array.from(distinct.flatMap((term) => term.exponents)),
    distinct.map((term) => term.coefficient),
  );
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
