// A program is ordinary code for a field. It must do the same whenever it gets the same answers.
import type { Counter } from '../arithmetic/counter.js';
import { Ring } from '../arithmetic/rings/ring.js';

export type Rows<E> = readonly (readonly E[])[];

/** An element, a row of them, or rows of them. */
export type Program = <E>(field: Ring<E>, input: Rows<E>) => E | readonly E[] | Rows<E>;

/** An element as a program holds it: a value, in the algebra where it was last read, if it was. */
export class Handle<V, A> {
  /** The run that last tested it, and what that found. */
  testedBy: object | undefined = undefined;
  tested: (() => V) | undefined = undefined;

  constructor(
    public value: V,
    public algebra: A,
  ) {}
}

/** The steps of a program, on what it takes for elements. */
export interface Steps<H> {
  constant(n: bigint): H;
  arithmetic(operation: 'add' | 'sub' | 'mul', a: H, b: H): H;
  isZero(a: H): boolean;
  inv(a: H): H;
}

/** The field that a program is given. Its bulk operations are made of its steps. */
export class ProgramField<H> extends Ring<H> {
  readonly name: string = 'the field of a panoramic run';
  readonly isField: boolean = true;
  readonly zero: H;
  readonly one: H;

  constructor(
    private readonly steps: Steps<H>,
    override readonly characteristic: bigint | undefined,
  ) {
    super();
    [this.zero, this.one] = [steps.constant(0n), steps.constant(1n)];
  }

  add(a: H, b: H): H {
    return this.steps.arithmetic('add', a, b);
  }

  sub(a: H, b: H): H {
    return this.steps.arithmetic('sub', a, b);
  }

  mul(a: H, b: H): H {
    return this.steps.arithmetic('mul', a, b);
  }

  inv(a: H): H {
    return this.steps.inv(a);
  }

  isZero(a: H): boolean {
    return this.steps.isZero(a);
  }

  fromInteger(n: bigint | number): H {
    return this.steps.constant(BigInt(n));
  }

  format(): string {
    throw new TypeError('an element has no text before its run has ended; return it');
  }

  counting(_counter: Counter): Ring<H> {
    throw new TypeError('a panoramic run counts in the field below its tower');
  }
}
