// The model of `extendedGcd`, for remainders that fall by one degree at a time until they vanish.
import type { Context } from '../../arithmetic/context.js';
import { divisor, madeMonic, quotient } from '../../arithmetic/polynomials/division.js';
import { product } from '../../arithmetic/polynomials/product.js';
import { modelProducts, modelSums } from '../matrix-products.js';
import type { ModelRun } from '../model-run.js';

export class GcdModel<E> {
  constructor(
    private readonly context: Context<E>,
    private readonly run: ModelRun,
  ) {}

  /** For polynomials of `degree` and one less, with a gcd of degree `common`. Gives the lengths of u and v. */
  extendedGcd(degree: number, common: number): [number, number] {
    const { ring } = this.context;
    this.zeroTests(1 + (common === degree ? degree : 1));
    const steps = this.reduceBelow(degree, 0, common);
    const [u, v] = transition(steps);
    this.combination([u, v], [degree + 1, common === degree ? 0 : degree], common + 1);
    ring.inv(ring.one);
    modelProducts(ring, common + 1 + u + v);
    return [u, v];
  }

  /** Gives the number of divisions. The remainder of degree `last` is the last that is not zero. */
  private reduceBelow(degree: number, target: number, last: number): number {
    const { context, run } = this;
    const stop = Math.max(target, last);
    const drop = degree - target;
    if (stop >= degree) return 0;
    if (target > drop) return this.reduceBelow(2 * drop, drop, stop - target + drop);
    return run.remember(`half-gcd ${degree} ${target} ${stop}`, () => {
      if (drop <= 2 * context.leaf) return this.euclid(degree, target, stop);
      const middle = target + Math.ceil(drop / 2);
      const first = this.reduceBelow(degree, middle, stop);
      const [upper, lower] = [transition(first).slice(0, 2), transition(first).slice(2)];
      this.combination(upper, [degree + 1, degree], degree - first + 1);
      this.combination(lower, [degree + 1, degree], middle);
      this.zeroTests(stop >= middle ? middle - target : Number(middle > target));
      if (stop >= middle) return first;
      this.divisionStep(middle);
      this.zeroTests(stop === middle - 1 ? stop - target : 1);
      const second = this.reduceBelow(middle - 1, target, stop);
      this.composed(1, first);
      this.composed(second, first + 1);
      return first + 1 + second;
    });
  }

  private euclid(degree: number, target: number, stop: number): number {
    const { ring } = this.context;
    const steps = degree - stop;
    for (let step = 0; step < steps; step++) {
      const [, , u, v] = transition(step);
      const length = degree - step - 1 + u + v;
      ring.neg(ring.inv(ring.one));
      modelProducts(ring, 2 * (length + 1));
      modelSums(ring, 2 * length);
    }
    this.zeroTests(steps - 1 + stop - target);
    return steps;
  }

  /** Divides a polynomial of this degree by one of the next lower, and forms the remainder. */
  private divisionStep(degree: number): void {
    const { context } = this;
    const { ring } = context;
    const { monic } = madeMonic(ring, ring.matrix(degree, 1));
    quotient(context, ring.matrix(degree + 1, 1), divisor(context, monic, 2));
    ring.neg(ring.one);
    modelProducts(ring, 2);
    this.combination([1, 2], [degree + 1, degree], degree - 1);
  }

  private composed(later: number, earlier: number): void {
    const [[p, q, r, s], rows] = [transition(earlier), transition(later)];
    for (const row of [rows.slice(0, 2), rows.slice(2)]) {
      this.combination(row, [p, r]);
      this.combination(row, [q, s]);
    }
  }

  private combination(
    factors: readonly number[],
    operands: readonly number[],
    most: number = Infinity,
  ): void {
    const { context } = this;
    const lengths = factors.map((length, i) => {
      const kept = length === 0 || operands[i] === 0 ? 0 : Math.min(most, length + operands[i] - 1);
      return product(
        context,
        context.ring.matrix(length, 1),
        context.ring.matrix(operands[i], 1),
        0,
        kept,
      ).rows;
    });
    modelSums(context.ring, Math.min(...lengths));
  }

  private zeroTests(count: number): void {
    const { ring } = this.context;
    this.run.repeat(count, () => ring.isZero(ring.one));
  }
}

/** The lengths of the entries of the matrix of that many divisions. */
function transition(steps: number): number[] {
  return steps === 0 ? [1, 0, 0, 1] : [steps - 1, steps, steps, steps + 1];
}
