import type { UserFlags } from '../plugins/load.js';
import type { Limits } from './cell.js';
import { CellProcess } from './isolate.js';
import { Reaper } from './reaping.js';

/** The processes of one study. None outlives it, however it ends. */
export class Processes {
  private readonly running: Set<CellProcess> = new Set();
  private readonly reaper: Reaper;

  constructor(users: UserFlags) {
    this.reaper = new Reaper(users);
  }

  start(limits: Limits): CellProcess {
    const child = new CellProcess(limits, this.reaper.env);
    this.running.add(child);
    this.reaper.watch(child.pid, child.closed);
    void child.closed.then(() => this.running.delete(child));
    return child;
  }

  stopAll(): void {
    for (const child of this.running) child.stop();
  }

  async close(): Promise<void> {
    this.stopAll();
    await Promise.all([...this.running].map((child) => child.closed));
    await this.reaper.close();
  }
}
