import { groupBy } from '../analysis/groups.js';
import type { Task } from '../measure/cell.js';
import { instanceKey } from '../measure/laboratory.js';
import type { Shard } from './study.js';

/** A task, with the seconds that it is expected to take. */
export interface Planned extends Task {
  readonly seconds: number;
}

/** The timed tasks of an instance take turns on one machine. Any other task is a unit of its own. */
export function unitsOf(tasks: readonly Planned[]): Planned[][] {
  return [...groupBy(tasks, (task) => (task.time ? instanceKey(task.cell) : task)).values()];
}

export function secondsOf(tasks: readonly Planned[]): number {
  return tasks.reduce((sum, task) => sum + task.seconds, 0);
}

/** Graham's rule: the longest unit that is left goes to the shard with the least work so far. */
export function shardOf(tasks: readonly Planned[], { index, count }: Shard): Planned[] {
  const units = unitsOf(tasks).sort((a, b) => secondsOf(b) - secondsOf(a));
  const loads = new Array<number>(Math.min(count, units.length)).fill(0);
  const own = new Set<Planned>();
  for (const unit of units) {
    const lightest = loads.reduce((best, load, at) => (load < loads[best] ? at : best), 0);
    loads[lightest] += secondsOf(unit);
    if (lightest === index - 1) for (const task of unit) own.add(task);
  }
  return tasks.filter((task) => own.has(task));
}
