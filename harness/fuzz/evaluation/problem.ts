import { z } from 'zod';
import { counted } from '../../errors.js';
import { freeVariables } from '../../text/univariate.js';
import { isWordRing, ringsFor } from '../draw/rings.js';
import { plainRing } from '../plain-ring.js';
import type { FuzzProblem } from '../problem.js';
import { nestedText, termsText } from '../text.js';
import { VALUE } from '../value-schema.js';
import type { EvaluationCase, Terms, Values } from './case.js';
import { evaluationCases } from './cases.js';
import { judgeEvaluation } from './judge.js';
import { EVALUATION_REDUCTIONS } from './reductions.js';

/** The reference lists all powers up to the degree. */
const HIGHEST_EXPONENT: number = 2 ** 20;

export const evaluation: FuzzProblem<EvaluationCase, Values> = {
  weight: 7,
  rings: ringsFor,
  cases: evaluationCases,
  isTrivial: (input) =>
    isWordRing(input.ring) &&
    input.variables <= 2 &&
    input.points.length <= 8 &&
    degreeOf(input) + (input.slack ?? 0) <= 2,
  judge: judgeEvaluation,
  reductions: EVALUATION_REDUCTIONS,
  mapElements: (input, replace) => ({
    ...input,
    polynomials: input.polynomials.map((terms) =>
      terms.map(({ coefficient, exponents }) => ({ coefficient: replace(coefficient), exponents })),
    ),
    points: input.points.map((point) => point.map(replace)),
  }),
  schema: z.object({
    ring: z.string(),
    variables: z.int().min(1).max(64),
    polynomials: z
      .array(
        z.array(
          z.object({
            coefficient: VALUE,
            exponents: z.array(z.int().min(0).max(HIGHEST_EXPONENT)),
          }),
        ),
      )
      .min(1),
    points: z.array(z.array(VALUE)),
    slack: z.int().min(0).max(64).optional(),
  }),
  isValid: ({ variables, polynomials, points }) =>
    points.every((point) => point.length === variables) &&
    polynomials.every(
      (terms: Terms) =>
        terms.every(({ exponents }) => exponents.length === variables) &&
        new Set(terms.map(({ exponents }) => exponents.join())).size === terms.length,
    ),
  summary: (input) =>
    [
      counted(input.variables, 'variable'),
      `degree ${degreeOf(input)}`,
      counted(input.polynomials.flat().length, 'term'),
      counted(input.points.length, 'point'),
      ...(input.slack === undefined
        ? []
        : [`prepared for degree ${degreeOf(input) + input.slack}`]),
    ].join(', '),
  files: ({ ring, variables, polynomials, points }) => {
    const { arithmetic, generators } = plainRing(ring);
    const names = freeVariables(arithmetic, variables);
    const rows = points.map((point) => point.map((x) => nestedText(x, generators)));
    return Object.fromEntries([
      ...polynomials.map((terms, k) => [
        polynomials.length === 1 ? 'polynomial.txt' : `polynomial-${k + 1}.txt`,
        termsText(terms, generators, names),
      ]),
      ['points.csv', [names, ...rows].join('\n')],
    ]);
  },
};

function degreeOf({ polynomials }: EvaluationCase): number {
  return polynomials.flat().reduce(
    (most, { exponents }) =>
      Math.max(
        most,
        exponents.reduce((a, b) => a + b),
      ),
    0,
  );
}
