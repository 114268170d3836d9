// Counts, times and checks one cell, in the process that calls it.
import { isDeepStrictEqual } from 'node:util';
import type { ProblemName } from '../../algorithms/algorithm.js';
import type { Counts } from '../../algorithms/arithmetic/counter.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { type Observer, Run } from '../../algorithms/run.js';
import { hasCounts, isUsers } from '../plugins/catalogue.js';
import { PROBLEMS } from '../problems/problems.js';
import { type Workload, discrepancy } from '../problems/workload.js';
import { readRing } from '../text/ring.js';
import { printSettings, variantOf } from '../text/variants.js';
import type { Outcome, Sample, Task } from './cell.js';
import { countParts } from './counting.js';
import { ownPeakMb } from './memory.js';
import type { Stopwatch } from './timing.js';

interface Finished {
  readonly run: Run;
  readonly values: Matrix<unknown>;
}

/** Making it generates the instance, and runs the algorithm once with counting on. */
export class MeasuredCell {
  readonly firstRunMs: number;
  private readonly ring: Ring<unknown>;
  private readonly workload: Workload<unknown>;
  private readonly counts: Map<string, Counts>;
  private readonly first: Finished;
  private latest: Finished;

  constructor(
    private readonly task: Task,
    private readonly memoryMb: number,
  ) {
    const { cell } = task;
    const [ring, problem] = [(this.ring = readRing(cell.ring)), PROBLEMS[cell.problem]];
    const verdict = problem.applies(ring, cell);
    if (verdict !== true) throw new NotApplicableError(verdict);
    new Run({ memoryMb }).reserve(problem.bytes(ring, cell), 'the input and the output');
    this.workload = problem.generate(ring, cell);

    const start = performance.now();
    [this.first, this.counts] = countParts((counter, observer) =>
      this.runOver(ring.counting(counter), observer),
    );
    this.firstRunMs = performance.now() - start;
    this.latest = this.first;
  }

  /** One more run, with counting off. */
  runAgain(observer: Observer): void {
    this.latest = this.runOver(this.ring, observer);
  }

  /** `known` comes from an earlier cell of the same instance, and saves asking the reference again. */
  check(stopwatch?: Stopwatch, known?: Sample): Outcome {
    const { task, first, workload, memoryMb } = this;
    const peakMb = ownPeakMb();
    const sample = known ?? workload.expected();
    const reason =
      discrepancy(workload.found(first.values), sample) ??
      difference(first.values, this.latest.values);
    if (reason !== undefined) return { status: 'wrong', reason, sample };
    if (peakMb > memoryMb) {
      const excess = `it took ${Math.ceil(peakMb)} MB, and the limit is ${memoryMb} MB`;
      return { status: 'memory', reason: excess };
    }
    const { algorithm } = variantOf(task.cell.problem as ProblemName, task.cell);
    const isCounted = task.count && hasCounts(algorithm);
    return {
      status: 'ok',
      parts: [...this.counts].map(([part, counts]) => ({
        part,
        counts: isCounted ? counts : undefined,
        timing: stopwatch?.timing(part),
      })),
      sample,
      omega: first.run.omega,
      details: printSettings(first.run.details),
      // An external program has its memory in another process.
      peakMb: isUsers(algorithm) && algorithm.origin === 'external' ? undefined : peakMb,
    };
  }

  private runOver(ring: Ring<unknown>, observer: Observer): Finished {
    const run = new Run({ seed: this.task.cell.seed, memoryMb: this.memoryMb, observer });
    return { run, values: this.workload.run(ring, run) };
  }
}

function difference(checked: Matrix<unknown>, timed: Matrix<unknown>): string | undefined {
  if (checked === timed) return undefined;
  const [a, b] = [checked.flat(), timed.flat()];
  for (let at = 0; at < a.size; at++) {
    if (!isDeepStrictEqual(a.get(0, at), b.get(0, at)))
      return `output ${at + 1} had another value when it was timed`;
  }
  return undefined;
}
