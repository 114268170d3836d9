import type { Counter } from '../../arithmetic/counter.js';
import type { Matrix, Staircase } from '../../arithmetic/matrices/matrix.js';
import { Ring } from '../../arithmetic/rings/ring.js';
import type { ProductShape, Transform } from '../../arithmetic/transforms/transform.js';
import { NotInvertibleError } from '../../errors.js';
import type { Tested } from '../algebra.js';

/** A gcd inverts what it tested a few tests ago. */
const REMEMBERED_TESTS: number = 6;

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (Array.isArray(a) && Array.isArray(b) && a.every((c, i) => isSame(c, b[i])));
}

/**
 * A ring presented as a field: its own arithmetic, with zero tests and inversions made by a directed
 * test. An answer stays true as the principal branch shrinks, so a test records its inverse.
 */
export class PretendField<E> extends Ring<E> {
  readonly zero: E;
  readonly one: E;
  readonly isField: boolean = true;
  override readonly bytesPerElement: number;
  private readonly recent: { readonly a: E; readonly tested: Tested<E>; inverse?: E }[] = [];

  constructor(
    protected readonly ring: Ring<E>,
    private readonly test: (a: E) => Tested<E>,
    override readonly characteristic: bigint | undefined = ring.characteristic,
  ) {
    super();
    ({ zero: this.zero, one: this.one, bytesPerElement: this.bytesPerElement } = ring);
  }

  get name(): string {
    return this.ring.name;
  }

  isZero(a: E): boolean {
    return this.recorded(a).tested === undefined;
  }

  inv(a: E): E {
    const record = this.recorded(a);
    if (record.tested === undefined) throw new NotInvertibleError();
    return (record.inverse ??= record.tested());
  }

  private recorded(a: E): { readonly tested: Tested<E>; inverse?: E } {
    let record = this.recent.find((known) => isSame(known.a, a));
    if (record === undefined) {
      this.recent.unshift((record = { a, tested: this.test(a) }));
      this.recent.splice(REMEMBERED_TESTS);
    }
    return record;
  }

  counting(_counter: Counter): Ring<E> {
    throw new TypeError('a directed run counts in the ring that it began with');
  }

  add(a: E, b: E): E {
    return this.ring.add(a, b);
  }

  sub(a: E, b: E): E {
    return this.ring.sub(a, b);
  }

  mul(a: E, b: E): E {
    return this.ring.mul(a, b);
  }

  fromInteger(n: bigint): E {
    return this.ring.fromInteger(n);
  }

  format(a: E): string {
    return this.ring.format(a);
  }

  override matrix(rows: number, columns: number): Matrix<E> {
    return this.ring.matrix(rows, columns);
  }

  override scatter(target: Matrix<E>, positions: Int32Array, source: Matrix<E>): void {
    this.ring.scatter(target, positions, source);
  }

  override gather(source: Matrix<E>, positions: Int32Array): Matrix<E> {
    return this.ring.gather(source, positions);
  }

  override addEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    this.ring.addEach(out, a, b);
  }

  override subEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    this.ring.subEach(out, a, b);
  }

  override mulEach(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    this.ring.mulEach(out, a, b);
  }

  override dot(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    this.ring.dot(out, a, b);
  }

  override scale(out: Matrix<E>, a: Matrix<E>, factor: E): void {
    this.ring.scale(out, a, factor);
  }

  override addScaled(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>, factor: E): void {
    this.ring.addScaled(out, a, b, factor);
  }

  override convolve(out: Matrix<E>, from: number, a: Matrix<E>, b: Matrix<E>): void {
    this.ring.convolve(out, from, a, b);
  }

  override multiplyStaircase(
    out: Matrix<E>,
    shape: Staircase,
    entries: Matrix<E>,
    b: Matrix<E>,
  ): void {
    this.ring.multiplyStaircase(out, shape, entries, b);
  }

  override transform(shape: ProductShape): Transform<E> {
    return this.ring.transform(shape);
  }
}
