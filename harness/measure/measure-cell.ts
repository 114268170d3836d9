// Counts, times and checks one cell, in the process that calls it.
import { isDeepStrictEqual } from 'node:util';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { MemoryLimitError, NotApplicableError } from '../../algorithms/errors.js';
import { type Observer, Run } from '../../algorithms/run.js';
import { PROBLEMS } from '../problems/problems.js';
import { discrepancy } from '../problems/workload.js';
import { readRing } from '../text/ring.js';
import { printSettings } from '../text/variants.js';
import type { Job, Outcome } from './cell.js';
import { countParts } from './counting.js';
import { ownPeakMb } from './memory.js';
import { timeParts } from './timing.js';

interface Finished {
  readonly run: Run;
  readonly values: Matrix<unknown>;
}

export function measureCell(job: Job): Outcome {
  try {
    return measure(job);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const isFull = error instanceof MemoryLimitError || /allocation failed/i.test(reason);
    return {
      status: isFull ? 'memory' : error instanceof NotApplicableError ? 'skipped' : 'error',
      reason,
    };
  }
}

function measure({ cell, method, sample: known }: Job): Outcome {
  const ring = readRing(cell.ring);
  const problem = PROBLEMS[cell.problem];
  const { memoryMb } = method;
  const verdict = problem.applies(ring, cell);
  if (verdict !== true) return { status: 'skipped', reason: verdict };
  new Run({ memoryMb }).reserve(problem.bytes(ring, cell), 'the input and the output');
  const workload = problem.generate(ring, cell);

  const runOver = (arithmetic: Ring<unknown>, observer: Observer): Finished => {
    const run = new Run({ seed: cell.seed, memoryMb, observer });
    return { run, values: workload.run(arithmetic, run) };
  };
  const start = performance.now();
  const [first, counts] = countParts((counter, observer) =>
    runOver(ring.counting(counter), observer),
  );
  let latest = first;
  const budgetMs = (method.timeoutSeconds * 1000) / 2 - performance.now();
  const times = method.time
    ? timeParts(
        (observer) => (latest = runOver(ring, observer)),
        performance.now() - start,
        budgetMs,
      )
    : undefined;

  const peakMb = ownPeakMb();
  const sample = known ?? workload.expected();
  const reason =
    discrepancy(workload.found(first.values), sample) ?? difference(first.values, latest.values);
  if (reason !== undefined) return { status: 'wrong', reason, sample };
  if (peakMb > memoryMb)
    return {
      status: 'memory',
      reason: `it took ${Math.ceil(peakMb)} MB, and the limit is ${memoryMb} MB`,
    };

  const parts = [...counts].map(([part, figures]) => ({
    part,
    counts: method.count ? figures : undefined,
    timing: times?.get(part),
  }));
  return {
    status: 'ok',
    parts,
    sample,
    omega: first.run.omega,
    details: printSettings(first.run.details),
    peakMb,
  };
}

function difference(checked: Matrix<unknown>, timed: Matrix<unknown>): string | undefined {
  const [a, b] = [checked.flat(), timed.flat()];
  for (let at = 0; at < a.size; at++) {
    if (!isDeepStrictEqual(a.get(0, at), b.get(0, at)))
      return `output ${at + 1} had another value when it was timed`;
  }
  return undefined;
}
