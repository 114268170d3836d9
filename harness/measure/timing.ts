import { median } from 'simple-statistics';
import { Bench } from 'tinybench';
import type { Observer } from '../../algorithms/run.js';
import type { Timing } from './cell.js';

const WINDOW_MS: number = 40;
const CALM_WINDOWS: number = 2;
/** A turn is one run, or as many as take this long. */
const TURN_MS: number = 10;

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
 * ten times as fast: until two windows of runs set no new record, with the compiler's threads idle.
 * A window is measured in processor time too, since on a busy machine the compiler also waits.
 */
export function warmUp(work: () => void, limitMs: number): void {
  const deadline = performance.now() + limitMs;
  for (let [record, calm] = [Infinity, 0]; calm < CALM_WINDOWS && performance.now() < deadline;) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    const busyMs = (): number => {
      const { user, system } = process.cpuUsage(usage);
      return (user + system) / 1000;
    };
    let [fastest, now] = [Infinity, start];
    // An external program uses none of this process's time.
    while (now < start + WINDOW_MS || (now < start + 4 * WINDOW_MS && busyMs() < 0.9 * WINDOW_MS)) {
      const before = now;
      work();
      now = performance.now();
      fastest = Math.min(fastest, now - before);
    }
    calm = fastest > 0.93 * record && busyMs() < 1.1 * (now - start) ? calm + 1 : 0;
    record = Math.min(record, fastest);
  }
}

/**
 * The times of one cell, by part. They are taken in turns, between which other cells run. Runs within
 * a turn share the state of the machine, so each turn gives one observation: the median of its runs.
 */
export class Stopwatch {
  private readonly turns: Map<string, number[]> = new Map();
  private readonly current: Map<string, number> = new Map();
  private runs: number = 0;

  constructor(private readonly work: (observer: Observer) => void) {}

  private readonly observer: Observer = (part, stretch) => {
    const start = performance.now();
    const result = stretch();
    this.current.set(part, (this.current.get(part) ?? 0) + performance.now() - start);
    return result;
  };

  warmUp(limitMs: number): void {
    warmUp(() => this.work(this.observer), limitMs);
  }

  /** tinybench takes the total, and the parts are clocked inside the same runs. */
  takeTurn(): void {
    const parts: Map<string, number>[] = [];
    const bench = new Bench({ time: TURN_MS, iterations: 1, warmup: false, throws: true });
    bench.add('total', () => this.work(this.observer), {
      async: false,
      beforeEach: () => this.current.clear(),
      afterEach: () => void parts.push(new Map(this.current)),
    });
    const [{ result }] = bench.runSync();
    if (result.state !== 'completed') throw new Error('tinybench took no samples');
    this.runs += parts.length;
    this.record('total', result.latency.p50);
    for (const part of new Set(['precompute', 'online', ...this.current.keys()]))
      this.record(part, median(parts.map((times) => times.get(part) ?? 0)));
  }

  timing(part: string): Timing | undefined {
    const medians = this.turns.get(part);
    return medians && { ...summarise(medians), samples: this.runs };
  }

  private record(part: string, time: number): void {
    this.turns.set(part, [...(this.turns.get(part) ?? []), time]);
  }
}
