import type { Reduction } from '../problem.js';
import { shorter, smallerNumbers } from '../reductions.js';
import type { EvaluationCase, Terms } from './case.js';

type Rewrite = (exponents: readonly number[]) => readonly number[];

/** Of the terms that come to share a monomial, one stays. */
function rewritten(terms: Terms, rewrite: Rewrite): Terms {
  const changed = terms.map((term) => ({ ...term, exponents: rewrite(term.exponents) }));
  return [...new Map(changed.map((term) => [term.exponents.join(), term])).values()];
}

function withExponents(input: EvaluationCase, rewrite: Rewrite): EvaluationCase {
  return { ...input, polynomials: input.polynomials.map((terms) => rewritten(terms, rewrite)) };
}

export const EVALUATION_REDUCTIONS: readonly Reduction<EvaluationCase>[] = [
  function* oneShot(input: EvaluationCase): Iterable<EvaluationCase> {
    if (input.slack !== undefined) yield { ...input, slack: undefined };
    if (input.slack) yield { ...input, slack: 0 };
  },
  function* fewerPolynomials(input: EvaluationCase, pieces: number): Iterable<EvaluationCase> {
    for (const polynomials of shorter(input.polynomials, pieces))
      if (polynomials.length > 0) yield { ...input, polynomials };
  },
  function* fewerPoints(input: EvaluationCase, pieces: number): Iterable<EvaluationCase> {
    for (const points of shorter(input.points, pieces)) yield { ...input, points };
  },
  function* fewerVariables(input: EvaluationCase): Iterable<EvaluationCase> {
    for (let i = input.variables - 1; i >= 0 && input.variables > 1; i--) {
      yield {
        ...withExponents(input, (exponents) => exponents.toSpliced(i, 1)),
        variables: input.variables - 1,
        points: input.points.map((point) => point.toSpliced(i, 1)),
      };
    }
  },
  function* lowerDegrees(input: EvaluationCase): Iterable<EvaluationCase> {
    const terms = input.polynomials.flat();
    for (let i = 0; i < input.variables; i++) {
      const degree = terms.reduce((most, { exponents }) => Math.max(most, exponents[i]), 0);
      for (const limit of smallerNumbers(degree))
        yield withExponents(input, (all) => all.with(i, Math.min(all[i], limit)));
    }
  },
  function* fewerTerms(input: EvaluationCase, pieces: number): Iterable<EvaluationCase> {
    for (const [k, terms] of input.polynomials.entries()) {
      for (const fewer of shorter(terms, pieces))
        yield { ...input, polynomials: input.polynomials.with(k, fewer) };
    }
  },
  function* lowerExponents(input: EvaluationCase, pieces: number): Iterable<EvaluationCase> {
    const terms = input.polynomials.flat();
    for (const { exponents } of terms.length <= pieces ? terms : []) {
      for (const [i, exponent] of exponents.entries()) {
        for (const lower of smallerNumbers(exponent))
          yield withExponents(input, (all) => (all === exponents ? all.with(i, lower) : all));
      }
    }
  },
];
