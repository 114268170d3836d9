// Some of our algorithms rightly take hours on small inputs. A clock would skip other cases in each run,
// so they are stopped by a count of their work instead.
import { Counter } from '../../algorithms/arithmetic/counter.js';
import { NotApplicableError } from '../../algorithms/errors.js';

// A unit is very roughly a nanosecond.
const SCALAR_CALL: number = 100;
const BULK_CALL: number = 5000;
const WORD_OPERATION: number = 1;
const RATIONAL_OPERATION: number = 2000;

/** The search for a plan that fits is not counted. When it fails, it is charged this for each MB of budget. */
export const REFUSAL_WORK: number = 1e6;

export const TOO_MUCH_WORK: string = 'it would have taken more than its share of the work';

export class Meter extends Counter {
  work: number = 0;

  constructor(private readonly limit: number = Infinity) {
    super();
  }

  override charge(bits: number, add: number, mul: number, inv: number, zeroTests: number): void {
    super.charge(bits, add, mul, inv, zeroTests);
    const operations = add + mul + inv + zeroTests;
    const each = bits === 0 ? RATIONAL_OPERATION : WORD_OPERATION * Math.ceil(bits / 32) ** 2;
    this.work += (operations > 1 ? BULK_CALL : SCALAR_CALL) + operations * each;
    if (this.work > this.limit) throw new NotApplicableError(TOO_MUCH_WORK);
  }
}
