// Reading and printing polynomials in one variable.
import { formatExpanded } from '../../algorithms/arithmetic/polynomials/format.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { listed, quote } from '../errors.js';
import { reserve } from './limits.js';
import { Parser } from './expression.js';
import { inEitherForm, refuseDoubt } from './short-form.js';
import type { Source } from './source.js';
import type { TermStack } from './term-stack.js';
import { Variables } from './variables.js';

/** The coefficients of distinct terms in one variable, lowest first. `check` sees their number first. */
export function coefficientList<E>(
  ring: Ring<E>,
  terms: TermStack<E>,
  check: (length: number) => void,
): E[] {
  let length = 0;
  for (let term = 0; term < terms.size; term++) length = Math.max(length, terms.degree(term) + 1);
  check(length);
  const list = new Array<E>(length).fill(ring.zero);
  for (let term = 0; term < terms.size; term++) list[terms.degree(term)] = terms.coefficients[term];
  return list;
}

/** Polynomials that share their one variable. Constants have none. */
export function readUnivariate<E>(
  ring: Ring<E>,
  sources: readonly Source[],
  memoryMb: number,
): { polynomials: E[][]; variable?: string } {
  const { variables, sums } = inEitherForm(sources, ring.generators, (isShort) => {
    const variables = new Variables(undefined, { isShort });
    const sums = sources.map((source) => new Parser(ring, source, variables).polynomial());
    const [variable, other] = variables.names;
    if (other !== undefined)
      throw variables.complaints[1](
        `expected a polynomial in ${listed([variable])} alone, but found ${quote(other)}`,
      );
    if (!isShort) refuseDoubt(sources, ring.generators, variables);
    return { variables, sums };
  });
  const [variable] = variables.names;
  const polynomials = sums.map((terms, i) =>
    coefficientList(ring, terms, (length) => {
      const what = `${sources[i].name}: a polynomial of degree ${length - 1}`;
      reserve({ memory: memoryMb }, length * (16 + ring.bytesPerElement), what);
    }),
  );
  return { polynomials, variable };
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
