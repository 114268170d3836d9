import type { Counter } from '../counter.js';
import { withScratch } from '../kernels/heap.js';
import { ArrayMatrix, type Matrix, type Staircase, rectangle } from '../matrices/matrix.js';
import { karatsubaTransform } from '../transforms/karatsuba.js';
import type { ProductShape, Transform } from '../transforms/transform.js';
import type { Listing } from './listing.js';

/**
 * A commutative ring. A new one supplies the abstract members. The bulk operations are defined here
 * in scalar calls; a ring that overrides one must count exactly what this definition counts.
 *
 * Bulk operations write into `out`. It may be an input only of the entry-by-entry ones.
 */
export abstract class Ring<E> {
  abstract readonly name: string;
  abstract readonly zero: E;
  abstract readonly one: E;
  /** Undefined where that is not decided. */
  abstract readonly isField: boolean | undefined;
  /** Undefined where it is unknown. */
  readonly characteristic?: bigint;
  /** Undefined where it is infinite or unknown. */
  readonly size?: bigint;
  readonly listing?: Listing<E>;
  /** The elements that have names, such as the z of base[z]/(μ). */
  readonly generators: ReadonlyMap<string, E> = new Map();
  readonly counter?: Counter;
  /** The weight of an operation in the bit cost: 0 where there is no modulus. */
  readonly bits: number = 0;
  /** For estimates of memory. */
  readonly bytesPerElement: number = 64;
  /** For estimates of time: a product and a sum in bulk, where one of words takes 1. */
  readonly productCost: number = 1000;

  /** The same ring on the same elements and matrices, adding every operation to `counter`. */
  abstract counting(counter: Counter): Ring<E>;
  abstract add(a: E, b: E): E;
  abstract sub(a: E, b: E): E;
  abstract mul(a: E, b: E): E;
  /** Throws NotInvertibleError unless `a` is a unit. */
  abstract inv(a: E): E;
  abstract isZero(a: E): boolean;
  abstract fromInteger(n: bigint): E;
  abstract format(a: E): string;

  /** The terms of `format(a)`, which has none if it is zero. */
  summands(a: E): string[] {
    const text = this.format(a);
    return text === this.format(this.zero) ? [] : [text];
  }

  neg(a: E): E {
    return this.sub(this.zero, a);
  }

  /** a to a power that is not negative. */
  power(a: E, exponent: bigint): E {
    let result = exponent === 0n ? this.one : a;
    for (const bit of exponent.toString(2).slice(1)) {
      result = this.mul(result, result);
      if (bit === '1') result = this.mul(result, a);
    }
    return result;
  }

  /** A contiguous matrix of unspecified entries. It may end with the current `withScratch`. */
  matrix(rows: number, columns: number): Matrix<E> {
    return new ArrayMatrix(new Array<E>(rows * columns).fill(this.zero), rows, columns);
  }

  zeros(rows: number, columns: number): Matrix<E> {
    return this.matrix(rows, columns).fill(this.zero);
  }

  /** A single polynomial, from its coefficients. */
  column(entries: readonly E[]): Matrix<E> {
    return this.matrix(entries.length, 1).assign((row) => entries[row]);
  }

  copyOf(a: Matrix<E>): Matrix<E> {
    return this.matrix(a.rows, a.columns).copyFrom(a);
  }

  /**
   * The row of the entries of the contiguous `source` at `positions`; zero where one is −1. A
   * position stands for `width` entries in succession, and counts in such runs.
   */
  gather(source: Matrix<E>, positions: Int32Array, width: number = 1): Matrix<E> {
    const entries = source.flat();
    return this.matrix(1, positions.length * width).assign((_, at) => {
      const position = positions[Math.floor(at / width)];
      return position < 0 ? this.zero : entries.get(0, position * width + (at % width));
    });
  }

  /** The converse of `gather`: stores each run of `source` at its position, unless that is −1. */
  scatter(target: Matrix<E>, positions: Int32Array, source: Matrix<E>, width: number = 1): void {
    const [to, from] = [target.flat(), source.flat()];
    positions.forEach((position, at) => {
      for (let k = 0; k < width && position >= 0; k++)
        to.set(0, position * width + k, from.get(0, at * width + k));
    });
  }

