import type { ProblemName } from '../../algorithms/algorithm.js';
import type { Value } from '../../reference/rings.js';
import { composition } from './composition/problem.js';
import { evaluation } from './evaluation/problem.js';
import { panoramic } from './panoramic/problem.js';
import type { Case, FuzzProblem } from './problem.js';

export const FUZZ_PROBLEMS = { evaluation, composition, panoramic } as unknown as Readonly<
  Record<ProblemName, FuzzProblem>
>;

/** The ring elements of a case, in the order in which `mapElements` meets them. */
export function elementsOf(problem: FuzzProblem, input: Case): Value[] {
  const elements: Value[] = [];
  problem.mapElements(input, (element) => (elements.push(element), element));
  return elements;
}
