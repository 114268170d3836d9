// The sizes of a split into baby and giant monomials, without its tables.
import {
  type DegreeBounds,
  degreeBounds,
  isBox,
  monomialCount,
  sum,
} from '../arithmetic/multivariate/bounds.js';
import { type Stairs, stairsOf } from '../model/matrix-products.js';
import type { ModelRun } from '../model/model-run.js';
import { type Lot, merged, sampled } from '../model/ranges.js';
import { giantMonomials } from './monomial-split.js';

/** More giant monomials than this belong to no polynomial that fits in memory. They are sampled. */
const LISTED_GIANTS: number = 2 ** 15;
const SAMPLES: number = 128;

export class SplitModel {
  /** A row for each giant monomial, and a column for each baby one. */
  readonly stairs: Stairs;
  private readonly babyLimits: readonly number[];

  constructor(
    private readonly bounds: DegreeBounds,
    private readonly steps: readonly number[],
    listedGiants: number = LISTED_GIANTS,
  ) {
    this.babyLimits = steps.map((step, i) => Math.min(step - 1, bounds.partial[i]));
    const babies = countWithin(this.babyLimits, bounds.total);
    const giants = this.giantsUpTo(bounds.total);
    this.stairs =
      giants > listedGiants ? this.sampledStairs(giants, babies) : this.listedStairs(babies);
  }

  /**
   * The model of `MonomialValues`. `multiplierBy` makes a multiplier, and gives the way to use it
   * once. Each result does the steps of its name.
   */
  monomialValues(
    run: ModelRun,
    multiplierBy: () => () => void,
  ): Record<'babySteps' | 'giantSteps', () => void> {
    const { bounds, steps, babyLimits, stairs } = this;
    const follow = (multipliers: number, products: number): void => {
      run.repeat(multipliers, multiplierBy);
      if (products > 0) run.repeat(products, run.uncounted(multiplierBy));
    };
    const count = (flags: readonly boolean[]): number => flags.filter(Boolean).length;
    const [units, total] = [steps.map(() => 1), bounds.total];
    const baby = generatorsOf({ total, partial: babyLimits }, units);
    const giant = generatorsOf(bounds, steps);
    // xᵢ^mᵢ is a product by xᵢ, unless it is xᵢ itself.
    const isPower = giant.isPresent.map((isPresent, i) => isPresent && steps[i] > 1);
    return {
      babySteps: () => follow(count(baby.isFactor), stairs.depth - 1 - count(baby.isPresent)),
      giantSteps: () =>
        follow(
          count(giant.isFactor) + count(isPower.map((is, i) => is && !baby.isFactor[i])),
          stairs.rows - 1 - count(giant.isPresent) + count(isPower),
        ),
    };
  }

  private listedStairs(babies: number): Stairs {
    const known = new Map<string, number>();
    const lengths = giantMonomials(this.bounds, this.steps).map((giant) => {
      const limits = this.babyLimits.map((limit, i) =>
        Math.min(limit, this.bounds.partial[i] - giant[i]),
      );
      const degree = Math.min(this.bounds.total - sum(giant), sum(limits));
      const key = `${degree} ${limits.map((limit) => Math.min(limit, degree)).join()}`;
      if (!known.has(key)) known.set(key, this.rowLength(limits, degree));
      return { size: known.get(key) as number, count: 1 };
    });
    return stairsOf(merged(lengths), babies);
  }

  /** A row ends at the last baby monomial within `limits`, which has this degree. */
  private rowLength(limits: readonly number[], degree: number): number {
    const { babyLimits } = this;
    if (isBox(this.bounds)) return this.placeInBox(limits) + 1;
    // Within one degree, the last variable changes slowest.
    let length = countWithin(babyLimits, degree - 1) + 1;
    for (let i = limits.length - 1, left = degree; i > 0; i--) {
      const exponent = Math.min(limits[i], left);
      const earlier = babyLimits.slice(0, i);
      length += countWithin(earlier, left) - countWithin(earlier, left - exponent);
      left -= exponent;
    }
    return length;
  }

  private placeInBox(exponents: readonly number[]): number {
    return exponents.reduceRight((place, e, i) => place * (this.babyLimits[i] + 1) + e, 0);
  }

  private sampledStairs(rows: number, depth: number): Stairs {
    const { bounds, steps, babyLimits } = this;
    if (isBox(bounds)) {
      // Only the last giant exponent of each variable cuts its baby exponents short.
      const means = babyLimits.map((limit, i) => {
        const whole = Math.floor(bounds.partial[i] / steps[i]);
        return (whole * limit + (bounds.partial[i] % steps[i])) / (whole + 1);
      });
      const length = this.placeInBox(means) + 1;
      const lengths = (): Lot[] => [{ size: Math.round(length), count: rows }];
      return { rows, depth, entries: Math.round(rows * length), lengths };
    }
    let [end, before] = [-1, 0];
    const lengths = sampled(0, bounds.total + 1, SAMPLES).map(({ size: degree, count }) => {
      const upTo = Math.max(before, this.giantsUpTo((end += count)));
      const lot = { size: countWithin(babyLimits, bounds.total - degree), count: upTo - before };
      before = upTo;
      return lot;
    });
    const stairs = stairsOf(merged(lengths), depth);
    const hasGaps = bounds.partial.some((degree) => degree < bounds.total);
    return hasGaps ? stairs : { ...stairs, entries: monomialCount(bounds) };
  }

  /** The number of giant monomials of at most this degree, in the variables from `first` on. */
  private giantsUpTo(degree: number, first: number = 0): number {
    const steps = this.steps.slice(first);
    const most = steps.map((step, i) =>
      Math.floor(Math.min(this.bounds.partial[first + i], degree) / step),
    );
    if (sum(most.map((e, i) => e * steps[i])) <= degree) return countWithin(most, Infinity);
    const used = new Set(steps.filter((_, i) => most[i] > 0));
    if (used.size === 1) return countWithin(most, Math.floor(degree / [...used][0]));
    return sum(
      sampled(0, most[0] + 1, SAMPLES).map(
        ({ size, count }) => count * this.giantsUpTo(degree - size * steps[0], first + 1),
      ),
    );
  }
}

function countWithin(partial: readonly number[], total: number): number {
  return total < 0 ? 0 : monomialCount(degreeBounds(partial, total));
}

/** For each variable, whether its generator is in the chain, and whether it multiplies another monomial. */
function generatorsOf(
  { total, partial }: DegreeBounds,
  steps: readonly number[],
): Record<'isPresent' | 'isFactor', boolean[]> {
  const isPresent = steps.map((step, i) => step <= Math.min(partial[i], total));
  const isFactor = steps.map(
    (step, i) =>
      isPresent[i] &&
      steps.some(
        (other, j) =>
          (j < i ? isPresent[j] : j === i && 2 * step <= partial[i]) && step + other <= total,
      ),
  );
  return { isPresent, isFactor };
}
