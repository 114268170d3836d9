import { median } from 'simple-statistics';
import { Bench } from 'tinybench';
import type { Observer } from '../../algorithms/run.js';
import type { Timing } from './cell.js';

/** The fewest samples whose extremes hold the median with 95% confidence. */
export const LEAST_SAMPLES: number = 6;
const WINDOW_MS: number = 40;
const LONGEST_WARMUP_MS: number = 2000;
const SAMPLING_MS: number = 80;

/** The median, with the order statistics around it that assume nothing of the distribution. */
export function summarise(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const count = sorted.length;
  // The number of samples below the true median is binomial. Each tail may hold 2.5%.
  let [outside, tail, logTerm] = [-1, 0, -count * Math.LN2];
  while ((tail += Math.exp(logTerm)) <= 0.025) {
    outside++;
    logTerm += Math.log((count - outside) / (outside + 1));
  }
  const timing = { median: median(sorted), samples: count };
  return outside < 0
    ? timing
    : { ...timing, interval: [sorted[outside], sorted[count - 1 - outside]] };
}

/**
 * Runs `work` until the engine has finished optimising it, which can take half a second and make it
 * ten times as fast: until a window of runs sets no new record, with the compiler's threads idle.
 */
export function warmUp(work: () => void, limitMs: number): void {
  const deadline = performance.now() + limitMs;
  for (let record = Infinity; performance.now() < deadline;) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    let [fastest, now] = [Infinity, start];
    while (now < start + WINDOW_MS) {
      const before = now;
      work();
      now = performance.now();
      fastest = Math.min(fastest, now - before);
    }
    const { user, system } = process.cpuUsage(usage);
    const busyThreads = (user + system) / 1000 / (now - start);
    if (fastest > 0.93 * record && busyThreads < 1.1) return;
    record = Math.min(record, fastest);
  }
}

/**
 * Times by part. tinybench takes the total, and the parts are clocked inside the same runs.
 * `firstRunMs` is the length of an earlier run, which counts toward the warm-up.
 */
export function timeParts(
  work: (observer: Observer) => void,
  firstRunMs: number,
  budgetMs: number,
): Map<string, Timing> {
  const history = new Map<string, number[]>([
    ['precompute', []],
    ['online', []],
  ]);
  const current = new Map<string, number>();
  const observer: Observer = (part, stretch) => {
    const start = performance.now();
    const result = stretch();
    current.set(part, (current.get(part) ?? 0) + performance.now() - start);
    return result;
  };
  warmUp(() => work(observer), Math.min(LONGEST_WARMUP_MS, budgetMs / 2) - 2 * firstRunMs);
  current.clear();
  const bench = new Bench({
    time: SAMPLING_MS,
    iterations: Math.max(1, Math.min(LEAST_SAMPLES, Math.floor(budgetMs / firstRunMs))),
    warmup: false,
    retainSamples: true,
    throws: true,
  });
  bench.add('total', () => work(observer), {
    async: false,
    afterEach: () => {
      for (const part of new Set([...history.keys(), ...current.keys()])) {
        if (!history.has(part)) history.set(part, []);
        history.get(part)?.push(current.get(part) ?? 0);
      }
      current.clear();
    },
  });
  const [{ result }] = bench.runSync();
  if (result.state !== 'completed' || !result.latency.samples)
    throw new Error('tinybench took no samples');
  const all: [string, readonly number[]][] = [['total', result.latency.samples], ...history];
  return new Map(all.map(([part, samples]) => [part, summarise(samples)]));
}
