// Multiplying out the sums and products of a text. Sums are plain lists, and are merged only before
// they would multiply each other, so that an expanded polynomial takes linear time.
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';

/** Missing exponents are zero. */
export interface Term<E> {
  readonly coefficient: E;
  readonly exponents: readonly number[];
}

export class ExpansionError extends Error {}

/** Products of sums may take this many products of terms in all: some tens of seconds. */
const MOST_PRODUCTS: number = 2e7;
const MOST_DIGITS: number = 300_000;

function checked(exponents: number[]): number[] {
  if (Number.isSafeInteger(exponents.reduce((total, e) => total + e, 0))) return exponents;
  throw new ExpansionError('a degree must be below 2^53');
}

export class Expansion<E> {
  private products: number = 0;

  constructor(private readonly ring: Ring<E>) {}

  constant(coefficient: E): Term<E>[] {
    return [{ coefficient, exponents: [] }];
  }

  variable(index: number): Term<E>[] {
    const exponents = new Array<number>(index + 1).fill(0).with(index, 1);
    return [{ coefficient: this.ring.one, exponents }];
  }

  negated(sum: Term<E>[]): Term<E>[] {
    return sum.map((term) => ({ ...term, coefficient: this.ring.neg(term.coefficient) }));
  }

  /** Like terms added up, and zeros dropped. */
  merged(sum: Term<E>[]): Term<E>[] {
    const terms = new Map<string, Term<E>>();
    for (const term of sum) {
      const key = term.exponents.join();
      const earlier = terms.get(key);
      const coefficient = earlier
        ? this.ring.add(earlier.coefficient, term.coefficient)
        : term.coefficient;
      terms.set(key, { coefficient, exponents: term.exponents });
    }
    return [...terms.values()].filter((term) => !this.ring.isZero(term.coefficient));
  }

  /** Its value, if no variable is left in it. */
  asConstant(sum: Term<E>[]): E | undefined {
    const terms = this.merged(sum);
    if (terms.some((term) => term.exponents.length > 0)) return undefined;
    return terms.length === 0 ? this.ring.zero : terms[0].coefficient;
  }

  product(a: Term<E>[], b: Term<E>[]): Term<E>[] {
    if (a.length === 1) return b.map((term) => this.termProduct(a[0], term));
    if (b.length === 1) return this.product(b, a);
    this.spend(a.length * b.length);
    return this.merged(a.flatMap((term) => this.product([term], b)));
  }

  power(sum: Term<E>[], exponent: number): Term<E>[] {
    const base = sum.length === 1 ? sum : this.merged(sum);
    let result = this.constant(this.ring.one);
    if (exponent === 0) return result;
    if (base.length <= 1) {
      return base.map(({ coefficient, exponents }) => ({
        exponents: checked(exponents.map((e) => e * exponent)),
        coefficient: this.constantPower(coefficient, exponent),
      }));
    }
    if ((base.length * exponent ** 2) / 2 > MOST_PRODUCTS) this.spend(Infinity);
    for (let done = 0; done < exponent; done++) result = this.product(result, base);
    return result;
  }

  private constantPower(c: E, exponent: number): E {
    const { ring } = this;
    if (c === ring.one) return c;
    if (ring.characteristic !== 0n) return ring.power(c, BigInt(exponent));
    // In characteristic zero the digits may double with each bit of the exponent.
    const half = exponent === 1 ? ring.one : this.constantPower(c, Math.floor(exponent / 2));
    if (ring.format(half).length > MOST_DIGITS / 2)
      throw new ExpansionError('this power has too many digits');
    return ring.mul(ring.mul(half, half), exponent % 2 === 1 ? c : ring.one);
  }

  private termProduct(a: Term<E>, b: Term<E>): Term<E> {
    const [long, short] = a.exponents.length >= b.exponents.length ? [a, b] : [b, a];
    const exponents = checked(long.exponents.map((e, i) => e + (short.exponents[i] ?? 0)));
    const [x, y, { one }] = [a.coefficient, b.coefficient, this.ring];
    return { coefficient: x === one ? y : y === one ? x : this.ring.mul(x, y), exponents };
  }

  private spend(products: number): void {
    this.products += products;
    if (this.products > MOST_PRODUCTS) {
      throw new ExpansionError('this is too large to multiply out here; give it expanded');
    }
  }
}
