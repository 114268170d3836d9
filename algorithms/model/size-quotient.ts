// The stand-in for a quotient ring. It is the real one over a stand-in base, but moves no data.
import type { Counter } from '../arithmetic/counter.js';
import type { Matrix, Staircase } from '../arithmetic/matrices/matrix.js';
import { type Bilinear, SCHOOLBOOK_DEGREE } from '../arithmetic/rings/quotient/bilinear.js';
import { QuotientMatrix } from '../arithmetic/rings/quotient/quotient-matrix.js';
import { QuotientRing } from '../arithmetic/rings/quotient/quotient-ring.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { imageOf, interpolateValues, windowShape } from '../arithmetic/transforms/transform.js';
import { repeatOn } from './model-run.js';
import { SizeStaircase } from './size-matrix.js';

type Entries<B> = Matrix<readonly B[]>;

interface Shape {
  readonly generator: string;
  readonly degree: number;
  readonly isField?: boolean;
}

export class SizeQuotient<B> extends QuotientRing<B> {
  /** A ring's own tables are not counted, and so are made over `uncounted`. */
  constructor(
    base: Ring<B>,
    private readonly uncounted: Ring<B>,
    private readonly shape: Shape,
  ) {
    const modulus = new Array<B>(shape.degree + 1).fill(base.one);
    const original = new QuotientRing(uncounted, shape.generator, modulus);
    super(base, shape.generator, modulus, { original, isIrreducible: shape.isField ?? false });
  }

  override counting(counter: Counter): QuotientRing<B> {
    return new SizeQuotient(this.base.counting(counter), this.uncounted, this.shape);
  }

  override summands(): string[] {
    return ['1'];
  }

  override sub(a: readonly B[], b: readonly B[]): readonly B[] {
    return this.counter ? super.sub(a, b) : a;
  }

  override mul(a: readonly B[], b: readonly B[]): readonly B[] {
    return this.counter ? super.mul(a, b) : a;
  }

  override matrix(rows: number, columns: number): QuotientMatrix<B> {
    return new SizePlanes(this.base.matrix(this.degree, rows * columns), this.one, rows, columns);
  }

  override dot(out: Entries<B>, a: Entries<B>, b: Entries<B>): void {
    if (this.degree <= SCHOOLBOOK_DEGREE) super.dot(out, a, b);
    else this.byTransform([out, a, b], a.columns / out.columns, (ring, ...all) => ring.dot(...all));
  }

  override multiplyStaircase(
    out: Entries<B>,
    shape: Staircase,
    entries: Entries<B>,
    b: Entries<B>,
  ): void {
    if (this.degree <= SCHOOLBOOK_DEGREE) return super.multiplyStaircase(out, shape, entries, b);
    this.byTransform([out, entries, b], b.rows, (ring, sum, x, y) =>
      ring.multiplyStaircase(sum, shape, x, y),
    );
  }

  override multiplyMatrices(out: Entries<B>, a: Entries<B>, b: Entries<B>): void {
    this.multiplyStaircase(out, new SizeStaircase(a.columns > 0 ? a.rows : 0, a.size), a.flat(), b);
  }

  override convolve(out: Entries<B>, from: number, a: Entries<B>, b: Entries<B>): void {
    if (this.degree <= SCHOOLBOOK_DEGREE) return super.convolve(out, from, a, b);
    this.byTransform([out, a, b], Math.min(a.rows, b.rows), (ring, sum, x, y) =>
      ring.convolve(sum, from, x, y),
    );
  }

  /** `applyBilinear`, with one point of the transform standing for all. */
  private byTransform(
    [out, a, b]: readonly Entries<B>[],
    terms: number,
    operation: Bilinear,
  ): void {
    const { base, degree } = this;
    if (out.size === 0) return;
    const wide = base.matrix(2 * degree - 1, out.size);
    const transform = base.transform(windowShape(degree, degree, 0, wide.rows, terms));
    for (const factor of [a, b]) imageOf(transform, base.matrix(degree, factor.size));
    interpolateValues(transform, wide, 0, (field) => {
      const [sum, x, y] = [out, a, b].map(({ rows, columns }) => field.matrix(rows, columns));
      repeatOn(this.counter, transform.points, () => operation(field, sum, x, y));
    });
    this.reduceInto(out, wide);
  }
}

class SizePlanes<B> extends QuotientMatrix<B> {
  constructor(
    private readonly allocation: Matrix<B>,
    private readonly entry: readonly B[],
    rows: number,
    columns: number,
  ) {
    super(allocation, rows, columns);
  }

  override get batch(): Matrix<B> {
    return this.allocation.view(this.degree, this.size, this.size, 0);
  }

  override get(): readonly B[] {
    return this.entry;
  }

  override set(): void {}

  override view(rows: number, columns: number): this {
    return new SizePlanes(this.allocation, this.entry, rows, columns) as this;
  }

  override reshape(rows: number, columns: number): this {
    return this.view(rows, columns);
  }

  override assign(): this {
    return this;
  }

  override fill(): this {
    return this;
  }

  override copyFrom(): this {
    return this;
  }
}
