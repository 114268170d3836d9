import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { UserFlags } from '../plugins/load.js';
import type { Limits } from './cell.js';
import { CellProcess } from './isolate.js';

/** The processes of one study. None outlives it, however it ends. */
export class Processes {
  private readonly running: Set<CellProcess> = new Set();
  private readonly env: NodeJS.ProcessEnv = { ...process.env };
  private readonly reaper: ChildProcess;
  private readonly reaped: Promise<unknown>;

  constructor(users: UserFlags) {
    // A program that is killed leaves its input files behind.
    const folders = users.external?.length ? [mkdtempSync(join(tmpdir(), 'multipoint-'))] : [];
    if (folders.length > 0) this.env.TMPDIR = folders[0];
    const script = fileURLToPath(new URL('./reaper.js', import.meta.url));
    this.reaper = spawn(process.execPath, [script, ...folders], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
      windowsHide: true,
    });
    this.reaper.stdin?.on('error', () => {});
    this.reaped = new Promise((resolve) => this.reaper.on('close', resolve).on('error', resolve));
  }

  start(limits: Limits): CellProcess {
    const child = new CellProcess(limits, this.env);
    this.running.add(child);
    if (child.pid !== undefined) this.reaper.stdin?.write(`+${child.pid}\n`);
    void child.closed.then(() => {
      this.running.delete(child);
      if (child.pid !== undefined) this.reaper.stdin?.write(`-${child.pid}\n`);
    });
    return child;
  }

  stopAll(): void {
    for (const child of this.running) child.stop();
  }

  async close(): Promise<void> {
    this.stopAll();
    await Promise.all([...this.running].map((child) => child.closed));
    this.reaper.stdin?.end();
    await this.reaped;
  }
}
