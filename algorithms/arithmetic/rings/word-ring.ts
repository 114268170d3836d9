import type { Counter } from '../counter.js';
import { inverseModulo, residue } from '../integers.js';
import { KernelCalls } from '../kernels/calls.js';
import { WordMatrix } from '../kernels/word-matrix.js';
import type { Matrix, Staircase } from '../matrices/matrix.js';
import { ModularRing } from './modular-ring.js';
import type { Listing } from './ring.js';

type Words = Matrix<number>;

/** Z/r for r below 2³². A bulk operation runs a SIMD kernel and adds its tally in closed form. */
export class WordRing extends ModularRing<number> {
  readonly zero: number = 0;
  readonly one: number = 1;
  override readonly bytesPerElement: number = 4;
  private readonly p: number = Number(this.modulus);
  private readonly calls: KernelCalls = new KernelCalls(this.modulus);

  readonly listing: Listing<number> = {
    size: this.modulus,
    element: Number,
    key: (a) => {
      this.tally(0, 0, 0, 1);
      // Signed words are small integers to the engine, which hashes them fastest.
      return a | 0;
    },
    mark: (values, bits) => {
      this.tally(0, 0, 0, values.size);
      const entries = values.flat();
      for (const at of this.calls.findUpTo(entries, Math.min(bits.length * 8, this.p) - 1)) {
        bits[entries.get(0, at) >>> 3] |= 1 << (entries.get(0, at) & 7);
      }
    },
  };

  counting(counter: Counter): ModularRing<number> {
    return new WordRing(this.modulus, this.isField, counter);
  }

  auxiliary(prime: bigint): ModularRing<unknown> {
    return new WordRing(prime, true, this.counter);
  }

  add(a: number, b: number): number {
    this.tally(1, 0);
    return a + b >= this.p ? a + b - this.p : a + b;
  }

  sub(a: number, b: number): number {
    this.tally(1, 0);
    return a >= b ? a - b : a - b + this.p;
  }

  mul(a: number, b: number): number {
    this.tally(0, 1);
    // By halves of b, so that every value stays below 2⁴⁹ and is exact.
    const high = a * (b >>> 16);
    const sum = (high - Math.floor(high / this.p) * this.p) * 65536 + a * (b & 65535);
    return sum - Math.floor(sum / this.p) * this.p;
  }

  inv(a: number): number {
    this.tally(0, 0, 1);
    return Number(inverseModulo(BigInt(a), this.modulus));
  }

  isZero(a: number): boolean {
    this.tally(0, 0, 0, 1);
    return a === 0;
  }

  fromInteger(n: bigint): number {
    return Number(residue(n, this.modulus));
  }

  toInteger(a: number): bigint {
    return BigInt(a);
  }

  override matrix(rows: number, columns: number): Words {
    return WordMatrix.allocate(rows, columns);
  }

  override gather(source: Words, positions: Int32Array): Words {
    const out = WordMatrix.allocate(1, positions.length);
    this.calls.gather(out, source, positions);
    return out;
  }

  override scatter(target: Words, positions: Int32Array, source: Words): void {
    const { words: to, offset } = target.flat() as WordMatrix;
    const { words: from, offset: start } = source.flat() as WordMatrix;
    for (let at = 0; at < positions.length; at++) {
      if (positions[at] >= 0) to[offset + positions[at]] = from[start + at];
    }
  }

  override zeroPositions(a: Words): Int32Array {
    this.tally(0, 0, 0, a.size);
    return this.calls.findUpTo(a, 0);
  }

  override addEach(out: Words, a: Words, b: Words): void {
    this.tally(out.size, 0);
    this.calls.each('add', out, a, b);
  }

  override subEach(out: Words, a: Words, b: Words): void {
    this.tally(out.size, 0);
    this.calls.each('subtract', out, a, b);
  }

  override mulEach(out: Words, a: Words, b: Words): void {
    this.tally(0, out.size);
    this.calls.each('multiply', out, a, b);
  }

  override scale(out: Words, a: Words, factor: number): void {
    this.tally(0, out.size);
    this.calls.each('scale', out, a, a, factor);
  }

  override addScaled(out: Words, a: Words, b: Words, factor: number): void {
    this.tally(out.size, out.size);
    this.calls.each('addScaled', out, a, b, factor);
  }

  override dot(out: Words, a: Words, b: Words): void {
    this.tally(Math.max(0, a.size - out.size), a.size);
    this.calls.dot(out, a, b);
  }

  override convolve(out: Words, from: number, a: Words, b: Words): void {
    if (this.counter) {
      for (let degree = from; degree < from + out.rows; degree++) {
        this.tallySums(
          out.columns,
          Math.min(a.rows, degree + 1) - Math.max(0, degree - b.rows + 1),
        );
      }
    }
    this.calls.convolve(out, from, a, b);
  }

  override horner(out: Words, coefficients: Words, offsets: Int32Array, points: Words): void {
    const steps = (offsets[out.rows] - offsets[0] - out.rows) * out.columns;
    this.tally(steps, steps);
    this.calls.horner(out, coefficients, offsets, points);
  }

  override multiplyStaircase(out: Words, shape: Staircase, entries: Words, b: Words): void {
    if (this.counter) for (const length of shape.lengths) this.tallySums(out.columns, length);
    this.calls.multiplyStaircase(out, shape, entries, b);
  }

  splitWords(a: Words): Words[] {
    return [a];
  }

  combineWords(out: Words, words: Words[], factors: number[]): void {
    this.scale(out, words[0], factors[0]);
    for (let k = 1; k < words.length; k++) this.addScaled(out, out, words[k], factors[k]);
  }

  fourier(out: Words, a: Words): void {
    const pairs = Math.max(0, a.rows - out.rows / 2) * a.columns;
    this.tally(2 * (pairs + twistedButterflies(out)), twistedButterflies(out));
    this.calls.fourier(out, a);
  }

  inverseFourier(out: Words, from: number, values: Words): void {
    this.tally(2 * twistedButterflies(values) + out.size, twistedButterflies(values) + out.size);
    this.calls.inverseFourier(out, from, values);
  }

  private tallySums(sums: number, terms: number): void {
    if (terms > 0) this.tally(sums * (terms - 1), sums * terms);
  }
}

/** The butterflies with a product: those of every level but the one next to the coefficients. */
function twistedButterflies(values: Words): number {
  return (values.size / 2) * (30 - Math.clz32(values.rows));
}
