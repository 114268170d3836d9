// Polynomials in one variable as text, by falling degree. The coefficients come lowest first.
import type { Ring } from '../rings/ring.js';

export function joinTerms(terms: readonly string[]): string {
  const signed = terms.map((term, i) =>
    i === 0 ? term : term.startsWith('-') ? ` - ${term.slice(1)}` : ` + ${term}`,
  );
  return signed.join('') || '0';
}

function timesPower(coefficient: string, variable: string, degree: number): string {
  if (degree === 0) return coefficient;
  const power = degree === 1 ? variable : `${variable}^${degree}`;
  return /^-?1$/.test(coefficient)
    ? coefficient.replace('1', () => power)
    : `${coefficient}*${power}`;
}

export function expandedTerms<E>(
  ring: Ring<E>,
  coefficients: readonly E[],
  variable: string,
): string[] {
  return coefficients
    .map((c, degree) => ring.summands(c).map((term) => timesPower(term, variable, degree)))
    .reverse()
    .flat();
}

/** With no parentheses: z*w + w + 1. */
export function formatExpanded<E>(
  ring: Ring<E>,
  coefficients: readonly E[],
  variable: string,
): string {
  return joinTerms(expandedTerms(ring, coefficients, variable));
}
