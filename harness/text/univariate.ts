// Reading and printing polynomials in one variable.
import { formatExpanded } from '../../algorithms/arithmetic/polynomials/format.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { Run } from '../../algorithms/run.js';
import { quote } from '../errors.js';
import type { Term } from './expansion.js';
import { readTerms } from './expression.js';
import type { Source } from './source.js';
import { Variables } from './variables.js';

/** The coefficients of distinct terms in one variable, lowest first. `check` sees their number first. */
export function coefficientList<E>(
  ring: Ring<E>,
  terms: readonly Term<E>[],
  check: (length: number) => void,
): E[] {
  const length = terms.reduce((most, { exponents }) => Math.max(most, (exponents[0] ?? 0) + 1), 0);
  check(length);
  const list = new Array<E>(length).fill(ring.zero);
  for (const { coefficient, exponents } of terms) list[exponents[0] ?? 0] = coefficient;
  return list;
}

/** Polynomials that share their one variable. Constants have none. */
export function readUnivariate<E>(
  ring: Ring<E>,
  sources: readonly Source[],
  memoryMb: number,
): { polynomials: E[][]; variable?: string } {
  const variables = new Variables();
  const termLists = sources.map((source) => readTerms(ring, source, variables));
  const [variable, other] = variables.names;
  if (other !== undefined) {
    throw variables.complaints[1](
      `expected a polynomial in ${variable} alone, but found ${quote(other)}`,
    );
  }
  return {
    polynomials: termLists.map((terms, i) =>
      coefficientList(ring, terms, (length) =>
        new Run({ memoryMb }).reserve(
          length * (16 + ring.bytesPerElement),
          `${sources[i].name}: a polynomial of degree ${length - 1}`,
        ),
      ),
    ),
    variable,
  };
}

/** The first of x, y, t, x1, x2, … that is no generator of the ring. */
export function freeVariable<E>(ring: Ring<E>): string {
  return ['x', 'y', 't'].find((name) => !ring.generators.has(name)) ?? freeVariables(ring, 1)[0];
}

/** x1 … xn, with more letters x where the ring has a generator so named. */
export function freeVariables<E>(ring: Ring<E>, n: number): string[] {
  for (let prefix = 'x'; ; prefix += 'x') {
    const names = Array.from({ length: n }, (_, i) => `${prefix}${i + 1}`);
    if (!names.some((name) => ring.generators.has(name))) return names;
  }
}

export function printUnivariate<E>(
  ring: Ring<E>,
  coefficients: readonly E[],
  variable: string,
): string {
  return `${formatExpanded(ring, coefficients, variable)}\n`;
}
