// What the fuzzer needs to know of a problem. Cases and outputs are plain data, which cross processes.
import type fc from 'fast-check';
import type { z } from 'zod';
import type { Value } from '../../reference/rings.js';
import type { Tier } from './draw/sizes.js';

export interface Case {
  /** As `--ring` takes it. */
  readonly ring: string;
}

/** The first place where an output is not the reference's. */
export interface Mismatch {
  readonly where: string;
  readonly expected: string;
  readonly actual: string;
  /** A line of PARI/GP that prints the expected value. A splitting that is none has no such value. */
  readonly gp?: string;
}

/** A case may show its fault in another that was derived from it. */
export interface Wrong<C extends Case> {
  readonly input: C;
  readonly mismatch: Mismatch;
}

/** Smaller cases, the boldest first. A list is cut into at most `pieces` parts. */
export type Reduction<C extends Case> = (input: C, pieces: number) => Iterable<C>;

export interface FuzzProblem<C extends Case = Case, Output = unknown> {
  /** How often it is drawn, beside the other problems. */
  readonly weight: number;
  rings(tier: Tier): fc.Arbitrary<string>;
  /** Why it has no cases over a ring that the user has fixed. */
  obstacle?(ring: string): string | undefined;
  cases(ring: string, tier: Tier): fc.Arbitrary<C>;
  /** Whether any algorithm that takes it should be done at once. */
  isTrivial(input: C): boolean;
  /** `run` is the code under test. */
  judge(input: C, run: (input: C) => Promise<Output>): Promise<Wrong<C> | undefined>;
  readonly reductions: readonly Reduction<C>[];
  /** The same case with each of its ring elements replaced. */
  mapElements(input: C, replace: (element: Value) => Value): C;
  /** Reads a case from a replay file. */
  readonly schema: z.ZodType<C>;
  /** Whether it is an instance of the problem, given that its elements are the ring's. */
  isValid(input: C): boolean;
  /** Its sizes, in words. */
  summary(input: C): string;
  /** The input as our commands read it, by file name. */
  files(input: C): Record<string, string>;
}
