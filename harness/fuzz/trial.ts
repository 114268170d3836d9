// What the fuzzer asks of the process that runs the code under test, and what comes back.
import type { ProblemName } from '../../algorithms/algorithm.js';
import type { Settings } from '../../algorithms/parameters.js';
import type { Limits } from '../measure/cell.js';
import type { Case, Mismatch } from './problem.js';

/** One algorithm on one case. */
export interface Trial {
  readonly problem: ProblemName;
  readonly algorithm: string;
  /** The parameters that are set. */
  readonly settings: Settings;
  readonly seed: number;
  /** The budget that the algorithm sizes its batches by. */
  readonly budgetMb: number;
  /** In the units of the meter. Beyond it the trial is skipped. */
  readonly workLimit?: number;
  readonly input: Case;
}

/** The time of one trial, and the memory of its process with all that it starts. */
export const DEFAULT_LIMITS: Limits = { timeoutSeconds: 10, memoryMb: 1024 };

export type Fault =
  | ({ readonly kind: 'wrong' } & Mismatch)
  | { readonly kind: 'check' | 'crash' | 'hang' | 'memory'; readonly reason: string };

export type Reply = { readonly work: number } & (
  | { readonly status: 'done'; readonly output: unknown }
  | { readonly status: 'skipped'; readonly reason: string }
  | { readonly status: 'failed'; readonly fault: Fault }
);

export interface Finding {
  readonly trial: Trial;
  readonly fault: Fault;
}

/** An intermediate result did not pass its checker. */
export class CheckError extends Error {}

export const DEFAULT_SEARCH: { runs: number; shrinkSeconds: number; out: string } = {
  runs: 500,
  shrinkSeconds: 20,
  out: 'fuzz-findings',
};
