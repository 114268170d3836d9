// The predicted cost of a call, step by step. The recursion of section 3 meets the same calls again
// and again, so their costs are values that can be remembered and added up.
import type { Counts } from '../../arithmetic/counter.js';
import type { ModelRun } from '../../model/model-run.js';

const STEPS = [
  'reduction',
  'tables',
  'look-up',
  'chinese-remaindering',
  'interpolation-in-z',
  'remainder-by-theta',
] as const;
const FIGURES = ['add', 'mul', 'inv', 'zeroTests', 'bitCost', 'softOps'] as const;

export type Step = (typeof STEPS)[number];

export class Cost {
  tables: number = 0;
  /** The most memory at one time, without what grows with the number of points. */
  bytes: number = 0;
  /** The largest modulus with a table. */
  largest: number = 0;
  private readonly figures: number[] = new Array<number>(STEPS.length * FIGURES.length).fill(0);

  get bitCost(): number {
    return STEPS.reduce((sum, step) => sum + this.countsOf(step).bitCost, 0);
  }

  /** Operations modulo a number of that many bits. */
  charge(step: Step, bits: number, add: number, mul: number, zeroTests: number = 0): void {
    const softOps = add + mul + zeroTests;
    this.chargeCounts(step, { add, mul, inv: 0, zeroTests, bitCost: bits * softOps, softOps });
  }

  chargeCounts(step: Step, counts: Counts, times: number = 1): void {
    const start = STEPS.indexOf(step) * FIGURES.length;
    for (let i = 0; i < FIGURES.length; i++) this.figures[start + i] += times * counts[FIGURES[i]];
  }

  /** Adds calls that run one after another. */
  include(call: Cost, times: number): void {
    for (let i = 0; i < this.figures.length; i++) this.figures[i] += times * call.figures[i];
    this.tables += times * call.tables;
    this.bytes = Math.max(this.bytes, call.bytes);
    this.largest = Math.max(this.largest, call.largest);
  }

  countInto(run: ModelRun): void {
    run.tally('tables', Math.round(this.tables));
    for (const step of STEPS) {
      const { add, mul, inv, zeroTests, bitCost, softOps } = this.countsOf(step);
      if (softOps === 0) continue;
      run.part(step, () =>
        run.counter.chargeSoftly(softOps, () => {
          // A counter weights one charge by one size of modulus, so one sum carries all the bits.
          run.counter.charge(bitCost, 1, 0, 0, 0);
          run.counter.charge(0, add - 1, mul, inv, zeroTests);
        }),
      );
    }
  }

  private countsOf(step: Step): Counts {
    const start = STEPS.indexOf(step) * FIGURES.length;
    const [add, mul, inv, zeroTests, bitCost, softOps] = this.figures.slice(start);
    return { add, mul, inv, zeroTests, bitCost, softOps };
  }
}
