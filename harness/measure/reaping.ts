import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { UserFlags } from '../plugins/load.js';

/** Sees that no watched process, and no file of an external program, outlives this one, however it ends. */
export class Reaper {
  /** For the watched processes. */
  readonly env: NodeJS.ProcessEnv = { ...process.env };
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

  /** The process leads its own group. */
  watch(pid: number | undefined, closed: Promise<unknown>): void {
    if (pid === undefined) return;
    this.reaper.stdin?.write(`+${pid}\n`);
    void closed.then(() => this.reaper.stdin?.write(`-${pid}\n`));
  }

  async close(): Promise<void> {
    this.reaper.stdin?.end();
    await this.reaped;
  }
}
