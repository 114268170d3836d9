import type { Counter } from '../counter.js';
import { inverseModulo } from '../integers.js';
import { KernelCalls } from '../kernels/calls.js';
import type { Encoding } from '../kernels/encoding.js';
import type { Matrix, Staircase } from '../matrices/matrix.js';
import { setBit } from './listing.js';
import { ModularRing } from './modular-ring.js';

/** Z/r on packed matrices. A bulk operation runs a kernel, and adds its tally in closed form. */
export abstract class KernelRing<E extends number | bigint> extends ModularRing<E> {
  override readonly bytesPerElement: number;
  private readonly calls: KernelCalls<E>;

  constructor(
    protected readonly encoding: Encoding<E>,
    modulus: bigint,
    isField: boolean,
    counter?: Counter,
  ) {
    super(modulus, isField, counter);
    this.bytesPerElement = 4 * encoding.limbs;
    this.calls = new KernelCalls(encoding);
    this.listing.mark = (values, bits) => {
      this.tally(0, 0, 0, values.size);
      const entries = values.flat();
      for (const at of this.calls.findUpTo(entries, Math.min(bits.length * 8, 2 ** 32) - 1)) {
        setBit(bits, Number(entries.get(0, at)));
      }
    };
  }

  inv(a: E): E {
    this.tally(0, 0, 1);
    return this.fromInteger(inverseModulo(BigInt(a), this.modulus));
  }

  override gather(source: Matrix<E>, positions: Int32Array, width: number = 1): Matrix<E> {
    const out = this.matrix(1, positions.length * width);
    this.calls.gather(out, source, positions, width);
    return out;
  }

  override scatter(
    target: Matrix<E>,
    positions: Int32Array,
    source: Matrix<E>,
    width: number = 1,
  ): void {
    this.calls.scatter(target, positions, source, width);
  }

  override zeroPositions(a: Matrix<E>): Int32Array {
    this.tally(0, 0, 0, a.size);
    return this.calls.findUpTo(a, 0);
  }

  override addEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    this.tally(out.size, 0);
    this.calls.each('add', out, a, b);
  }

  override subEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    this.tally(out.size, 0);
    this.calls.each('subtract', out, a, b);
  }

  override mulEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    this.tally(0, out.size);
    this.calls.each('multiply', out, a, b);
  }

  override scale(out: Matrix<E>, a: Matrix<E>, factor: E): void {
    this.tally(0, out.size);
    this.calls.each('scale', out, a, a, factor);
  }

  override addScaled(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>, factor: E): void {
    this.tally(out.size, out.size);
    this.calls.each('addScaled', out, a, b, factor);
  }

  override dot(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    this.tally(Math.max(0, a.size - out.size), a.size);
    this.calls.dot(out, a, b);
  }

  override convolve(out: Matrix<E>, from: number, a: Matrix<E>, b: Matrix<E>): void {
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

  override horner(
    out: Matrix<E>,
    coefficients: Matrix<E>,
    offsets: Int32Array,
    points: Matrix<E>,
  ): void {
    const steps = (offsets[out.rows] - offsets[0] - out.rows) * out.columns;
    this.tally(steps, steps);
    this.calls.horner(out, coefficients, offsets, points);
  }

  override multiplyStaircase(
    out: Matrix<E>,
    shape: Staircase,
    entries: Matrix<E>,
    b: Matrix<E>,
  ): void {
    if (this.counter) for (const length of shape.lengths) this.tallySums(out.columns, length);
    this.calls.multiplyStaircase(out, shape, entries, b);
  }

  private tallySums(sums: number, terms: number): void {
    if (terms > 0) this.tally(sums * (terms - 1), sums * terms);
  }
}
