import type { Counter } from '../counter.js';
import { NotInvertibleError } from '../../errors.js';
import type { Listing } from './listing.js';
import { Ring } from './ring.js';

/** All that a field has to supply. Elements are any values, and are never changed in place. */
export interface FieldOperations<E> {
  readonly name: string;
  readonly zero: E;
  readonly one: E;
  add(a: E, b: E): E;
  sub(a: E, b: E): E;
  mul(a: E, b: E): E;
  /** Never called on zero. */
  inv(a: E): E;
  isZero(a: E): boolean;
  format?(a: E): string;
  /** Equal exactly for equal elements. With it, Nüsken–Ziegler hashes points, and need not compare them. */
  key?(a: E): number | bigint | string;
}

/** A field known by its scalar operations alone. Its characteristic and its size are unknown. */
export class ScalarField<E> extends Ring<E> {
  readonly name: string;
  readonly zero: E;
  readonly one: E;
  readonly isField: boolean = true;
  override readonly listing?: Listing<E>;

  constructor(
    private readonly operations: FieldOperations<E>,
    override readonly counter?: Counter,
  ) {
    super();
    ({ name: this.name, zero: this.zero, one: this.one } = operations);
    if (operations.key) this.listing = this.listIntegers(operations.key.bind(operations));
  }

  counting(counter: Counter): ScalarField<E> {
    return new ScalarField(this.operations, counter);
  }

  add(a: E, b: E): E {
    this.tally(1, 0);
    return this.operations.add(a, b);
  }

  sub(a: E, b: E): E {
    this.tally(1, 0);
    return this.operations.sub(a, b);
  }

  mul(a: E, b: E): E {
    this.tally(0, 1);
    return this.operations.mul(a, b);
  }

  inv(a: E): E {
    this.tally(0, 0, 1);
    if (this.operations.isZero(a)) throw new NotInvertibleError();
    return this.operations.inv(a);
  }

  isZero(a: E): boolean {
    this.tally(0, 0, 0, 1);
    return this.operations.isZero(a);
  }

  /** By doubling. Like every ring's constants, it is not counted. */
  fromInteger(n: bigint): E {
    const { operations, zero, one } = this;
    let value = zero;
    for (const bit of (n < 0n ? -n : n).toString(2)) {
      value = operations.add(value, value);
      if (bit === '1') value = operations.add(value, one);
    }
    return n < 0n ? operations.sub(zero, value) : value;
  }

  format(a: E): string {
    return this.operations.format?.(a) ?? String(a);
  }

  /** 0, 1, 2, … are distinct until they come back to 0, which reveals the characteristic. */
  private listIntegers(keyOf: (a: E) => number | bigint | string): Listing<E> {
    const numbers = new Map<unknown, number>();
    let next = this.zero;
    const distinct = (wanted: number): number => {
      while (numbers.size < wanted && !numbers.has(keyOf(next))) {
        numbers.set(keyOf(next), numbers.size);
        next = this.operations.add(next, this.one);
      }
      return Math.min(wanted, numbers.size);
    };
    const key = (a: E): number | bigint | string => {
      this.tally(0, 0, 0, 1);
      return keyOf(a);
    };
    const indexOf = (a: E, limit: number): number | undefined => {
      distinct(limit);
      const index = numbers.get(key(a));
      return index !== undefined && index < limit ? index : undefined;
    };
    return { element: (index) => this.fromInteger(index), key, indexOf, distinct };
  }
}
