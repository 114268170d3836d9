import { degreeBounds, unionOfBounds } from '../../../algorithms/arithmetic/multivariate/bounds.js';
import { polynomialFromTerms } from '../../../algorithms/arithmetic/multivariate/polynomial.js';
import { fromPlain, toPlain } from '../../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../../algorithms/arithmetic/rings/ring.js';
import { evaluate, prepare } from '../../../algorithms/evaluation/evaluate.js';
import type { Run } from '../../../algorithms/run.js';
import { type VariantFor, readVariant } from '../../text/variants.js';
import type { EvaluationCase, Terms, Values } from './case.js';
import { checkIntermediate } from './intermediate.js';

export function executeEvaluation(
  input: EvaluationCase,
  algorithm: string,
  ring: Ring<unknown>,
  run: Run,
): Values {
  const variant = readVariant('evaluation', algorithm);
  const values = valuesBy(variant, input, ring, run);
  checkIntermediate(input, variant, ring, run);
  return values;
}

function packedExponents(terms: Terms, variables: number): Float64Array {
  const packed = new Float64Array(terms.length * variables);
  for (let at = 0; at < packed.length; at++)
    packed[at] = terms[Math.floor(at / variables)].exponents[at % variables];
  return packed;
}

function valuesBy(
  variant: VariantFor<'evaluation'>,
  { variables, polynomials: termLists, points: list, slack }: EvaluationCase,
  ring: Ring<unknown>,
  run: Run,
): Values {
  const polynomials = termLists.map((terms) =>
    polynomialFromTerms(
      ring,
      variables,
      packedExponents(terms, variables),
      terms.map((term) => fromPlain(ring, term.coefficient)),
    ),
  );
  const points = ring.matrix(variables, list.length).assign((i, k) => fromPlain(ring, list[k][i]));
  if (slack === undefined) {
    const values = evaluate(variant, ring, polynomials, points, run);
    return polynomials.map((_, k) => values.row(k).toArray().map(toPlain));
  }
  const { partial, total } = unionOfBounds(polynomials.map(({ bounds }) => bounds));
  const bounds = degreeBounds(
    partial.map((degree) => degree + slack),
    total + slack,
  );
  const prepared = prepare(variant, ring, points, bounds, run);
  return polynomials.map((polynomial) => prepared.evaluate(polynomial).toArray().map(toPlain));
}
