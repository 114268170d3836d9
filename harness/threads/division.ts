// How many threads an evaluation gets, and how its points are cut for them.
import { createRequire } from 'node:module';
import type * as Os from 'node:os';
import type { Variant } from '../../algorithms/algorithm.js';
import { type Range, evenRanges } from '../../algorithms/arithmetic/integers.js';
import { MemoryLimitError } from '../../algorithms/errors.js';
import type { EvaluationAlgorithm, Instance, Plan } from '../../algorithms/evaluation/algorithm.js';
import { divisibleTime } from '../../algorithms/evaluation/auto/estimate.js';
import { planFor } from '../../algorithms/evaluation/evaluate.js';
import { Run } from '../../algorithms/run.js';
import { MOST_THREADS } from '../text/limits.js';

/** A thread takes a part of this to start, and to compile what it runs. */
const LEAST_SHARE_NANOSECONDS: number = 2e8;
/** A thread's own engine takes a part of this. */
const LEAST_SHARE_MB: number = 64;
/** With this many pieces for each, a slow thread holds the others up for little time. */
const PIECES_A_THREAD: number = 32;

export interface Division {
  readonly threads: number;
  /** The budget of each. */
  readonly memoryMb: number;
  /** Of the points, each a whole number of batches. A thread that is free takes the next. */
  readonly pieces: readonly Range[];
}

/** As many threads as the job is expected to repay, up to one a core. */
export function threadsFor<E>(name: string, instance: Instance<E>, run: Run): number {
  const shares = Math.floor(
    divisibleTime(name, instance, run.memoryBytes) / LEAST_SHARE_NANOSECONDS,
  );
  if (shares < 2) return 1;
  // Loaded here, so that a small job does not wait for it.
  const { availableParallelism } = createRequire(import.meta.url)('node:os') as typeof Os;
  return Math.min(shares, availableParallelism(), MOST_THREADS);
}

/**
 * The threads share the budget. They are as many, up to `most`, as leave each the algorithm that one
 * thread would run, in batches at least half as large. Undefined if that is one thread.
 */
export function divide<E>(
  variant: Variant<EvaluationAlgorithm>,
  instance: Instance<E>,
  budgetMb: number,
  most: number,
): Division | undefined {
  const { points } = instance;
  const limit = Math.min(most, points, Math.floor(budgetMb / LEAST_SHARE_MB));
  if (limit < 2) return undefined;
  const whole = trial(variant, instance, budgetMb);
  for (let threads = limit; whole && threads >= 2; threads--) {
    const memoryMb = Math.floor(budgetMb / threads);
    const share = trial(variant, instance, memoryMb);
    if (share === undefined || share.chose !== whole.chose) continue;
    if (share.plan.batch >= Math.min(whole.plan.batch / 2, points / threads))
      return { threads, memoryMb, pieces: piecesOf(share.plan, points, threads) };
  }
  return undefined;
}

/** Undefined if the budget is too small. */
function trial<E>(
  variant: Variant<EvaluationAlgorithm>,
  instance: Instance<E>,
  memoryMb: number,
): { plan: Plan<E>; chose: unknown } | undefined {
  const run = new Run({ memoryMb });
  try {
    return { plan: planFor(variant, instance, run), chose: run.details.chose };
  } catch (error) {
    if (error instanceof MemoryLimitError) return undefined;
    throw error;
  }
}

/** The batches are made a multiple of the threads in number, so that all end together. */
function piecesOf<E>({ batch, unit }: Plan<E>, points: number, threads: number): Range[] {
  const count = Math.min(points, threads * Math.max(1, Math.ceil(points / batch / threads)));
  // The half keeps a rounding from making one range more.
  const batches = evenRanges(points, points / (count - 0.5), points >= count * unit ? unit : 1);
  const together = Math.ceil(batches.length / (PIECES_A_THREAD * threads));
  return evenRanges(batches.length, together).map(({ from, to }) => ({
    from: batches[from].from,
    to: batches[to - 1].to,
  }));
}
