// Polynomials as lists of coefficients, lowest first, no longer than they need be. A sum is as long
// as its longer term and a product as its degree, so work follows true degrees with no zero test.
import type { Context } from '../../arithmetic/context.js';
import { outsideScopes, withScratch } from '../../arithmetic/kernels/heap.js';
import { type Divisor, divisor, quotient } from '../../arithmetic/polynomials/division.js';
import { extendedGcd } from '../../arithmetic/polynomials/gcd.js';
import { product } from '../../arithmetic/polynomials/product.js';
import type { Ring } from '../../arithmetic/rings/ring.js';

export type List<B> = readonly B[];

/** With a factor this short, scalar calls are faster than packing the other for a kernel. */
const SCALAR_LENGTH: number = 2;

export class Lists<B> {
  readonly ring: Ring<B>;
  private readonly divisors: WeakMap<List<B>, Divisor<B>> = new WeakMap();

  constructor(private readonly context: Context<B>) {
    this.ring = context.ring;
  }

  add(a: List<B>, b: List<B>): List<B> {
    if (a.length < b.length) return this.add(b, a);
    const sum = a.slice();
    for (let i = 0; i < b.length; i++) sum[i] = this.ring.add(a[i], b[i]);
    return sum;
  }

  sub(a: List<B>, b: List<B>): List<B> {
    const { ring } = this;
    const difference = (a.length < b.length ? b : a).slice();
    for (let i = 0; i < b.length; i++)
      difference[i] = ring.sub(i < a.length ? a[i] : ring.zero, b[i]);
    return difference;
  }

  mul(a: List<B>, b: List<B>): List<B> {
    const { ring, context } = this;
    if (a.length < b.length) return this.mul(b, a);
    if (b.length > SCALAR_LENGTH)
      return withScratch(() => product(context, ring.column(a), ring.column(b)).toArray());
    const out: B[] = [];
    for (let j = 0; j < b.length; j++) {
      for (let i = 0; i < a.length; i++) {
        const term = ring.mul(a[i], b[j]);
        out[i + j] = i + j < out.length ? ring.add(out[i + j], term) : term;
      }
    }
    return out;
  }

  derivative(a: List<B>): List<B> {
    return a.slice(1).map((c, i) => this.ring.mul(c, this.ring.fromInteger(BigInt(i + 1))));
  }

  /** Without the leading coefficients that test as zero. */
  trim(a: List<B>): List<B> {
    let length = a.length;
    while (length > 0 && this.ring.isZero(a[length - 1])) length--;
    return length === a.length ? a : a.slice(0, length);
  }

  /** A trimmed polynomial divided by its leading coefficient, and the inverse of that. */
  madeMonic(a: List<B>): [monic: List<B>, inverse: B] {
    const inverse = this.ring.inv(a[a.length - 1]);
    const monic = a.slice();
    for (let i = 0; i < a.length - 1; i++) monic[i] = this.ring.mul(a[i], inverse);
    monic[a.length - 1] = this.ring.one;
    return [monic, inverse];
  }

  remainder(a: List<B>, monic: List<B>): List<B> {
    if (a.length < monic.length) return a;
    return this.longDivision(a, monic)?.slice(0, monic.length - 1) ?? this.divide(a, monic)[1];
  }

  mulModulo(a: List<B>, b: List<B>, monic: List<B>): List<B> {
    return this.remainder(this.mul(this.remainder(a, monic), this.remainder(b, monic)), monic);
  }

  divide(a: List<B>, monic: List<B>): [quotient: List<B>, remainder: List<B>] {
    const { ring, context } = this;
    const degree = monic.length - 1;
    const rest = this.longDivision(a, monic);
    if (rest) return [rest.slice(degree), rest.slice(0, degree)];
    const by = this.divisorOf(monic, a.length - degree);
    return withScratch(() => {
      const dividend = ring.column(a);
      const [q, low] = [quotient(context, dividend, by), dividend.rowRange(0, degree)];
      ring.subEach(low, low, product(context, q, by.monic, 0, degree));
      return [q.toArray(), low.toArray()];
    });
  }

  /** The monic gcd g of a shorter, trimmed, non-zero `a` and `monic`; and s with s·a ≡ g, on demand. */
  gcd(a: List<B>, monic: List<B>): [gcd: List<B>, cofactor: () => List<B>] {
    const { ring, context } = this;
    // One division first, which is all of the work when a is short.
    const [normal, inverse] = this.madeMonic(a);
    if (a.length === 1) return [normal, () => [inverse]];
    const [q, r] = this.divide(monic, normal);
    const [g, u, v] = withScratch(() => {
      const bezout = extendedGcd(context, ring.column(normal), ring.column(r));
      return [bezout.gcd.toArray(), bezout.u.toArray(), bezout.v.toArray()];
    });
    return [g.with(-1, ring.one), () => this.mul(this.sub(u, this.mul(v, q)), [inverse])];
  }

  /** The remainder and then the quotient, in one list. Undefined past the cut-off. */
  private longDivision(a: List<B>, monic: List<B>): B[] | undefined {
    const { ring } = this;
    const degree = monic.length - 1;
    if (Math.min(degree, a.length - degree) > this.context.leaf) return undefined;
    const rest = a.slice();
    for (let shift = a.length - degree - 1; shift >= 0; shift--) {
      for (let i = 0; i < degree; i++)
        rest[shift + i] = ring.sub(rest[shift + i], ring.mul(rest[shift + degree], monic[i]));
    }
    return rest;
  }

  /** A modulus keeps its reciprocal for as long as it lives. */
  private divisorOf(monic: List<B>, precision: number): Divisor<B> {
    let known = this.divisors.get(monic);
    if (known === undefined || known.reciprocal.rows < precision) {
      known = outsideScopes(() => divisor(this.context, this.ring.column(monic), precision));
      this.divisors.set(monic, known);
    }
    return known;
  }
}
