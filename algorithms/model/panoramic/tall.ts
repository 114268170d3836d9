// The model of the tall workload: products, a test and an inversion over levels of degree 2.
// Nothing splits, so only acceleration makes a difference between the strategies.
import type { Ring } from '../../arithmetic/rings/ring.js';
import { defaultDelta } from '../../panoramic/acceleration/accelerate.js';
import type { Strategy } from '../../panoramic/evaluate.js';
import { modelProducts, modelSums } from '../matrix-products.js';
import type { ModelRun } from '../model-run.js';
import { sizeQuotient } from '../size-ring.js';

const PRODUCTS: number = 32;
/** A conversion has no giant steps up to this many times the cut-off `leaf`. */
const ALL_BABIES: number = 4;

/** Counts something once. */
type Work = () => void;

/** The tower up to one level. */
interface Level {
  readonly degree: number;
  /** In the original tower, and in the field that the level above is given. */
  readonly product: Work;
  readonly fieldProduct: Work;
  readonly test: Work;
  readonly inverse: Work;
  readonly stage?: Stage;
}

/** Its accelerated form. */
interface Stage {
  readonly ring: Ring<unknown>;
  readonly product: Work;
  readonly inward: Work;
  readonly outward: Work;
  /** The level below its group. */
  readonly base?: Level & { readonly stage: Stage };
  /** Whether no level so far has been grouped with another. */
  readonly isOriginal: boolean;
}

export function modelTall(strategy: Strategy, K: Ring<unknown>, run: ModelRun, d: number): void {
  const delta = strategy.acceleration && (strategy.acceleration.delta ?? defaultDelta(d));
  const tower = new TallTower(K, run, ALL_BABIES * strategy.leaf);
  let top = tower.ground();
  while (top.degree < d)
    top = tower.above(top, delta !== undefined && delta > 4 ? delta : undefined);
  const { stage } = top;
  // Each product has one factor that has not been converted yet.
  const product =
    stage?.isOriginal === false
      ? tower.all([1, stage.product], [1, stage.inward], [1, stage.outward])
      : top.product;
  run.part('products', () => run.repeat(PRODUCTS, product));
  run.part('sums', () => modelSums(K, PRODUCTS * d));
  run.part('tests', tower.all([1, top.test], [1, top.inverse]));
}

class TallTower {
  private works: number = 0;

  constructor(
    private readonly K: Ring<unknown>,
    private readonly run: ModelRun,
    private readonly allBabies: number,
  ) {}

  /** So many times each. It is worked out once, since every level asks several times for the one below. */
  all(...parts: (readonly [times: number, work: Work])[]): Work {
    const key = `tall ${this.works++}`;
    return () =>
      this.run.remember(key, () => parts.forEach(([times, work]) => this.run.repeat(times, work)));
  }

  ground(): Level {
    const { K } = this;
    const [product, nothing] = [(): void => modelProducts(K, 1), (): void => {}];
    const stage = { ring: K, product, inward: nothing, outward: nothing, isOriginal: true };
    return {
      degree: 1,
      product,
      fieldProduct: product,
      test: () => K.isZero(K.one),
      inverse: () => K.inv(K.one),
      stage,
    };
  }

  above(below: Level, delta: number | undefined): Level {
    const sum = (): void => modelSums(this.K, below.degree);
    // Schoolbook over K and Karatsuba over a quotient, and then two products to reduce.
    const product =
      below.degree === 1 && this.K.generators.size === 0
        ? this.all([6, below.product], [3, sum])
        : this.all([5, below.product], [7, sum]);
    const stage =
      delta === undefined ? undefined : this.stageAbove(below as Level & { stage: Stage }, delta);
    // Over K, nothing remembers an inverse or a test.
    const [tests, inverses] = below.degree === 1 ? [3, 3] : [2, 2];
    return {
      degree: 2 * below.degree,
      product,
      fieldProduct:
        stage?.isOriginal === false
          ? this.all([1, stage.product], [1.5, stage.inward], [1, stage.outward])
          : product,
      // A gcd of degrees 2 and 1, and its cofactor.
      test: this.all(
        [tests, below.test],
        [inverses, below.inverse],
        [10, below.fieldProduct],
        [5, sum],
      ),
      inverse: this.all([4, below.fieldProduct], [2, sum]),
      stage,
    };
  }

  private stageAbove(below: Level & { readonly stage: Stage }, delta: number): Stage {
    const { run } = this;
    const previous = below.stage;
    const times = (ring: Ring<unknown>): Work => this.all([1, () => modelProducts(ring, 1)]);
    const pair = sizeQuotient(previous.ring, 2, undefined) as Ring<unknown>;
    const { base } = previous;
    const degree = base ? (2 * below.degree) / base.degree : Infinity;
    run.part('acceleration', () => run.repeat(2, previous.inward));
    if (base === undefined || degree >= delta) {
      const [inward, outward] = [previous.inward, previous.outward].map((work) =>
        this.all([2, work]),
      );
      return {
        ring: pair,
        product: times(pair),
        inward,
        outward,
        base: below,
        isOriginal: previous.isOriginal,
      };
    }

    const B = base.stage;
    const ring = sizeQuotient(B.ring, degree, undefined) as Ring<unknown>;
    const [product, pairProduct] = [times(ring), times(pair)];
    const babies = degree <= this.allBabies ? degree : Math.ceil(Math.sqrt(degree));
    const giants = Math.ceil(degree / babies);
    const compose =
      (within: Ring<unknown>): Work =>
      () => {
        B.ring.multiplyMatrices(
          B.ring.matrix(giants, degree),
          B.ring.matrix(giants, babies),
          B.ring.matrix(babies, degree),
        );
        if (giants > 1)
          within.dot(within.matrix(1, 1), within.matrix(1, giants), within.matrix(1, giants));
      };
    // The powers of β, the elimination with its pivots, and the tables of the two conversions.
    const monomials = babies + giants - 3;
    const entries = degree * degree * (degree / 2 + Math.log2(degree) + 1);
    const setUp = this.all(
      [1, previous.product],
      [degree - 1 + monomials, pairProduct],
      [monomials + 1 - Math.log2(degree), product],
      [entries, B.product],
      [entries, () => modelSums(B.ring, 1)],
      [degree, this.all([1, B.outward], [1, base.test], [1, base.inverse], [1, B.inward])],
    );
    run.part('acceleration', setUp);
    const inward = this.all([degree, B.inward], [1, compose(ring)]);
    const outward = this.all([1, compose(pair)], [2, previous.outward]);
    return { ring, product, inward, outward, base, isOriginal: false };
  }
}
