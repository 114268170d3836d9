// Each cell has a process of its own, which can run out of time or memory and harm nothing, and
// whose peak memory and warm-up owe nothing to the cells before it.
import { fork } from 'node:child_process';
import type { Failure, Job, Outcome } from './cell.js';
import { peakMbOf } from './memory.js';

const WATCH_MS: number = 100;

/** Rejects if `signal` aborts. */
export function measureInChild(job: Job, signal?: AbortSignal): Promise<Outcome> {
  const { timeoutSeconds, memoryMb } = job.method;
  const child = fork(new URL('./child.js', import.meta.url), {
    // Without --no-liftoff, a long first call of a kernel would stay in unoptimised code.
    execArgv: ['--no-liftoff', `--max-old-space-size=${Math.max(64, memoryMb)}`],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    signal,
  });
  let outcome: Outcome | undefined;
  let messages = '';
  const stop = (failure: Failure): void => {
    outcome ??= failure;
    child.kill('SIGKILL');
  };
  const deadline = performance.now() + timeoutSeconds * 1000;
  const watch = setInterval(
    () => {
      if (performance.now() > deadline)
        stop({ status: 'timeout', reason: `it took more than ${timeoutSeconds} s` });
      const peakMb = child.pid === undefined ? 0 : (peakMbOf(child.pid) ?? 0);
      if (peakMb > memoryMb) stop({ status: 'memory', reason: `it took more than ${memoryMb} MB` });
    },
    Math.min(WATCH_MS, timeoutSeconds * 1000),
  );

  child.stderr?.on('data', (chunk: Buffer) => (messages += chunk.toString()));
  child.on('message', (result: Outcome) => (outcome ??= result));
  // A child that dies before it has read its cell is reported when it closes.
  child.send(job, () => {});
  return new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, killer) =>
      resolve(outcome ?? crash(killer ?? `status ${code}`, messages)),
    );
  }).finally(() => clearInterval(watch));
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
