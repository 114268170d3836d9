// Each of our algorithms earns the same work on each case, and may spend what it has saved. A quick one
// so runs on every case. A slow one runs on some, and reaches larger ones the longer the fuzzer runs.
import type { Tier } from './draw/sizes.js';

interface Terms {
  /** In the meter's units: what all algorithms of a problem together earn on a case. */
  readonly income: number;
  /** The most that one of them can save. */
  readonly ceiling: number;
  /** The memory budget of a trial. */
  readonly budgetMb: number;
}

export const TERMS: Readonly<Record<Tier, Terms>> = {
  tiny: { income: 3e7, ceiling: 3e7, budgetMb: 4 },
  small: { income: 4e7, ceiling: 1e8, budgetMb: 4 },
  medium: { income: 1e8, ceiling: 4e8, budgetMb: 16 },
  large: { income: 3e8, ceiling: 6e8, budgetMb: 64 },
};

/** An account opens with the income of this many cases. */
const ADVANCE: number = 3;

/** That of one algorithm, for the cases of one tier. */
export class Account {
  private balance: number;
  /** After a run that was stopped, it saves up for a longer one. */
  private wanted: number = 0;
  private readonly income: number;

  constructor(
    private readonly terms: Terms,
    algorithms: number,
  ) {
    this.income = terms.income / algorithms;
    this.balance = ADVANCE * this.income;
  }

  /** The limit on the work for the next case, or nothing if the algorithm is to skip it. */
  nextLimit(): number | undefined {
    this.balance = Math.min(this.terms.ceiling, this.balance + this.income);
    return this.balance >= this.wanted ? this.balance : undefined;
  }

  charge(work: number): void {
    const wasStopped = work > this.balance;
    if (wasStopped) this.wanted = Math.min(this.terms.ceiling, 2 * this.balance);
    else if (work > 0) this.wanted /= 2;
    this.balance = Math.max(-this.terms.ceiling, this.balance - work);
  }
}
