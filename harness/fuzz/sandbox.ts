// The code under test runs in a process group of its own, which may crash, hang or swell, and is then replaced.
import { type ChildProcess, fork } from 'node:child_process';
import type { Limits } from '../measure/cell.js';
import { killGroup } from '../measure/kill.js';
import { Reaper } from '../measure/reaping.js';
import type { UserFlags } from '../plugins/load.js';
import type { Request } from './child.js';
import type { Case } from './problem.js';
import { groupMb } from './group-memory.js';
import type { Fault, Reply, Trial } from './trial.js';

const WATCH_MS: number = 100;
/** Starting Node and compiling a plug-in is no part of a trial. */
const START_SECONDS: number = 120;
const KEPT_CHARACTERS: number = 2 ** 13;

interface Running {
  readonly child: ChildProcess;
  messages: string;
  readonly held: Case[];
  lastSlot: number;
  /** Why it ended, once it has. */
  ended?: Fault;
  onEnd?: (fault: Fault) => void;
}

export class Sandbox {
  private running?: Running;
  private readonly reaper: Reaper;

  constructor(
    private readonly flags: UserFlags,
    readonly limits: Limits,
  ) {
    this.reaper = new Reaper(flags);
  }

  async run(trial: Trial, timeoutSeconds: number = this.limits.timeoutSeconds): Promise<Reply> {
    const running = this.running ?? (await this.start());
    const known = running.held.indexOf(trial.input);
    const slot = (running.lastSlot = known < 0 ? 1 - running.lastSlot : known);
    const request: Request = { ...trial, slot, input: known < 0 ? trial.input : undefined };
    running.held[slot] = trial.input;
    running.messages = '';
    // A process that has died is reported when it closes.
    running.child.send(request, () => {});
    const answer = await this.answer(running, timeoutSeconds);
    return 'fault' in answer
      ? { status: 'failed', fault: answer.fault, work: 0 }
      : (answer.message as Reply);
  }

  /** The next trial starts a new process. */
  stop(): void {
    const pid = this.running?.child.pid;
    if (pid !== undefined && !this.running?.ended) killGroup(pid);
    this.running = undefined;
  }

  async close(): Promise<void> {
    this.stop();
    await this.reaper.close();
  }

  private async start(): Promise<Running> {
    const { plugin, external } = this.flags;
    const child = fork(
      new URL('./child.js', import.meta.url),
      [JSON.stringify({ plugin, external })],
      {
        execArgv: [`--max-old-space-size=${Math.max(64, this.limits.memoryMb)}`],
        env: this.reaper.env,
        stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
        serialization: 'advanced',
        detached: process.platform !== 'win32',
      },
    );
    const running: Running = (this.running = { child, messages: '', held: [], lastSlot: 0 });
    this.reaper.watch(child.pid, new Promise((resolve) => child.on('close', resolve)));
    child.on('exit', () => killGroup(child.pid as number));
    child.stderr?.on('data', (chunk: Buffer) => {
      running.messages = (running.messages + chunk.toString()).slice(-KEPT_CHARACTERS);
    });
    const end = (cause: string): void => {
      running.ended = crash(cause, running.messages);
      running.onEnd?.(running.ended);
    };
    child.on('error', (error) => end(error.message));
    child.on('close', (code, signal) => end(signal ?? `status ${code}`));
    const answer = await this.answer(running, START_SECONDS);
    if ('fault' in answer && 'reason' in answer.fault)
      throw new Error(`the process for the algorithms did not start: ${answer.fault.reason}`);
    return running;
  }

  private answer(
    running: Running,
    seconds: number,
  ): Promise<{ message: unknown } | { fault: Fault }> {
    const { child } = running;
    const { memoryMb } = this.limits;
    const deadline = performance.now() + seconds * 1000;
    return new Promise((resolve) => {
      const settle = (answer: { message: unknown } | { fault: Fault }): void => {
        clearInterval(watch);
        child.removeAllListeners('message');
        if ('fault' in answer && this.running === running) this.stop();
        resolve(answer);
      };
      const watch = setInterval(() => {
        if (performance.now() > deadline)
          settle({ fault: { kind: 'hang', reason: `it gave no answer within ${seconds} s` } });
        else if (groupMb(child.pid) > memoryMb)
          settle({ fault: { kind: 'memory', reason: `it took more than ${memoryMb} MB` } });
      }, WATCH_MS);
      child.on('message', (message) => settle({ message }));
      running.onEnd = (fault) => settle({ fault });
      if (running.ended) running.onEnd(running.ended);
    });
  }
}

function crash(cause: string, messages: string): Fault {
  if (/out of memory/i.test(messages))
    return { kind: 'memory', reason: 'the engine ran out of memory' };
  const message = /^\w*Error\b.*/m.exec(messages)?.[0];
  return {
    kind: 'crash',
    reason: `its process ended with ${cause}${message ? `: ${message}` : ''}`,
  };
}
