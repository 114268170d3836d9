import { defaultContext } from '../../context.js';
import type { Counter } from '../../counter.js';
import { withScratch } from '../../kernels/heap.js';
import { spread } from '../../matrices/entrywise.js';
import type { Matrix, Staircase } from '../../matrices/matrix.js';
import { expandedTerms, formatExpanded, joinTerms } from '../../polynomials/format.js';
import { product } from '../../polynomials/product.js';
import { karatsubaTransform } from '../../transforms/karatsuba.js';
import {
  type ProductShape,
  type Transform,
  imageOf,
  interpolateValues,
  windowShape,
} from '../../transforms/transform.js';
import type { Listing } from '../listing.js';
import { Ring } from '../ring.js';
import { applyBilinear } from './bilinear.js';
import { convolveInBulk, hornerInBulk } from './in-bulk.js';
import { invert } from './inverse.js';
import { hasIrreducibleModulus } from './irreducible.js';
import { kroneckerTransform } from './kronecker.js';
import { quotientListing } from './listing.js';
import { QuotientMatrix, inPlanes } from './quotient-matrix.js';
import { type Reduction, reductionModulo } from './reduction.js';

type Entries<B> = Matrix<readonly B[]>;

/** Up to this degree Karatsuba's products in the base are fewer than the padding of a transform. */
const SMALL_DEGREE: number = 4;

/** What a ring works out once, uncounted, and shares with its counting forms. */
interface Known<B> {
  readonly original: QuotientRing<B>;
  name?: string;
  reduction?: Reduction<B>;
  isIrreducible?: boolean;
}

/**
 * base[z]/(μ), for any monic μ of degree k ≥ 1 over any ring, itself a quotient or not. An element is
 * its k coefficients, lowest first. Its operations are counted in the base.
 * @example new QuotientRing(integersModulo(7n), 'z', [1, 0, 1]).name // 'GF(7)[z]/(z^2 + 1)'
 */
export class QuotientRing<B> extends Ring<readonly B[]> {
  readonly degree: number;
  readonly zero: readonly B[];
  readonly one: readonly B[];
  readonly z: readonly B[];
  override readonly characteristic?: bigint;
  override readonly size?: bigint;
  override readonly listing?: Listing<readonly B[]>;
  override readonly generators: ReadonlyMap<string, readonly B[]>;
  override readonly counter?: Counter;
  override readonly bytesPerElement: number;
  override readonly productCost: number;
  private readonly known: Known<B>;
  /** The first ring below that is no quotient, and how far down it is. */
  private readonly ground: Ring<unknown>;
  private readonly levels: number;
  /** Then a product makes one entry-by-entry call into the base, or a tall tower would drown in calls. */
  private readonly isSmallOverQuotient: boolean;

  constructor(
    readonly base: Ring<B>,
    readonly generator: string,
    readonly modulus: readonly B[],
    known?: Known<B>,
  ) {
    super();
    const k = (this.degree = modulus.length - 1);
    if (k < 1 || base.format(modulus[k]) !== base.format(base.one)) {
      throw new RangeError('the modulus must be monic, of degree 1 or more');
    }
    if (base.generators.has(generator))
      throw new RangeError(`${generator} is already a generator of the ring`);
    this.isSmallOverQuotient = k <= SMALL_DEGREE && base instanceof QuotientRing;
    this.ground = base instanceof QuotientRing ? base.ground : base;
    this.levels = base instanceof QuotientRing ? base.levels + 1 : 1;
    this.known = known ?? { original: this };
    this.zero = this.constant(base.zero);
    this.one = this.constant(base.one);
    this.z = known?.original.z ?? (k === 1 ? [base.neg(modulus[0])] : this.zero.with(1, base.one));
    this.generators = new Map(
      [...base.generators].map(([name, value]) => [name, this.constant(value)]),
    ).set(generator, this.z);
    ({ characteristic: this.characteristic, counter: this.counter } = base);
    this.size = base.size && base.size ** BigInt(k);
    this.listing = base.listing && quotientListing(this, base.listing);
    this.bytesPerElement = k * base.bytesPerElement;
    this.productCost = Math.min(k, 8) * k * base.productCost;
  }

  /** A panoramic run makes many rings, and prints few. */
  get name(): string {
    const { base, generator, modulus } = this.known.original;
    return (this.known.name ??= `${base.name}[${generator}]/(${formatExpanded(base, modulus, generator)})`);
  }

  /** Over an infinite or unknown base, irreducibility is not decided. */
  get isField(): boolean | undefined {
    const { base, known } = this;
    const { isField } = base;
    if (!isField || this.degree === 1) return isField;
    if (base.size === undefined) return undefined;
    return (known.isIrreducible ??= hasIrreducibleModulus(known.original, base.size));
  }

  counting(counter: Counter): QuotientRing<B> {
    return new QuotientRing(this.base.counting(counter), this.generator, this.modulus, this.known);
  }

  constant(c: B): readonly B[] {
    return new Array<B>(this.degree).fill(this.base.zero).with(0, c);
  }

  add(a: readonly B[], b: readonly B[]): readonly B[] {
    return a.map((c, i) => this.base.add(c, b[i]));
  }

  sub(a: readonly B[], b: readonly B[]): readonly B[] {
    return a.map((c, i) => this.base.sub(c, b[i]));
  }

  mul(a: readonly B[], b: readonly B[]): readonly B[] {
    const { base } = this;
    if (this.degree === 1) return [base.mul(a[0], b[0])];
    return withScratch(() => this.reduce(this.unreduced(base.column(a), base.column(b))).toArray());
  }

  inv(a: readonly B[]): readonly B[] {
    return invert(this, a);
  }

  isZero(a: readonly B[]): boolean {
    return a.every((c) => this.base.isZero(c));
  }

