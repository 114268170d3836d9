// The rings of cost models. Their bulk operations add the kernels' tallies, and compute nothing.
import type { Counter } from '../arithmetic/counter.js';
import { ceilPowerOfTwo } from '../arithmetic/integers.js';
import type { Matrix, Staircase } from '../arithmetic/matrices/matrix.js';
import { ModularRing } from '../arithmetic/rings/modular-ring.js';
import { QuotientRing } from '../arithmetic/rings/quotient/quotient-ring.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { WordRing } from '../arithmetic/rings/word-ring.js';
import { karatsubaTransform } from '../arithmetic/transforms/karatsuba.js';
import { multiPrimeTransform } from '../arithmetic/transforms/multi-prime.js';
import type { ProductShape, Transform } from '../arithmetic/transforms/transform.js';
import { NotApplicableError } from '../errors.js';
import { GENERIC, SizeMatrix, SizeStaircase } from './size-matrix.js';
import { SizeQuotient } from './size-quotient.js';

type Sizes = Matrix<number>;

/**
 * A stand-in for `ring` that counts as it does, on generic elements: no zero test finds a zero.
 * @example product(defaultContext(sizeRing(field, run.counter)), a, b)
 */
export function sizeRing<E>(ring: Ring<E>, counter?: Counter): Ring<E> {
  const standIn: Ring<unknown> =
    ring instanceof QuotientRing
      ? sizeQuotient(sizeRing(ring.base), ring.degree, ring.isField, ring.generator)
      : new SizeRing(ring);
  return (counter ? standIn.counting(counter) : standIn) as Ring<E>;
}

/** A stand-in for base[z]/(μ), for any μ of this degree. `base` is a stand-in, and may be counting. */
export function sizeQuotient<B>(
  base: Ring<B>,
  degree: number,
  isField: boolean | undefined,
  generator: string = `#${base.generators.size}`,
): QuotientRing<B> {
  return new SizeQuotient(base, base.counter ? sizeRing(base) : base, {
    generator,
    degree,
    isField,
  });
}

/** Z/r, or a field such as QQ, which has no modulus and multiplies by Karatsuba's method. */
class SizeRing extends ModularRing<number> {
  readonly zero: number = 0;
  readonly one: number = GENERIC;
  private readonly like: Ring<unknown>;

  constructor(like: Ring<unknown>, counter?: Counter) {
    super(like instanceof ModularRing ? like.modulus : 2n, like.isField === true, counter);
    this.like = like instanceof SizeRing ? like.like : like;
    const { name, characteristic, size, bits, bytesPerElement, productCost } = like;
    Object.assign(this, { name, characteristic, size, bits, bytesPerElement, productCost });
    this.listing.mark = (values) => this.tally(0, 0, 0, values.size);
  }

  counting(counter: Counter): SizeRing {
    return new SizeRing(this.like, counter);
  }

  auxiliary(prime: bigint): SizeRing {
    return prime === this.modulus ? this : new SizeRing(new WordRing(prime, true), this.counter);
  }

  add(): number {
    this.tally(1, 0);
    return GENERIC;
  }

  sub(): number {
    return this.add();
  }

  mul(): number {
    this.tally(0, 1);
    return GENERIC;
  }

  inv(): number {
    this.tally(0, 0, 1);
    return GENERIC;
  }

  override isZero(): boolean {
    this.tally(0, 0, 0, 1);
    return false;
  }

  fromInteger(): number {
    return GENERIC;
  }

  override matrix(rows: number, columns: number): Sizes {
    return new SizeMatrix(rows, columns);
  }

  override scatter(): void {}

  override zeroPositions(a: Sizes): Int32Array {
    this.tally(0, 0, 0, a.size);
    return new Int32Array(0);
  }

  override addEach(out: Sizes): void {
    this.tally(out.size, 0);
  }

  override subEach(out: Sizes): void {
    this.tally(out.size, 0);
  }

  override mulEach(out: Sizes): void {
    this.tally(0, out.size);
  }

  override scale(out: Sizes): void {
    this.tally(0, out.size);
  }

  override addScaled(out: Sizes): void {
    this.tally(out.size, out.size);
  }

  override dot(out: Sizes, a: Sizes): void {
    this.tally(Math.max(0, a.size - out.size), a.size);
  }

  override convolve(out: Sizes, from: number, a: Sizes, b: Sizes): void {
    if (a.rows === 0 || b.rows === 0) return;
    const triangle = (side: number): number => (side > 0 ? (side * (side + 1)) / 2 : 0);
    const below = (degree: number): number =>
      triangle(degree) -
      triangle(degree - a.rows) -
      triangle(degree - b.rows) +
      triangle(degree - a.rows - b.rows);
    const to = Math.max(from, Math.min(from + out.rows, a.rows + b.rows - 1));
    this.tallySums(out.columns, to - from, below(to) - below(from));
  }

  override horner(out: Sizes, _coefficients: Sizes, offsets: Int32Array): void {
    const steps = (offsets[out.rows] - offsets[0] - out.rows) * out.columns;
    this.tally(steps, steps);
  }

  override multiplyStaircase(out: Sizes, shape: Staircase): void {
    const { rows, entries } = SizeStaircase.of(shape);
    this.tallySums(out.columns, rows, entries);
  }

  override multiplyMatrices(out: Sizes, a: Sizes): void {
    this.tallySums(out.columns, a.columns > 0 ? a.rows : 0, a.size);
  }

  splitWords(a: Sizes): Sizes[] {
    return new Array<Sizes>(Math.ceil(this.bits / 32)).fill(a);
  }

  combineWords(out: Sizes, words: Sizes[]): void {
    this.tallySums(out.size, 1, words.length);
  }

  fourier(out: Sizes, a: Sizes): void {
    const pairs = Math.max(0, a.rows - out.rows / 2) * a.columns;
    this.tally(2 * (pairs + twistedButterflies(out)), twistedButterflies(out));
  }

  inverseFourier(out: Sizes, _from: number, values: Sizes): void {
    this.tally(2 * twistedButterflies(values) + out.size, twistedButterflies(values) + out.size);
  }

  /** Past about 2²⁷ points a run finds too few primes below 2³². The model goes on as if it did. */
  override transform(shape: ProductShape): Transform<number> {
    if (!(this.like instanceof ModularRing)) return karatsubaTransform(this, shape);
    try {
      return super.transform(shape);
    } catch (error) {
      if (!(error instanceof NotApplicableError)) throw error;
      const products = BigInt(shape.terms) * BigInt(Math.min(shape.left, shape.right));
      const short = multiPrimeTransform(this, 2, (this.modulus - 1n) ** 2n * products);
      return { ...short, points: ceilPowerOfTwo(shape.period) };
    }
  }

  /** In each of `columns` there are `sums` sums, of `terms` products in all. */
  private tallySums(columns: number, sums: number, terms: number): void {
    this.tally(columns * (terms - sums), columns * terms);
  }
}

function twistedButterflies(values: Sizes): number {
  return (values.size / 2) * (Math.log2(values.rows) - 1);
}
