// Each cell has a process of its own, which can run out of time or memory and harm nothing, and
// whose peak memory and warm-up owe nothing to the cells before it.
import { type ChildProcess, fork } from 'node:child_process';
import type { Failure, Limits } from './cell.js';
import type { Orders, Reply } from './child.js';
import { killGroup } from './kill.js';
import { peakMbOf } from './memory.js';

const WATCH_MS: number = 100;
/** Starting Node and compiling a plug-in are off the cell's clock, and have this long at least. */
const LOADING_SECONDS: number = 120;
const KEPT_MESSAGES: number = 2 ** 16;

/** How a cell ended without figures. */
export class CellEnded extends Error {
  constructor(readonly failure: Failure) {
    super(failure.reason);
  }
}

export class CellProcess {
  readonly closed: Promise<void>;
  /** The time that it has worked, without its loading and its waiting. */
  usedMs: number = 0;
  private readonly child: ChildProcess;
  private messages: string = '';
  private answer?: (reply: Reply) => void;
  private end?: Failure;

  constructor(
    readonly limits: Limits,
    env: NodeJS.ProcessEnv,
  ) {
    const child = (this.child = fork(new URL('./child.js', import.meta.url), {
      // Without --no-liftoff, a long first call of a kernel would stay in unoptimised code.
      execArgv: ['--no-liftoff', `--max-old-space-size=${Math.max(64, limits.memoryMb)}`],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      detached: process.platform !== 'win32',
      env,
    }));
    child.stderr?.on('data', (chunk: Buffer) => {
      this.messages = (this.messages + chunk.toString()).slice(-KEPT_MESSAGES);
    });
    child.on('message', (reply: Reply) => this.answer?.(reply));
    child.on('exit', () => killGroup(child.pid as number));
    this.closed = new Promise((resolve) => {
      const close = (failure: Failure): void => {
        this.end ??= failure;
        this.answer?.({ failure: this.end });
        resolve();
      };
      child.on('error', ({ message }) => close({ status: 'error', reason: message }));
      child.on('close', (code, killer) => close(crash(killer ?? `status ${code}`, this.messages)));
    });
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  get hasEnded(): boolean {
    return this.end !== undefined;
  }

  get peakMb(): number | undefined {
    return this.pid === undefined ? undefined : peakMbOf(this.pid);
  }

  /** Rejects with CellEnded. */
  async order<O extends keyof Orders>(
    order: O,
    ...values: Parameters<Orders[O]>
  ): Promise<Awaited<ReturnType<Orders[O]>>> {
    if (this.end) throw new CellEnded(this.end);
    const { timeoutSeconds, memoryMb } = this.limits;
    const seconds = order === 'load' ? Math.max(LOADING_SECONDS, timeoutSeconds) : timeoutSeconds;
    const start = performance.now();
    const watch = setInterval(
      () => {
        if (this.usedMs + performance.now() - start > seconds * 1000)
          this.stop({ status: 'timeout', reason: `it took more than ${seconds} s` });
        if ((this.peakMb ?? 0) > memoryMb)
          this.stop({ status: 'memory', reason: `it took more than ${memoryMb} MB` });
      },
      Math.min(WATCH_MS, seconds * 1000),
    );
    const reply = await new Promise<Reply>((resolve) => {
      this.answer = resolve;
      // A process that dies before it has read its order is reported when it closes.
      this.child.send([order, ...values], () => {});
    });
    clearInterval(watch);
    if (order !== 'load') this.usedMs += performance.now() - start;
    if ('failure' in reply) throw new CellEnded(reply.failure);
    return reply.result as Awaited<ReturnType<Orders[O]>>;
  }

  stop(failure: Failure = { status: 'error', reason: 'it was stopped' }): void {
    if (this.end === undefined && this.pid !== undefined) killGroup(this.pid);
    this.end ??= failure;
  }
}

function crash(cause: string, messages: string): Failure {
  if (/out of memory/i.test(messages))
    return { status: 'memory', reason: 'the engine ran out of memory' };
  const message = /^\w*Error\b.*/m.exec(messages)?.[0];
  return {
    status: 'error',
    reason: `its process ended with ${cause}${message ? `: ${message}` : ''}`,
  };
}
