// What a `--plugin` file exports as its default: one Plugin, or a list of them. These types are public.
import type { Field } from '../library/rings.js';

/** A commutative ring. Its elements, of type E, are immutable values for its own operations. */
export interface PluginRing<E> extends Field<E> {
  /** As `--ring` takes it. */
  readonly name: string;
  /** Undefined for a quotient of QQ. */
  readonly isField: boolean | undefined;
  /** The r of Z/r or the p of GF(p), and undefined in every other ring. */
  readonly modulus: bigint | undefined;
  /** The least residue, where there is a modulus. Only for a plug-in with `counted: false`. */
  toInteger(a: E): bigint;
  /** Equal exactly for equal elements. */
  format(a: E): string;
}

/** An integer, from `least` (0 by default) up, or one of some words. */
export type PluginParameter =
  | { readonly default: number; readonly least?: number; readonly description?: string }
  | { readonly default: string; readonly words: readonly string[]; readonly description?: string };

export interface PluginContext {
  /** A value for each of the plug-in's parameters. */
  readonly parameters: Readonly<Record<string, number | string>>;
  /** Uniform in [0, limit), and fixed by `--seed`. */
  random(limit: bigint): bigint;
}

interface Named {
  /** For `-a`: letters, digits, `-`, `_` and `.`. */
  readonly name: string;
  readonly summary?: string;
  readonly parameters?: Readonly<Record<string, PluginParameter>>;
  /** False if it computes outside the ring's operations. It then has no operation counts. */
  readonly counted?: boolean;
}

export interface PluginTerm<E> {
  readonly coefficient: E;
  /** One for each variable. */
  readonly exponents: readonly number[];
}

export interface EvaluationSizes {
  /** A bound on the degree in each variable. There is at least one variable. */
  readonly degrees: readonly number[];
  readonly totalDegree: number;
  readonly points: number;
}

interface Evaluating extends Named {
  readonly problem?: 'evaluation';
  /** True, or the reason why it does not take such a case. */
  applies?<E>(ring: PluginRing<E>, sizes: EvaluationSizes): true | string;
}

interface OneShot extends Evaluating {
  /** The value at each point. The monomials are distinct, and a coefficient may be zero. */
  evaluate<E>(
    ring: PluginRing<E>,
    terms: PluginTerm<E>[],
    points: E[][],
    context: PluginContext,
  ): E[];
}

interface Amortized extends Evaluating {
  /** Does the work that depends on the points, and returns a function from terms to values. */
  prepare<E>(
    ring: PluginRing<E>,
    points: E[][],
    sizes: EvaluationSizes,
    context: PluginContext,
  ): (terms: PluginTerm<E>[]) => E[];
}

export type EvaluationPlugin = OneShot | Amortized;

export interface CompositionPlugin extends Named {
  readonly problem: 'composition';
  applies?<E>(ring: PluginRing<E>): true | string;
  /** f(g) rem h, for a monic h of degree 1 or more. Coefficients come lowest first. */
  compose<E>(ring: PluginRing<E>, f: E[], g: E[], h: E[], context: PluginContext): E[];
}

/** A polynomial in k variables: its coefficients in the last one, or for k = 0 an element. */
export type Nested<E> = E | Nested<E>[];

export interface PluginBranch<E> {
  /** Entry i is a monic polynomial in the first i + 1 variables. */
  readonly tower: Nested<E>[];
  /** Rows of polynomials in all the variables, or null where the program inverts zero. */
  readonly output: Nested<E>[][] | null;
}

/** Runs on any field that it is given, and lets through whatever that field throws. */
export type PluginProgram = <H>(field: Field<H>, input: H[][]) => H[][];

export interface PanoramicPlugin extends Named {
  readonly problem: 'panoramic';
  applies?<E>(field: PluginRing<E>, sizes: { readonly degrees: readonly number[] }): true | string;
  /** A splitting of the separable tower, with the program's output on each branch. */
  split<E>(
    field: PluginRing<E>,
    tower: Nested<E>[],
    program: PluginProgram,
    input: Nested<E>[][],
    context: PluginContext,
  ): PluginBranch<E>[];
}

export type Plugin = EvaluationPlugin | CompositionPlugin | PanoramicPlugin;
