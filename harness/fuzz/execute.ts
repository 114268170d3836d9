// Runs one trial, in the process that calls it.
import type { ProblemName } from '../../algorithms/algorithm.js';
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import {
  MemoryLimitError,
  NotApplicableError,
  NotInvertibleError,
} from '../../algorithms/errors.js';
import { Run } from '../../algorithms/run.js';
import { firstLine } from '../plugins/user-module.js';
import { printSettings } from '../text/variants.js';
import { executeComposition } from './composition/execute.js';
import { executeEvaluation } from './evaluation/execute.js';
import { Meter, REFUSAL_WORK } from './meter.js';
import { executePanoramic } from './panoramic/execute.js';
import { plainRing } from './plain-ring.js';
import { CheckError, type Reply, type Trial } from './trial.js';

type Executor = (input: never, algorithm: string, ring: Ring<unknown>, run: Run) => unknown;

const EXECUTORS: Readonly<Record<ProblemName, Executor>> = {
  evaluation: executeEvaluation,
  composition: executeComposition,
  panoramic: executePanoramic,
};

export function execute(trial: Trial): Reply {
  const { problem, algorithm, settings, seed, budgetMb, workLimit, input } = trial;
  const { arithmetic } = plainRing(input.ring);
  const meter = new Meter(workLimit);
  const work = (): unknown =>
    EXECUTORS[problem](
      input as never,
      `${algorithm}:${printSettings(settings)}`,
      workLimit === undefined ? arithmetic : arithmetic.counting(meter),
      new Run({ seed, memoryMb: budgetMb }),
    );
  try {
    // Matrices lie in the kernels' memory inside a scope, and in arrays outside one.
    const output = seed % 2 === 0 ? withScratch(work) : work();
    return { status: 'done', output, work: meter.work };
  } catch (error) {
    const reason = firstLine(error);
    // No input excuses a division by zero, or a zero divisor in a field.
    const isExcused =
      !(error instanceof NotInvertibleError) || (error.factor && !arithmetic.isField);
    if (error instanceof MemoryLimitError) meter.work += REFUSAL_WORK * budgetMb;
    if (error instanceof NotApplicableError && isExcused)
      return { status: 'skipped', reason, work: meter.work };
    const kind = /allocation failed/i.test(reason)
      ? 'memory'
      : error instanceof CheckError
        ? 'check'
        : 'crash';
    return { status: 'failed', fault: { kind, reason }, work: meter.work };
  }
}
