// Gives tasks their outcomes, each in a child process under the limits.
import { availableParallelism, totalmem } from 'node:os';
import { LRUCache } from 'lru-cache';
import { DEFAULT_MEMORY_MB, MEGABYTE } from '../../algorithms/run.js';
import type { UserFlags } from '../plugins/load.js';
import type { Cell, Limits, Outcome, Sample, Task } from './cell.js';
import { CellEnded, type CellProcess } from './isolate.js';
import { Processes } from './processes.js';
import { interleaved, turnsFor } from './turns.js';

const LONGEST_WARMUP_MS: number = 2000;

/** The same for all the cells of one instance. */
export function instanceKey({ problem, ring, family, support, n, d, points, seed }: Cell): string {
  return JSON.stringify([problem, ring, family, support, n, d, points, seed]);
}

/** What the cells of a study may take together. */
function machineMb(): number {
  return (0.8 * Math.min(totalmem(), process.constrainedMemory() || Infinity)) / MEGABYTE;
}

/** One for each core, if the machine has the memory that they are allowed. */
export function defaultJobs({ memoryMb }: Limits): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(machineMb() / memoryMb)));
}

/** A measured cell on its way. */
interface Subject {
  readonly task: Task;
  readonly child: CellProcess;
  runMs: number;
  outcome?: Outcome;
}

/** Every method rejects once `signal` aborts. */
export class Laboratory {
  private readonly processes: Processes;
  private readonly samples: LRUCache<string, Sample> = new LRUCache({ max: 8 });
  /** A model leaves nothing behind that could change the next, so these are used again. */
  private readonly idle: CellProcess[] = [];
  private readonly stopAll: () => void = () => this.processes.stopAll();

  constructor(
    private readonly limits: Limits,
    private readonly users: UserFlags,
    private readonly signal?: AbortSignal,
  ) {
    this.processes = new Processes(users);
    signal?.addEventListener('abort', this.stopAll);
  }

  /** For a task that is not timed. Any number may run at once. */
  async count(task: Task): Promise<Outcome> {
    return task.source === 'model' ? this.model(task.cell) : this.check(await this.start(task));
  }

  /**
   * For the timed tasks of one instance, while nothing else runs. Their processes live side by side,
   * as many as the memory holds, and run in turns.
   */
  async time(
    tasks: readonly Task[],
    onOutcome: (index: number, outcome: Outcome) => void,
  ): Promise<void> {
    // A limit near the size of the machine must not end all interleaving.
    const memoryMb = Math.min(this.limits.memoryMb, machineMb() / 2);
    for (let next = 0; next < tasks.length;) {
      const group = new Map<number, Subject>();
      for (let heldMb = 0; next < tasks.length && heldMb + memoryMb <= machineMb(); next++) {
        const subject = await this.start(tasks[next]);
        if (subject.outcome) onOutcome(next, await this.check(subject));
        else {
          group.set(next, subject);
          // Only Linux tells its size.
          heldMb += subject.child.peakMb ?? memoryMb / 4;
        }
      }
      await this.takeTurns([...group.values()]);
      for (const [index, subject] of group) onOutcome(index, await this.check(subject));
    }
  }

  async close(): Promise<void> {
    this.signal?.removeEventListener('abort', this.stopAll);
    await this.processes.close();
  }

  private async model(cell: Cell): Promise<Outcome> {
    this.signal?.throwIfAborted();
    // The memory limit is meant for runs.
    const memoryMb = Math.max(DEFAULT_MEMORY_MB, this.limits.memoryMb);
    const child = this.idle.pop() ?? this.processes.start({ ...this.limits, memoryMb });
    child.usedMs = 0;
    try {
      await child.order('load', this.users);
      return await child.order('model', cell);
    } catch (error) {
      return this.failureOf(error);
    } finally {
      if (!child.hasEnded) this.idle.push(child);
    }
  }

  private async start(task: Task): Promise<Subject> {
    this.signal?.throwIfAborted();
    const subject: Subject = { task, child: this.processes.start(this.limits), runMs: 0 };
    await this.advance(subject, async (child) => {
      await child.order('load', this.users);
      subject.runMs = await child.order('start', task, this.limits.memoryMb);
    });
    return subject;
  }

  /** Timing may take a cell up to half of its limit. */
  private async takeTurns(group: readonly Subject[]): Promise<void> {
    const budgetMs = ({ child }: Subject): number =>
      500 * this.limits.timeoutSeconds - child.usedMs;
    for (const subject of group) {
      const limitMs = Math.min(LONGEST_WARMUP_MS, budgetMs(subject) / 2) - 2 * subject.runMs;
      await this.advance(subject, (child) => child.order('warmUp', limitMs));
    }
    const turns = group.map((subject) => turnsFor(subject.runMs, budgetMs(subject)));
    for (const index of interleaved(turns))
      await this.advance(group[index], (child) => child.order('takeTurn'));
  }

  private async check(subject: Subject): Promise<Outcome> {
    const key = instanceKey(subject.task.cell);
    await this.advance(subject, async (child) => {
      subject.outcome = await child.order('check', this.samples.get(key) ?? null);
    });
    subject.child.stop();
    await subject.child.closed;
    const outcome = subject.outcome as Outcome;
    if (outcome.sample) this.samples.set(key, outcome.sample);
    return outcome;
  }

  /** Takes a step, unless the cell has ended. */
  private async advance(
    subject: Subject,
    step: (child: CellProcess) => Promise<void>,
  ): Promise<void> {
    try {
      if (subject.outcome === undefined) await step(subject.child);
    } catch (error) {
      subject.outcome = this.failureOf(error);
    }
  }

  private failureOf(error: unknown): Outcome {
    this.signal?.throwIfAborted();
    if (error instanceof CellEnded) return error.failure;
    throw error;
  }
}