  /** Subtracts each row of `terms` from its row of the contiguous `target`. None is named twice. */
  subtractFromRows(target: Matrix<E>, rows: Int32Array, terms: Matrix<E>): void {
    withScratch(() => {
      const values = this.gather(target, rows, target.columns).reshape(rows.length, target.columns);
      this.subEach(values, values, terms);
      this.scatter(target, rows, values, target.columns);
    });
  }

  /** Where the contiguous `a` is zero. */
  zeroPositions(a: Matrix<E>): Int32Array {
    const entries = a.flat();
    return Int32Array.from({ length: a.size }, (_, at) => at).filter((at) =>
      this.isZero(entries.get(0, at)),
    );
  }

  addEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    out.assign((i, j) => this.add(a.get(i, j), b.get(i, j)));
  }

  subEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    out.assign((i, j) => this.sub(a.get(i, j), b.get(i, j)));
  }

  mulEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    out.assign((i, j) => this.mul(a.get(i, j), b.get(i, j)));
  }

  negEach(out: Matrix<E>, a: Matrix<E>): void {
    this.subEach(out, this.zeros(1, a.columns).repeatRow(a.rows), a);
  }

  /** out = a·factor. */
  scale(out: Matrix<E>, a: Matrix<E>, factor: E): void {
    out.assign((i, j) => this.mul(a.get(i, j), factor));
  }

  /** out = a + b·factor. */
  addScaled(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>, factor: E): void {
    out.assign((i, j) => this.add(a.get(i, j), this.mul(b.get(i, j), factor)));
  }

  /** The sum over k of a.piece(k)·b.piece(k), entry by entry, for pieces as wide as `out`. */
  dot(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    const width = out.columns;
    out.assign((i, j) =>
      this.sum(0, a.columns / width, (k) =>
        this.mul(a.get(i, k * width + j), b.get(i, k * width + j)),
      ),
    );
  }

  /** The coefficients from `from` on of the schoolbook products of two batches, up to the degree. */
  convolve(out: Matrix<E>, from: number, a: Matrix<E>, b: Matrix<E>): void {
    out.assign((i, j) => {
      const degree = from + i;
      return this.sum(Math.max(0, degree - b.rows + 1), Math.min(a.rows, degree + 1), (k) =>
        this.mul(a.get(k, j), b.get(degree - k, j)),
      );
    });
  }

  /**
   * Horner's rule at a row of points. Row s of `out` gets the values of the polynomial in rows
   * offsets[s] to offsets[s + 1] of `coefficients`, which has one column, or one for each point.
   */
  horner(out: Matrix<E>, coefficients: Matrix<E>, offsets: Int32Array, points: Matrix<E>): void {
    out.assign((segment, j) => {
      const [point, column] = [points.get(0, j), coefficients.columns === 1 ? 0 : j];
      let value = coefficients.get(offsets[segment + 1] - 1, column);
      for (let row = offsets[segment + 1] - 2; row >= offsets[segment]; row--) {
        value = this.add(this.mul(value, point), coefficients.get(row, column));
      }
      return value;
    });
  }

  /** The classical product of the staircase packed in the row `entries` by `b`. */
  multiplyStaircase(out: Matrix<E>, shape: Staircase, entries: Matrix<E>, b: Matrix<E>): void {
    out.assign((i, j) =>
      this.sum(0, shape.lengths[i], (k) =>
        this.mul(entries.get(0, shape.starts[i] + k), b.get(k, j)),
      ),
    );
  }

  /** The classical matrix product. */
  multiplyMatrices(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    const entries = (a.isContiguous ? a : this.copyOf(a)).flat();
    this.multiplyStaircase(out, rectangle(a.rows, a.columns), entries, b);
  }

  /** An evaluation scheme that turns such polynomial products into entry-by-entry ones. */
  transform(shape: ProductShape): Transform<E> {
    return karatsubaTransform(this, shape);
  }

  protected tally(add: number, mul: number, inv: number = 0, zeroTests: number = 0): void {
    this.counter?.charge(this.bits, add, mul, inv, zeroTests);
  }

  /** k terms take k − 1 additions. */
  protected sum(from: number, to: number, term: (index: number) => E): E {
    if (from >= to) return this.zero;
    let total = term(from);
    for (let index = from + 1; index < to; index++) total = this.add(total, term(index));
    return total;
  }
}
