// A cost model is an algorithm's recursion on sizes alone. It runs over a ring whose matrices have no
// entries, so it calls the same products, divisions and trees as the algorithm, and they count the
// same. Only its loops differ: where the algorithm does a thing k times, the model says `repeat(k, …)`.
import { Counter, type Counts } from '../arithmetic/counter.js';
import { NotApplicableError } from '../errors.js';
import { Run } from '../run.js';

/** The algorithm may well run, but nothing predicts its count. The message says why. */
export class NoModelError extends NotApplicableError {}

/** Charges every open part directly. A difference of two huge totals would lose a small step. */
class WeightedCounter extends Counter {
  weight: number = 1;
  readonly parts: Map<string, Counter> = new Map(
    ['total', 'precompute', 'online'].map((part) => [part, new Counter()]),
  );
  private open: Counter[] = [this, this.partNamed('total')];
  private isInTransform: boolean = false;

  override charge(bits: number, add: number, mul: number, inv: number, zeroTests: number): void {
    const { weight } = this;
    const operations = weight * (add + mul + inv + zeroTests);
    for (const part of this.open) {
      part.add += weight * add;
      part.mul += weight * mul;
      part.inv += weight * inv;
      part.zeroTests += weight * zeroTests;
      part.bitCost += bits * operations;
      if (!this.isInTransform) part.softOps += operations;
    }
  }

  override chargeSoftly(length: number, transforms: () => void): void {
    this.isInTransform = true;
    transforms();
    this.isInTransform = false;
    for (const part of this.open) part.softOps += this.weight * length;
  }

  weigh<T>(times: number, work: () => T): T {
    const { weight } = this;
    this.weight *= times;
    try {
      return work();
    } finally {
      this.weight = weight;
    }
  }

  chargeAll(counts: Counts): void {
    for (const part of this.open)
      for (const key of Object.keys(counts) as (keyof Counts)[])
        part[key] += this.weight * counts[key];
  }

  /** Counts `work` once, in no part. */
  apart<T>(work: () => T): [T, Counts] {
    const [{ open, weight }, own] = [this, new Counter()];
    [this.open, this.weight] = [[own], 1];
    try {
      return [work(), own.snapshot()];
    } finally {
      [this.open, this.weight] = [open, weight];
    }
  }

  within<T>(part: string, work: () => T): T {
    this.open.push(this.partNamed(part));
    try {
      return work();
    } finally {
      this.open.pop();
    }
  }

  private partNamed(name: string): Counter {
    const part = this.parts.get(name) ?? new Counter();
    this.parts.set(name, part);
    return part;
  }
}

/** `run.repeat`, for a ring, which knows only its counter. */
export function repeatOn(counter: Counter | undefined, times: number, work: () => void): void {
  if (counter instanceof WeightedCounter) counter.weigh(times, work);
  else for (let done = 0; counter && done < times; done++) work();
}

/** One run of a cost model, on a machine with unlimited memory. */
export class ModelRun extends Run {
  /**
   * Undefined while the count does not depend on the data. Otherwise no phase or step differs from
   * that of a run on generic data by more than this share of the total.
   */
  tolerance?: number;
  /** Whether only an order of magnitude is wanted, at once. */
  isRough: boolean = false;
  private readonly remembered: Map<string, [unknown, Counts]> = new Map();

  constructor(private readonly weighted: WeightedCounter = new WeightedCounter()) {
    super({ memoryMb: Infinity, observer: (part, work) => weighted.within(part, work) });
  }

  get counter(): Counter {
    return this.weighted;
  }

  /** How many times the current work is counted. */
  get weight(): number {
    return this.weighted.weight;
  }

  /** By part: `total`, the phases, then the steps in order of first appearance. */
  get counts(): Map<string, Counts> {
    return new Map([...this.weighted.parts].map(([part, tally]) => [part, tally.snapshot()]));
  }

  /** Does `work` once, and counts it that many times. With 0 it is not done. */
  repeat(times: number, work: () => void): void {
    if (times > 0) this.weighted.weigh(times, work);
  }

  /** As `repeat`, for a preparation and then for the evaluation that it gives. */
  twoPhases(times: number, prepare: () => () => void): () => void {
    const evaluate = times > 0 ? this.weighted.weigh(times, prepare) : undefined;
    return () => evaluate && this.repeat(times, evaluate);
  }

  /** Does `work` for its result, and counts nothing. */
  uncounted<T>(work: () => T): T {
    return this.weighted.weigh(0, work);
  }

  /** Does `work` once for each key, and counts it at every call. It marks no step. */
  remember<T>(key: string, work: () => T): T {
    if (!this.remembered.has(key)) this.remembered.set(key, this.weighted.apart(work));
    const [result, counts] = this.remembered.get(key) as [T, Counts];
    this.weighted.chargeAll(counts);
    return result;
  }

  /** Says that the count depends on the data. 0 means that it is exact for generic data. */
  dependsOnData(tolerance: number): void {
    this.tolerance = Math.max(this.tolerance ?? 0, tolerance);
  }

  override tally(detail: string, amount: number): void {
    super.tally(detail, amount * this.weight);
  }
}
