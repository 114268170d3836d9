import type { Counter } from '../counter.js';
import { residue } from '../integers.js';
import { limbEncoding } from '../kernels/encoding.js';
import { LimbMatrix } from '../kernels/limb-matrix.js';
import { WordMatrix, writing } from '../kernels/word-matrix.js';
import type { Matrix } from '../matrices/matrix.js';
import { KernelRing } from './kernel-ring.js';
import { WordRing } from './word-ring.js';

/** Z/r for r of 2³² and more. A single element is a BigInt, and a matrix holds packed limbs. */
export class LimbRing extends KernelRing<bigint> {
  readonly zero: bigint = 0n;
  readonly one: bigint = 1n;
  override readonly productCost: number = 2 * this.encoding.limbs ** 2;

  constructor(modulus: bigint, isField: boolean, counter?: Counter) {
    super(limbEncoding(modulus), modulus, isField, counter);
  }

  counting(counter: Counter): LimbRing {
    return new LimbRing(this.modulus, this.isField, counter);
  }

  auxiliary(prime: bigint): WordRing {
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

  fromInteger(n: bigint): bigint {
    return residue(n, this.modulus);
  }

  override matrix(rows: number, columns: number): Matrix<bigint> {
    return LimbMatrix.allocate(this.encoding.limbs, rows, columns);
  }

  splitWords(a: Matrix<bigint>): Matrix<number>[] {
    const { packed, limbs } = this.encoding;
    const entries = packed(a.isContiguous ? a : this.copyOf(a)).reshape(a.size, limbs);
    return Array.from({ length: Math.ceil(this.bits / 32) }, (_, limb) =>
      WordMatrix.allocate(a.size, 1).copyFrom(entries.piece(limb, 1)).reshape(a.rows, a.columns),
    );
  }

  combineWords(out: Matrix<bigint>, words: Matrix<number>[], factors: bigint[]): void {
    const { kernels, packed, modulusArgument } = this.encoding;
    this.tally((words.length - 1) * out.size, words.length * out.size);
    writing(packed(out), true, (to) => {
      const table = WordMatrix.allocate(words.length, out.size);
      words.forEach((word, k) => table.row(k).reshape(out.rows, out.columns).copyFrom(word));
      const weights = packed(this.matrix(1, factors.length).assign((_, k) => factors[k]));
      kernels.combine(
        modulusArgument(),
        out.size,
        to.address,
        table.address,
        weights.address,
        words.length,
      );
    });
  }
}
