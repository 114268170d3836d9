import type { Term } from '../../../reference/evaluation.js';
import type { Value } from '../../../reference/rings.js';
import type { Case } from '../problem.js';

export type Terms = readonly Term<Value>[];

export interface EvaluationCase extends Case {
  readonly variables: number;
  /** One or more, each with distinct monomials. */
  readonly polynomials: readonly Terms[];
  readonly points: readonly Value[][];
  /** If set, the points are prepared once, for bounds this much above the degrees. If not, it is one shot. */
  readonly slack?: number;
}

/** A row of values for each polynomial. */
export type Values = readonly (readonly Value[])[];
