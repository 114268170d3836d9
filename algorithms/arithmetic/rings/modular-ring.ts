import type { Counter } from '../counter.js';
import { bitLength, ceilPowerOfTwo } from '../integers.js';
import type { Matrix } from '../matrices/matrix.js';
import { type FourierField, fourierTransform } from '../transforms/fourier.js';
import { multiPrimeTransform } from '../transforms/multi-prime.js';
import type { ProductShape, Transform } from '../transforms/transform.js';
import type { Listing } from './listing.js';
import { Ring } from './ring.js';

/** The integers modulo r ≥ 2, each held as its least residue. */
export abstract class ModularRing<E extends number | bigint> extends Ring<E> {
  readonly name: string;
  override readonly characteristic: bigint;
  override readonly size: bigint;
  /** ⌈log₂ r⌉. */
  override readonly bits: number;
  /** The longest Fourier transform that runs in the ring itself. From 2³² on, none is worth it. */
  private readonly longestTransform: number;
  private readonly multiPrimeTransforms: Map<number, Transform<E>> = new Map();

  override readonly listing: Listing<E> = {
    element: (index) => this.fromInteger(index),
    key: (a) => {
      this.tally(0, 0, 0, 1);
      // Signed words are small integers to the engine, which hashes them fastest.
      return typeof a === 'number' ? a | 0 : a;
    },
    indexOf: (a, limit) => {
      this.tally(0, 0, 0, 1);
      return a < limit ? Number(a) : undefined;
    },
    distinct: (wanted) => Math.min(wanted, Number(this.modulus)),
  };

  constructor(
    readonly modulus: bigint,
    readonly isField: boolean,
    override readonly counter?: Counter,
  ) {
    super();
    this.name = isField ? `GF(${modulus})` : `Z/${modulus}`;
    this.characteristic = this.size = modulus;
    this.bits = bitLength(modulus - 1n);
    this.longestTransform =
      isField && modulus < 2n ** 32n ? Number((modulus - 1n) & (1n - modulus)) : 1;
  }

  /** The field of a prime below 2³², on the same counter. For its own modulus, the ring itself. */
  abstract auxiliary(prime: bigint): FourierField<number | bigint>;
  /** The residues as 32-bit words, lowest first. The result may share the entries of `a`. */
  abstract splitWords(a: Matrix<E>): Matrix<number>[];
  /** out = Σ words[i]·factors[i], for any words. `out` may be words[0]. */
  abstract combineWords(out: Matrix<E>, words: Matrix<number>[], factors: E[]): void;

  isZero(a: E): boolean {
    this.tally(0, 0, 0, 1);
    return a === this.zero;
  }

  format(a: E): string {
    return String(a);
  }

  override transform(shape: ProductShape): Transform<E> {
    const size = Math.max(2, ceilPowerOfTwo(shape.period));
    if (size <= this.longestTransform)
      return fourierTransform(this.auxiliary(this.modulus), size) as Transform<E>;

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
}
