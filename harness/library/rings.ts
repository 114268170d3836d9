// Rings for the library's users. Inside, an element is a bare value. Here it carries its ring, so
// that elements of two rings cannot be mixed.
import { elementOfLargeOrder as largeOrder } from '../../algorithms/arithmetic/large-order.js';
import type { Ring as Arithmetic } from '../../algorithms/arithmetic/rings/ring.js';
import {
  type FieldOperations,
  ScalarField,
} from '../../algorithms/arithmetic/rings/scalar-ring.js';
import { InputError } from '../errors.js';
import { readElement } from '../text/expression.js';
import { readRing } from '../text/ring.js';
import { Source } from '../text/source.js';

/** An element of the ring, an integer, or text such as '-3/4' or 'z + 1'. */
export type Value = Element | bigint | number | string;

export class Ring {
  /** @internal */
  constructor(
    /** @internal */
    readonly arithmetic: Arithmetic<unknown>,
  ) {}

  get name(): string {
    return this.arithmetic.name;
  }

  /** Undefined for a quotient of QQ, where irreducibility is not decided. */
  get isField(): boolean | undefined {
    return this.arithmetic.isField;
  }

  element(value: Value): Element {
    return new Element(this, this.bare(value));
  }

  /** @internal */
  bare(value: Value): unknown {
    if (value instanceof Element) {
      if (this.isSameAs(value.ring)) return value.bare;
      const other = value.ring.name === this.name ? 'another ring named ' : '';
      throw new InputError(
        `${value} is an element of ${other}${value.ring.name}, not of ${this.name}`,
      );
    }
    if (typeof value === 'string') {
      const source = new Source('the element', value);
      return readElement(this.arithmetic, source, { start: 0, end: source.text.length });
    }
    if (typeof value === 'bigint' || Number.isSafeInteger(value))
      return this.arithmetic.fromInteger(BigInt(value));
    throw new InputError(
      `${String(value)} is no element of ${this.name}; give an element, a safe integer, a BigInt or text`,
    );
  }

  /** A built-in ring's name says all about it. A user's own field is only itself. */
  private isSameAs(other: Ring): boolean {
    return (
      other === this ||
      (other.name === this.name && ![this, other].some((r) => r instanceof OwnField))
    );
  }
}

export class OwnField<T> extends Ring {
  /** The element that one of your own values stands for. */
  wrap(value: T): Element {
    return new Element(this, value);
  }

  unwrap(value: Value): T {
    return this.bare(value) as T;
  }
}

export class Element {
  /** @internal */
  readonly bare: unknown;
  readonly ring: Ring;

  /** @internal */
  constructor(ring: Ring, bare: unknown) {
    this.ring = ring;
    this.bare = bare;
  }

  add(other: Value): Element {
    return this.combined('add', other);
  }

  sub(other: Value): Element {
    return this.combined('sub', other);
  }

  mul(other: Value): Element {
    return this.combined('mul', other);
  }

  /** Throws NotInvertibleError, with the factor that it found, unless this is a unit. */
  inv(): Element {
    return new Element(this.ring, this.ring.arithmetic.inv(this.bare));
  }

  equals(other: Value): boolean {
    return this.ring.arithmetic.isZero(this.sub(other).bare);
  }

  toString(): string {
    return this.ring.arithmetic.format(this.bare);
  }

  private combined(operation: 'add' | 'sub' | 'mul', other: Value): Element {
    return new Element(
      this.ring,
      this.ring.arithmetic[operation](this.bare, this.ring.bare(other)),
    );
  }
}

/**
 * The ring that `--ring` would take this text for.
 * @example String(ring('GF(7)[z]/(z^2 - 1)').element('z + 2').inv()) // '2*z + 3'
 */
export function ring(text: string): Ring {
  return new Ring(readRing(text, { place: 'the ring' }));
}

/** A field from its scalar operations. examples/own-field.js defines one. */
export function defineField<T>(operations: FieldOperations<T>): OwnField<T> {
  const missing =
    (['name', 'zero', 'one'] as const).find((key) => operations[key] === undefined) ??
    (['add', 'sub', 'mul', 'inv', 'isZero'] as const).find(
      (key) => typeof operations[key] !== 'function',
    );
  if (missing) throw new InputError(`defineField: the operations lack "${missing}"`);
  return new OwnField(new ScalarField(operations));
}

/**
 * An element of order N or more, from N distinct non-zero elements of a field.
 * @example String(elementOfLargeOrder(ring('GF(7)'), [1, 2, 4, 6])) // '3'
 */
export function elementOfLargeOrder(field: Ring, elements: readonly Value[]): Element {
  const { arithmetic } = field;
  const bare = elements.map((a) => field.bare(a));
  if (field.isField === false) throw new InputError(`${field.name} is no field`);
  const keys = arithmetic.listing && new Set(bare.map(arithmetic.listing.key));
  if (bare.some((a) => arithmetic.isZero(a)) || (keys && keys.size < bare.length)) {
    throw new InputError('the elements must be distinct, and none may be zero');
  }
  return new Element(field, largeOrder(arithmetic, bare));
}

/** What a program of `multipoint panoramic` is given, and may use. */
export interface Field<E> {
  readonly zero: E;
  readonly one: E;
  fromInteger(n: bigint | number): E;
  add(a: E, b: E): E;
  sub(a: E, b: E): E;
  neg(a: E): E;
  mul(a: E, b: E): E;
  inv(a: E): E;
  isZero(a: E): boolean;
}
