import { evaluate } from '../../algorithms/evaluation/evaluate.js';
import { readProblem } from '../text/problem.js';
import { readRing } from '../text/ring.js';
import { Source } from '../text/source.js';
import { readVariant } from '../text/variants.js';

/** The values, as `multipoint eval` would print them, for files named f and p. */
export function evaluateText(
  ringText,
  polynomial,
  points,
  { vars = undefined, variant = readVariant('evaluation', 'naive') } = {},
) {
  const ring = readRing(ringText);
  const problem = readProblem(ring, [new Source('f', polynomial)], new Source('p', points), vars);
  return evaluate(variant, ring, problem.polynomials, problem.points)
    .toArray()
    .map((value) => ring.format(value));
}
