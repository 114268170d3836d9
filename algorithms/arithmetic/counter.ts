/** Operation counts. A subtraction or a negation is an `add`; a look-up in a table a zero test. */
export interface Counts {
  add: number;
  mul: number;
  inv: number;
  zeroTests: number;
  /** Their sum, each operation weighted by the bits of its modulus. */
  bitCost: number;
  /** Their sum, with every Fourier transform of length s charged s. */
  softOps: number;
}

export function totalOperations(counts: Counts): number {
  return counts.add + counts.mul + counts.inv + counts.zeroTests;
}

/** The running tally of a counting ring and of the auxiliary rings that it works through. */
export class Counter implements Counts {
  add: number = 0;
  mul: number = 0;
  inv: number = 0;
  zeroTests: number = 0;
  bitCost: number = 0;
  softOps: number = 0;

  charge(bits: number, add: number, mul: number, inv: number, zeroTests: number): void {
    const operations = add + mul + inv + zeroTests;
    this.add += add;
    this.mul += mul;
    this.inv += inv;
    this.zeroTests += zeroTests;
    this.bitCost += bits * operations;
    this.softOps += operations;
  }

  /** Runs `transforms`, whose lengths add up to `length`. */
  chargeSoftly(length: number, transforms: () => void): void {
    const before = this.softOps;
    transforms();
    this.softOps = before + length;
  }

  snapshot(): Counts {
    const { add, mul, inv, zeroTests, bitCost, softOps } = this;
    return { add, mul, inv, zeroTests, bitCost, softOps };
  }

  /** Adds to this tally what another one gained between two snapshots. */
  addGain(before: Counts, after: Counts): void {
    for (const key of Object.keys(before) as (keyof Counts)[])
      this[key] += after[key] - before[key];
  }
}
