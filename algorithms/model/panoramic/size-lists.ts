// The arithmetic of one level of a tower, on polynomials of which only the length is known.
import type { Context } from '../../arithmetic/context.js';
import { type Divisor, divisor, quotient } from '../../arithmetic/polynomials/division.js';
import { product } from '../../arithmetic/polynomials/product.js';
import { type List, Lists } from '../../panoramic/towers/lists.js';
import { modelProducts, modelSums } from '../matrix-products.js';
import type { ModelRun } from '../model-run.js';
import { GcdModel } from './gcd.js';

export type Sized = List<unknown>;

export function ofLength(length: number): Sized {
  return { length } as unknown as Sized;
}

export function monicOf(degree: number): Sized {
  return ofLength(degree + 1);
}

export class SizeLists extends Lists<unknown> {
  private readonly reciprocals: WeakMap<Sized, Divisor<unknown>> = new WeakMap();
  private readonly gcds: GcdModel<unknown>;

  constructor(
    private readonly sizes: Context<unknown>,
    readonly run: ModelRun,
  ) {
    super(sizes);
    this.gcds = new GcdModel(sizes, run);
  }

  override add(a: Sized, b: Sized): Sized {
    modelSums(this.ring, Math.min(a.length, b.length));
    return ofLength(Math.max(a.length, b.length));
  }

  override sub(a: Sized, b: Sized): Sized {
    modelSums(this.ring, b.length);
    return ofLength(Math.max(a.length, b.length));
  }

  override mul(a: Sized, b: Sized): Sized {
    const { ring } = this;
    const [short, length] = [Math.min(a.length, b.length), a.length + b.length - 1];
    if (short === 0) return ofLength(0);
    if (short > 2) product(this.sizes, ring.matrix(a.length, 1), ring.matrix(b.length, 1));
    else {
      modelProducts(ring, a.length * b.length);
      modelSums(ring, a.length * b.length - length);
    }
    return ofLength(length);
  }

  override remainder(a: Sized, monic: Sized): Sized {
    return a.length < monic.length ? a : this.divide(a, monic)[1];
  }

  override divide(a: Sized, monic: Sized): [Sized, Sized] {
    const { ring, sizes } = this;
    const degree = monic.length - 1;
    const length = Math.max(0, a.length - degree);
    if (Math.min(degree, length) <= sizes.leaf) {
      modelProducts(ring, degree * length);
      modelSums(ring, degree * length);
    } else {
      let by = this.reciprocals.get(monic);
      if (by === undefined || by.reciprocal.rows < length)
        this.reciprocals.set(monic, (by = divisor(sizes, ring.matrix(monic.length, 1), length)));
      product(sizes, quotient(sizes, ring.matrix(a.length, 1), by), by.monic, 0, degree);
      modelSums(ring, degree);
    }
    return [ofLength(length), ofLength(Math.min(degree, a.length))];
  }

  /**
   * The model of `DirectedLevel.test`, for an element whose gcd with the modulus has degree `common`.
   * For a unit it gives the way to the inverse.
   */
  test(a: Sized, modulus: Sized, common: number): (() => Sized) | undefined {
    const { ring, run } = this;
    const degree = modulus.length - 1;
    const { length } = this.remainder(a, modulus);
    run.repeat(common === degree ? length : 1, () => ring.isZero(ring.one));
    if (common === degree) return undefined;
    ring.inv(ring.one);
    modelProducts(ring, length - 1);
    if (length === 1) return () => ofLength(1);
    const [q] = this.divide(modulus, ofLength(length));
    const [u, v] = this.gcds.extendedGcd(length - 1, common).map(ofLength);
    if (common === 0) return () => this.mul(this.sub(u, this.mul(v, q)), ofLength(1));

    // Each part of a split gets its separability cofactor.
    const [g, cofactor] = [monicOf(common), ofLength(degree)];
    const [h] = this.divide(modulus, g);
    this.mulModulo(cofactor, h, g);
    this.mulModulo(cofactor, g, h);
    return undefined;
  }
}
