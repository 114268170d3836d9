import type { Counter } from '../counter.js';
import { bitLength, ceilPowerOfTwo } from '../integers.js';
import type { Matrix } from '../matrices/matrix.js';
import { fourierTransform } from '../transforms/fourier.js';
import { multiPrimeTransform } from '../transforms/multi-prime.js';
import type { ProductShape, Transform } from '../transforms/transform.js';
import { type Listing, Ring } from './ring.js';

/** The integers modulo r ≥ 2: what their word-size and their BigInt forms have in common. */
export abstract class ModularRing<E> extends Ring<E> {
  readonly name: string;
  readonly characteristic: bigint;
  abstract override readonly listing: Listing<E>;
  /** ⌈log₂ r⌉. */
  readonly bits: number;
  /** The longest Fourier transform for which the ring has roots of unity. */
  private readonly longestTransform: number;
  private readonly multiPrimeTransforms: Map<number, Transform<E>> = new Map();

  constructor(
    readonly modulus: bigint,
    readonly isField: boolean,
    override readonly counter?: Counter,
  ) {
    super();
    this.name = isField ? `GF(${modulus})` : `Z/${modulus}`;
    this.characteristic = modulus;
    this.bits = bitLength(modulus - 1n);
    this.longestTransform = isField ? Number((modulus - 1n) & (1n - modulus)) : 1;
  }

  /** The same ring, adding every operation to `counter`. */
  abstract counting(counter: Counter): ModularRing<E>;
  /** The field of a prime below 2³², on the same counter. */
  abstract auxiliary(prime: bigint): ModularRing<unknown>;
  abstract toInteger(a: E): bigint;
  /** The residues as 32-bit words, lowest first. The result may share the entries of `a`. */
  abstract splitWords(a: Matrix<E>): Matrix<number>[];
  /** out = Σ words[i]·factors[i], for any words. `out` may be words[0]. */
  abstract combineWords(out: Matrix<E>, words: Matrix<number>[], factors: E[]): void;
  /** The values of a batch at the roots of unity of order `out.rows` ≥ 2, in bit-reversed order. */
  abstract fourier(out: Matrix<E>, a: Matrix<E>): void;
  /** The coefficients from `from` on of the batch with these `values`, which it destroys. */
  abstract inverseFourier(out: Matrix<E>, from: number, values: Matrix<E>): void;

  format(a: E): string {
    return String(a);
  }

  override transform(shape: ProductShape): Transform<E> {
    const size = Math.max(2, ceilPowerOfTwo(shape.period));
    if (size <= this.longestTransform) return fourierTransform(this, size);

    // The most products that meet in one coefficient of the cyclic sum.
    const [short, long] = [Math.min(shape.left, shape.right), Math.max(shape.left, shape.right)];
    const products = Math.max(1, shape.terms * short * Math.ceil(long / size));
    const productBits = Math.ceil(Math.log2(products));
    const key = size * 64 + productBits;
    let transform = this.multiPrimeTransforms.get(key);
    if (transform === undefined) {
      const bound = ((this.modulus - 1n) ** 2n) << BigInt(productBits);
      transform = multiPrimeTransform(this, size, bound);
      this.multiPrimeTransforms.set(key, transform);
    }
    return transform;
  }

  protected tally(add: number, mul: number, inv: number = 0, zeroTests: number = 0): void {
    this.counter?.charge(this.bits, add, mul, inv, zeroTests);
  }
}
