// Every command, sweep, chart and conformance test reads this list.
import type { EvaluationAlgorithm } from './evaluation/algorithm.js';
import { auto } from './evaluation/auto.js';
import { brentKung } from './evaluation/brent-kung.js';
import { naive } from './evaluation/naive.js';
import { nzDeterministic, nzProbabilistic } from './evaluation/nusken-ziegler/variants.js';
import { remainderTree } from './evaluation/remainder-tree.js';

export const ALGORITHMS: readonly EvaluationAlgorithm[] = [
  naive,
  brentKung,
  remainderTree,
  nzDeterministic,
  nzProbabilistic,
  auto,
];

export function findAlgorithm(name: string): EvaluationAlgorithm | undefined {
  return ALGORITHMS.find((algorithm) => algorithm.name === name);
}
