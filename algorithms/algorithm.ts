import type { Parameter, Settings } from './parameters.js';

export type ProblemName = 'evaluation' | 'composition' | 'panoramic';

/** The exponent curves that `reference/` has formulas for. */
export type Curve =
  | 'naive'
  | 'brent-kung'
  | 'univariate'
  | 'eta'
  | 'eta-star'
  | 'mu'
  | 'kappa'
  | 'amortized'
  | 'composition-naive'
  | 'composition-brent-kung';

/** What the algorithms of every problem say about themselves. */
export interface Algorithm {
  readonly problem: ProblemName;
  readonly name: string;
  readonly summary: string;
  /** Its place in the literature. */
  readonly source: string;
  /** What it asks of the ring and of the input. */
  readonly needs: string;
  readonly parameters: readonly Parameter[];
  /** Its predicted exponent in that many variables. */
  curve(variables: number): Curve | undefined;
}

/** An algorithm with some of its parameters set. */
export interface Variant<A extends Algorithm> {
  readonly algorithm: A;
  readonly settings?: Settings;
}
