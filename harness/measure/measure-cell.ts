// Counts, times and checks one cell, in the process that calls it.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { MemoryLimitError, NotApplicableError } from '../../algorithms/errors.js';
import { evaluate } from '../../algorithms/evaluation/evaluate.js';
import { type Observer, Run } from '../../algorithms/run.js';
import { boundsOf, generateInstance, instanceBytes } from '../instances/instance.js';
import { readRing } from '../text/ring.js';
import { printSettings, readVariant } from '../text/variants.js';
import type { Job, Outcome } from './cell.js';
import { discrepancy, referenceSample } from './check.js';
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
  const variant = readVariant(`${cell.algorithm}:${cell.parameters}`);
  const { memoryMb } = method;
  const verdict = variant.algorithm.applies({ ring, bounds: boundsOf(cell), points: cell.points });
  if (verdict !== true) return { status: 'skipped', reason: verdict };
  new Run({ memoryMb }).reserve(
    instanceBytes(ring, cell),
    'the polynomial, the points and the values',
  );
  const instance = generateInstance(ring, cell);

  const runOver = (arithmetic: Ring<unknown>, observer: Observer): Finished => {
    const run = new Run({ seed: cell.seed, memoryMb, observer });
    return {
      run,
      values: evaluate(variant, arithmetic, [instance.polynomial], instance.points, run),
    };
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
  const sample = known ?? referenceSample(ring, instance, cell.seed);
  const reason = discrepancy(ring, first.values, sample) ?? difference(first.values, latest.values);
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
  for (let point = 0; point < checked.columns; point++) {
    if (checked.get(0, point) !== timed.get(0, point))
      return `point ${point + 1} gave another value when it was timed`;
  }
  return undefined;
}