  fromInteger(n: bigint): readonly B[] {
    return this.constant(this.base.fromInteger(n));
  }

  format(a: readonly B[]): string {
    return joinTerms(this.summands(a));
  }

  override summands(a: readonly B[]): string[] {
    return expandedTerms(this.base, a, this.generator);
  }

  override matrix(rows: number, columns: number): QuotientMatrix<B> {
    return new QuotientMatrix(this.base.matrix(this.degree, rows * columns), rows, columns);
  }

  override zeros(rows: number, columns: number): QuotientMatrix<B> {
    const matrix = this.matrix(rows, columns);
    inPlanes(matrix, matrix, matrix, this.levels, (plane) => plane.fill(this.ground.zero));
    return matrix;
  }

  /** The entries of `a`, or of a copy, as a batch of polynomials over the base. */
  batchOf(a: Entries<B>): Matrix<B> {
    return ((a.isContiguous ? a : this.copyOf(a)) as QuotientMatrix<B>).batch;
  }

  /** `wide` has the 2k − 1 coefficients of each entry of `out`, and is destroyed. */
  reduceInto(out: Entries<B>, wide: Matrix<B>): void {
    if (out.size > 0) out.copyFrom(new QuotientMatrix(this.reduce(wide), out.rows, out.columns));
  }

  override gather(source: Entries<B>, positions: Int32Array, width: number = 1): Entries<B> {
    const [out, from] = [this.matrix(1, positions.length * width), this.batchOf(source.flat())];
    for (let i = 0; i < this.degree; i++)
      withScratch(() => out.plane(i).copyFrom(this.base.gather(from.row(i), positions, width)));
    return out;
  }

  override scatter(
    target: Entries<B>,
    positions: Int32Array,
    source: Entries<B>,
    width: number = 1,
  ): void {
    const [to, from] = [this.batchOf(target.flat()), this.batchOf(source.flat())];
    for (let i = 0; i < this.degree; i++)
      this.base.scatter(to.row(i), positions, from.row(i), width);
  }

  override zeroPositions(a: Entries<B>): Int32Array {
    const batch = this.batchOf(a.flat());
    const isRestZero = (at: number): boolean =>
      this.isZero(batch.piece(at, 1).rowRange(1).toArray());
    return this.base.zeroPositions(batch.row(0)).filter(isRestZero);
  }

  override addEach(out: Entries<B>, a: Entries<B>, b: Entries<B>): void {
    inPlanes(out, a, b, this.levels, (sum, x, y) => this.ground.addEach(sum, x, y));
  }

  override subEach(out: Entries<B>, a: Entries<B>, b: Entries<B>): void {
    inPlanes(out, a, b, this.levels, (difference, x, y) => this.ground.subEach(difference, x, y));
  }

  override mulEach(out: Entries<B>, a: Entries<B>, b: Entries<B>): void {
    if (out.size === 0) return;
    withScratch(() => this.reduceInto(out, this.unreduced(this.batchOf(a), this.batchOf(b))));
  }

  override scale(out: Entries<B>, a: Entries<B>, factor: readonly B[]): void {
    withScratch(() => this.mulEach(out, a, this.column([factor])));
  }

  override addScaled(out: Entries<B>, a: Entries<B>, b: Entries<B>, factor: readonly B[]): void {
    withScratch(() => {
      const scaled = this.matrix(b.rows, b.columns);
      this.scale(scaled, b, factor);
      this.addEach(out, a, scaled);
    });
  }

  override dot(out: Entries<B>, a: Entries<B>, b: Entries<B>): void {
    applyBilinear(this, [out, a, b], a.columns / out.columns, (ring, sum, x, y) =>
      ring.dot(sum, x, y),
    );
  }

  override convolve(out: Entries<B>, from: number, a: Entries<B>, b: Entries<B>): void {
    if (this.isSmallOverQuotient) return convolveInBulk(this, out, from, a, b);
    applyBilinear(this, [out, a, b], Math.min(a.rows, b.rows), (ring, sum, x, y) =>
      ring.convolve(sum, from, x, y),
    );
  }

  override multiplyStaircase(
    out: Entries<B>,
    shape: Staircase,
    entries: Entries<B>,
    b: Entries<B>,
  ): void {
    applyBilinear(this, [out, entries, b], b.rows, (ring, sum, x, y) =>
      ring.multiplyStaircase(sum, shape, x, y),
    );
  }

  override horner(
    out: Entries<B>,
    coefficients: Entries<B>,
    offsets: Int32Array,
    points: Entries<B>,
  ): void {
    hornerInBulk(this, out, coefficients, offsets, points);
  }

  override transform(shape: ProductShape): Transform<readonly B[]> {
    return kroneckerTransform(this, shape);
  }

  /** The products of a batch by another, or by one polynomial. */
  private unreduced(a: Matrix<B>, b: Matrix<B>): Matrix<B> {
    const { base, degree } = this;
    if (base.generators.size === 0) return product(defaultContext(base), a, b);
    if (!this.isSmallOverQuotient) return product({ ...defaultContext(base), leaf: 0 }, a, b);
    const wide = base.matrix(2 * degree - 1, a.columns);
    const transform = karatsubaTransform(base, windowShape(degree, degree));
    const [[x], [y]] = [imageOf(transform, a), imageOf(transform, b)];
    interpolateValues(transform, wide, 0, (ring, values) =>
      ring.mulEach(values, x, spread(ring, y, x.columns)),
    );
    return wide;
  }

  private reduce(wide: Matrix<B>): Matrix<B> {
    const { known } = this;
    known.reduction ??= reductionModulo(
      known.original.base,
      this.modulus,
      this.isSmallOverQuotient,
    );
    return known.reduction.apply(this.base, wide);
  }
}
