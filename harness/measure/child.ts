// The process that measures one cell, or models many. It does one thing at a time, when it is told to.
import { MemoryLimitError, NotApplicableError } from '../../algorithms/errors.js';
import { type UserFlags, loadUserAlgorithms } from '../plugins/load.js';
import type { Failure, Sample, Task } from './cell.js';
import { MeasuredCell } from './measure-cell.js';
import { modelCell } from './model-cell.js';
import type { Stopwatch } from './timing.js';

let measured: MeasuredCell;
let stopwatch: Stopwatch | undefined;

const ORDERS = {
  load: (users: UserFlags) => loadUserAlgorithms(users),
  model: modelCell,
  /** Gives the length of the first run. */
  start: (task: Task, memoryMb: number) => (measured = new MeasuredCell(task, memoryMb)).firstRunMs,
  warmUp: async (limitMs: number) => {
    const timing = await import('./timing.js');
    stopwatch = new timing.Stopwatch((observer) => measured.runAgain(observer));
    stopwatch.warmUp(limitMs);
  },
  takeTurn: () => stopwatch?.takeTurn(),
  check: (known: Sample | null) => measured.check(stopwatch, known ?? undefined),
};

export type Orders = typeof ORDERS;
export type Reply = { readonly result: unknown } | { readonly failure: Failure };

function failureOf(error: unknown): Failure {
  const reason = error instanceof Error ? error.message : String(error);
  const isFull = error instanceof MemoryLimitError || /allocation failed/i.test(reason);
  return {
    status: isFull ? 'memory' : error instanceof NotApplicableError ? 'skipped' : 'error',
    reason,
  };
}

process.on('message', async ([order, ...values]: [keyof Orders, ...unknown[]]) => {
  let reply: Reply;
  try {
    reply = { result: await (ORDERS[order] as (...values: unknown[]) => unknown)(...values) };
  } catch (error) {
    reply = { failure: failureOf(error) };
  }
  process.send?.(reply);
});
process.on('disconnect', () => process.exit());
