import type { Counter } from '../counter.js';
import { inverseModulo, residue } from '../integers.js';
import { WordMatrix } from '../kernels/word-matrix.js';
import type { Matrix } from '../matrices/matrix.js';
import { scalarFourier, scalarInverseFourier } from '../transforms/scalar-fourier.js';
import { ModularRing } from './modular-ring.js';
import type { Listing } from './ring.js';
import { WordRing } from './word-ring.js';

/** Z/r for any r, on BigInt. Every bulk operation is made of scalar calls. */
export class ResidueRing extends ModularRing<bigint> {
  readonly zero: bigint = 0n;
  readonly one: bigint = 1n;
  override readonly bytesPerElement: number = 24 + 8 * Math.ceil(this.bits / 64);

  readonly listing: Listing<bigint> = {
    size: this.modulus,
    element: (index) => index,
    key: (a) => {
      this.tally(0, 0, 0, 1);
      return a;
    },
    mark: (values, bits) => {
      this.tally(0, 0, 0, values.size);
      const limit = BigInt(bits.length * 8);
      for (const a of values.toArray()) if (a < limit) bits[Number(a >> 3n)] |= 1 << Number(a & 7n);
    },
  };

  counting(counter: Counter): ModularRing<bigint> {
    return new ResidueRing(this.modulus, this.isField, counter);
  }

  auxiliary(prime: bigint): ModularRing<unknown> {
    return new WordRing(prime, true, this.counter);
  }

  add(a: bigint, b: bigint): bigint {
    this.tally(1, 0);
    const sum = a + b;
    return sum >= this.modulus ? sum - this.modulus : sum;
  }

  sub(a: bigint, b: bigint): bigint {
    this.tally(1, 0);
    return a >= b ? a - b : a - b + this.modulus;
  }

  mul(a: bigint, b: bigint): bigint {
    this.tally(0, 1);
    return (a * b) % this.modulus;
  }

  inv(a: bigint): bigint {
    this.tally(0, 0, 1);
    return inverseModulo(a, this.modulus);
  }

  isZero(a: bigint): boolean {
    this.tally(0, 0, 0, 1);
    return a === 0n;
  }

  fromInteger(n: bigint): bigint {
    return residue(n, this.modulus);
  }

  toInteger(a: bigint): bigint {
    return a;
  }

  splitWords(a: Matrix<bigint>): Matrix<number>[] {
    return Array.from({ length: Math.ceil(this.bits / 32) }, (_, word) => {
      const shift = BigInt(32 * word);
      return WordMatrix.allocate(a.rows, a.columns).assign((i, j) =>
        Number(BigInt.asUintN(32, a.get(i, j) >> shift)),
      );
    });
  }

  combineWords(out: Matrix<bigint>, words: Matrix<number>[], factors: bigint[]): void {
    out.assign((i, j) =>
      this.sum(0, words.length, (k) => this.mul(BigInt(words[k].get(i, j)), factors[k])),
    );
  }

  fourier(out: Matrix<bigint>, a: Matrix<bigint>): void {
    scalarFourier(this, out, a);
  }

  inverseFourier(out: Matrix<bigint>, from: number, values: Matrix<bigint>): void {
    scalarInverseFourier(this, out, from, values);
  }
}
