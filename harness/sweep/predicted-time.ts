// Rough times, for sharing out a study and for telling how much of it is left. They are never reported.
import { totalOperations } from '../../algorithms/arithmetic/counter.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { ModelRun, NoModelError } from '../../algorithms/model/model-run.js';
import { MEGABYTE } from '../../algorithms/run.js';
import { DEFAULT_LIMITS, type Task } from '../measure/cell.js';
import { turnsFor } from '../measure/turns.js';
import { PROBLEMS } from '../problems/problems.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { readRing } from '../text/ring.js';

const MODEL_SECONDS: number = 0.02;
/** Starting a process and checking its outputs; and warming up. */
const CELL_SECONDS: number = 0.4;
const WARMUP_SECONDS: number = 0.5;
/** An operation on words: in the kernels, and in a panoramic run, which makes scalar calls. */
const BULK_SECONDS: number = 7e-10;
const SCALAR_SECONDS: number = 1e-8;
/** An input this large is refused at once on most machines. */
const HOPELESS_BYTES: number = 2 ** 16 * MEGABYTE;

/**
 * No model is asked after `limitMs`. Without a limit they depend on the tasks alone, so that every
 * machine finds the same shards.
 */
export function predictedSeconds(tasks: readonly Task[], limitMs: number = Infinity): number[] {
  const deadline = performance.now() + limitMs;
  const rings = new Map<string, Ring<unknown>>();
  return tasks.map((task) => {
    if (task.source === 'model') return MODEL_SECONDS;
    const ring = rings.get(task.cell.ring) ?? readRing(task.cell.ring);
    rings.set(task.cell.ring, ring);
    const unit = task.cell.problem === 'panoramic' ? SCALAR_SECONDS : BULK_SECONDS;
    const run = operationsOf(task, ring, performance.now() < deadline) * unit;
    const { timeoutSeconds } = DEFAULT_LIMITS;
    const timing = task.time
      ? WARMUP_SECONDS + run * turnsFor(1000 * run, 500 * timeoutSeconds)
      : 0;
    return Math.min(timeoutSeconds, CELL_SECONDS + run + timing);
  });
}

/** In products of words. Without a model, the algorithm is taken to be quadratic. */
function operationsOf({ cell }: Task, ring: Ring<unknown>, hasTime: boolean): number {
  const [problem, run] = [PROBLEMS[cell.problem], new ModelRun()];
  run.isRough = true;
  const bytes = problem.bytes(ring, cell);
  if (bytes > HOPELESS_BYTES) return 0;
  const quadratic = 0.1 * (bytes / ring.bytesPerElement) ** 2 * ring.productCost;
  if (!hasTime) return quadratic;
  try {
    if (problem.applies(ring, cell) !== true) return 0;
    problem.predict(
      ring,
      cell.problem === 'evaluation' ? { ...cell, family: 'random' } : cell,
      run,
    );
    return totalOperations(run.counter) * (ring.generators.size > 0 ? 1 : ring.productCost);
  } catch (error) {
    if (error instanceof NotApplicableError && !(error instanceof NoModelError)) return 0;
    // Whatever else is wrong shows when the cell runs.
    return quadratic;
  }
}
