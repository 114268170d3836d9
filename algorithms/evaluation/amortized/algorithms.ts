import type { EvaluationAlgorithm } from '../algorithm.js';

export const AMORTIZED_ALGORITHMS: readonly EvaluationAlgorithm[] = [];
