import { NotInvertibleError } from '../../errors.js';
import type { Counter } from '../counter.js';
import { greatestCommonDivisor } from '../integers.js';
import type { Listing } from './listing.js';
import { Ring } from './ring.js';

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** QQ, on BigInt. An operation counts as one, however long its numbers. */
export class Rationals extends Ring<Rational> {
  readonly name: string = 'QQ';
  readonly zero: Rational = this.fromInteger(0n);
  readonly one: Rational = this.fromInteger(1n);
  readonly isField: boolean = true;
  override readonly characteristic: bigint = 0n;

  override readonly listing: Listing<Rational> = {
    element: (index) => this.fromInteger(index),
    key: (a) => {
      this.tally(0, 0, 0, 1);
      return this.format(a);
    },
    indexOf: ({ numerator, denominator }, limit) => {
      this.tally(0, 0, 0, 1);
      return denominator === 1n && numerator >= 0n && numerator < limit
        ? Number(numerator)
        : undefined;
    },
    distinct: (wanted) => wanted,
  };

  constructor(override readonly counter?: Counter) {
    super();
  }

  counting(counter: Counter): Rationals {
    return new Rationals(counter);
  }

  /** Henrici's sum: only the common factor of the denominators can cancel. */
  add(a: Rational, b: Rational): Rational {
    this.tally(1, 0);
    const common = greatestCommonDivisor(a.denominator, b.denominator);
    const [aRest, bRest] = [a.denominator / common, b.denominator / common];
    const sum = a.numerator * bRest + b.numerator * aRest;
    const cancelled = greatestCommonDivisor(sum, common);
    return { numerator: sum / cancelled, denominator: aRest * (b.denominator / cancelled) };
  }

  sub(a: Rational, { numerator, denominator }: Rational): Rational {
    return this.add(a, { numerator: -numerator, denominator });
  }

  mul(a: Rational, b: Rational): Rational {
    this.tally(0, 1);
    const first = greatestCommonDivisor(a.numerator, b.denominator);
    const second = greatestCommonDivisor(b.numerator, a.denominator);
    return {
      numerator: (a.numerator / first) * (b.numerator / second),
      denominator: (a.denominator / second) * (b.denominator / first),
    };
  }

  inv({ numerator, denominator }: Rational): Rational {
    this.tally(0, 0, 1);
    if (numerator === 0n) throw new NotInvertibleError();
    const sign = numerator < 0n ? -1n : 1n;
    return { numerator: sign * denominator, denominator: sign * numerator };
  }

  isZero(a: Rational): boolean {
    this.tally(0, 0, 0, 1);
    return a.numerator === 0n;
  }

  fromInteger(n: bigint): Rational {
    return { numerator: n, denominator: 1n };
  }

  format({ numerator, denominator }: Rational): string {
    return denominator === 1n ? String(numerator) : `${numerator}/${denominator}`;
  }
}
