import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { ProductShape, Transform } from '../../arithmetic/transforms/transform.js';
import type { Tested } from '../algebra.js';
import { PretendField } from '../towers/pretend-field.js';

/**
 * The accelerated form of the first levels of a tower, as a redundant representation: modulo the
 * principal branch, `outward` is a homomorphism, and undoes `inward`.
 */
export interface Stage<A = unknown, C = unknown> {
  readonly ring: Ring<C>;
  inward(a: A): C;
  outward(c: C): A;
  /** An element of K, in `ring`. */
  constant(scalar: unknown): C;
}

/** The original levels as a field, with every product made in the accelerated tower. */
export class AcceleratedField<A extends object> extends PretendField<A> {
  /** A product is often a factor of the next, so it keeps the form that it came from. */
  private readonly forms: WeakMap<A, unknown> = new WeakMap();

  constructor(
    original: Ring<A>,
    test: (a: A) => Tested<A>,
    private readonly stage: Stage<A>,
  ) {
    super(original, test);
  }

  override mul(a: A, b: A): A {
    const form = this.stage.ring.mul(this.inward(a), this.inward(b));
    const product = this.stage.outward(form);
    this.forms.set(product, form);
    return product;
  }

  override mulEach(out: Matrix<A>, a: Matrix<A>, b: Matrix<A>): void {
    this.through(out, (ring, to) => ring.mulEach(to, this.converted(a), this.converted(b)));
  }

  override scale(out: Matrix<A>, a: Matrix<A>, factor: A): void {
    this.through(out, (ring, to) => ring.scale(to, this.converted(a), this.inward(factor)));
  }

  override addScaled(out: Matrix<A>, a: Matrix<A>, b: Matrix<A>, factor: A): void {
    withScratch(() => {
      const scaled = this.matrix(b.rows, b.columns);
      this.scale(scaled, b, factor);
      this.addEach(out, a, scaled);
    });
  }

  override convolve(out: Matrix<A>, from: number, a: Matrix<A>, b: Matrix<A>): void {
    this.through(out, (ring, to) => ring.convolve(to, from, this.converted(a), this.converted(b)));
  }

  override transform(shape: ProductShape): Transform<A> {
    const { channels, points, forward, inverse } = this.stage.ring.transform(shape);
    return {
      channels,
      points,
      forward: (image, a) => withScratch(() => forward(image, this.converted(a))),
      inverse: (out, from, image) => this.through(out, (_, to) => inverse(to, from, image)),
    };
  }

  private inward(a: A): unknown {
    if (!this.forms.has(a)) this.forms.set(a, this.stage.inward(a));
    return this.forms.get(a);
  }

  private converted(a: Matrix<A>): Matrix<unknown> {
    return this.stage.ring
      .matrix(a.rows, a.columns)
      .assign((i, j) => this.stage.inward(a.get(i, j)));
  }

  /** Lets `compute` write the accelerated form of `out`. */
  private through(
    out: Matrix<A>,
    compute: (ring: Ring<unknown>, to: Matrix<unknown>) => void,
  ): void {
    const { ring, outward } = this.stage;
    if (out.size === 0) return;
    withScratch(() => {
      const to = ring.matrix(out.rows, out.columns);
      compute(ring, to);
      out.assign((i, j) => outward(to.get(i, j)));
    });
  }
}
