// Runs a study, or what an earlier run has left of it.
import type { Outcome, Task } from '../measure/cell.js';
import { Laboratory, defaultJobs } from '../measure/laboratory.js';
import { keyOf } from '../results/cells.js';
import { currentMachineName } from '../results/machine.js';
import { type Results, openResults } from '../results/result-file.js';
import { type Row, rowsOf } from '../results/row.js';
import { studyMetadata } from './identity.js';
import { predictedSeconds } from './predicted-time.js';
import { Progress } from './progress.js';
import { type Planned, shardOf, unitsOf } from './shards.js';
import { type Shard, type Study, tasksOf } from './study.js';
import { TimeOuts, seriesOf, stands } from './time-outs.js';

export interface SweepOptions {
  /** The CSV, which the same study resumes; `-` for standard output. Without it no file is written. */
  readonly out?: string;
  /** Starts again, and keeps the earlier file as a backup. */
  readonly fresh?: boolean;
  readonly shard?: Shard;
  /** How many untimed cells run at once. By default, one for each core that the memory allows. */
  readonly jobs?: number;
  /** Stops the study. The rows so far are kept. */
  readonly signal?: AbortSignal;
  /** Whether to show the progress on standard error. */
  readonly progress?: boolean;
  /** What the metadata gives as the command. */
  readonly command?: readonly string[];
}

export interface SweepResult {
  readonly rows: readonly Row[];
  /** False if the signal stopped it. */
  readonly finished: boolean;
}

/** Without shards the predictions serve only to tell the time left, and are not worth a long wait. */
const PLANNING_MS: number = 3000;

function keyOfTask({ cell, source }: Task): string {
  return keyOf(cell, source);
}

export async function runStudy(study: Study, options: SweepOptions = {}): Promise<SweepResult> {
  const { out, fresh, shard, signal, command = [] } = options;
  const { title, grids, limits } = study;
  const all = tasksOf(grids);
  const seconds = predictedSeconds(all, shard ? Infinity : PLANNING_MS);
  const planned = all.map((task, at) => ({ ...task, seconds: seconds[at] }));
  const tasks = shard ? shardOf(planned, shard) : planned;
  const keys = tasks.map(keyOfTask);

  const work = all.map((task) => `${keyOfTask(task)} ${task.count} ${task.time}`).sort();
  const metadata = studyMetadata(work, study, command, { title, grids, shard, cells: keys.length });
  const wanted = new Set(keys);
  const results = await openResults(out, metadata, {
    fresh,
    keeps: (rows, earlier) =>
      wanted.has(keyOf(rows[0], rows[0].source)) && stands(rows, earlier, limits),
    note: options.progress ? console.error : () => {},
  });
  let finished = false;
  try {
    await measure(tasks, study, results, options);
    results.finish(keys);
    finished = true;
  } catch (error) {
    if (!signal?.aborted) throw error;
  } finally {
    results.close();
  }
  return { rows: keys.flatMap((key) => results.cells.get(key) ?? []), finished };
}

/** Models and counts run side by side. Then the timed cells have the machine to themselves. */
async function measure(
  tasks: readonly Planned[],
  { limits, users }: Study,
  results: Results,
  options: SweepOptions,
): Promise<void> {
  const left = tasks.filter((task) => !results.cells.has(keyOfTask(task)));
  if (left.length === 0) return;
  const [timeOuts, machine] = [new TimeOuts(), currentMachineName()];
  for (const [total] of results.cells.values()) timeOuts.note(total);
  const progress = options.progress ? new Progress(left, tasks.length) : undefined;
  // One failure, such as a full disk, stops the cells beside it too.
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const laboratory = new Laboratory(limits, users, signal);

  const record = (task: Planned, outcome: Outcome): void => {
    signal.throwIfAborted();
    const rows = rowsOf(task, outcome, machine);
    results.add(keyOfTask(task), rows);
    timeOuts.note(rows[0]);
    progress?.end(task, outcome);
  };
  const isWorthTrying = (task: Planned): boolean => {
    const skipped = timeOuts.skip(task);
    if (skipped) record(task, skipped);
    else progress?.begin(task);
    return skipped === undefined;
  };
  const running = new Map<Planned, Promise<void>>();
  const count = async (task: Planned): Promise<void> => {
    const series = seriesOf(task.cell, task.source);
    const earlier = [...running].filter(([{ cell, source }]) => seriesOf(cell, source) === series);
    const outcome = await laboratory.count(task);
    if (outcome.status !== 'timeout' && outcome.status !== 'memory') return record(task, outcome);
    // Its row must not depend on whether it was started beside a smaller size, or after it.
    await Promise.all(earlier.map(([, end]) => end));
    record(task, timeOuts.skip(task) ?? outcome);
  };
  const untimed = left.filter((task) => !task.time).values();
  const countSome = async (): Promise<void> => {
    for (const task of untimed) {
      if (!isWorthTrying(task)) continue;
      await running.set(task, count(task)).get(task);
      running.delete(task);
    }
  };

  try {
    // On standard output the rows cannot be put in order afterwards.
    const length = options.jobs ?? (options.out === '-' ? 1 : defaultJobs(limits));
    await Promise.all(
      Array.from({ length }, () => countSome().catch((error) => failure.abort(error))),
    );
    signal.throwIfAborted();
    for (const unit of unitsOf(left.filter((task) => task.time))) {
      const tried = unit.filter(isWorthTrying);
      await laboratory.time(tried, (index, outcome) => record(tried[index], outcome));
    }
  } finally {
    progress?.stop();
    await laboratory.close();
  }
}
