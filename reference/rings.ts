// Z/r, QQ and their quotients, on plain values in canonical form. Slow and obvious.
import { divide, multiply } from './univariate.js';

export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A least residue, a fraction in lowest terms, or the coefficients of an element of a quotient. */
export type Value = bigint | Fraction | readonly Value[];

export type RingDescription =
  | { readonly kind: 'residues'; readonly modulus: bigint }
  | { readonly kind: 'rationals' }
  | {
      readonly kind: 'quotient';
      readonly base: RingDescription;
      readonly modulus: readonly Value[];
    };

export interface Oracle<V = Value> {
  readonly zero: V;
  readonly one: V;
  add(a: V, b: V): V;
  neg(a: V): V;
  mul(a: V, b: V): V;
}

export function residues(r: bigint): Oracle<bigint> {
  return {
    zero: 0n,
    one: 1n,
    add: (a, b) => (a + b) % r,
    neg: (a) => (r - a) % r,
    mul: (a, b) => (a * b) % r,
  };
}

/** The denominator is positive. */
export function fraction(numerator: bigint, denominator: bigint): Fraction {
  let [gcd, rest] = [denominator, numerator < 0n ? -numerator : numerator];
  while (rest > 0n) [gcd, rest] = [rest, gcd % rest];
  return { numerator: numerator / gcd, denominator: denominator / gcd };
}

const RATIONALS: Oracle<Fraction> = {
  zero: fraction(0n, 1n),
  one: fraction(1n, 1n),
  add: (a, b) =>
    fraction(
      a.numerator * b.denominator + b.numerator * a.denominator,
      a.denominator * b.denominator,
    ),
  neg: (a) => fraction(-a.numerator, a.denominator),
  mul: (a, b) => fraction(a.numerator * b.numerator, a.denominator * b.denominator),
};

/** base[z]/(monic). */
export function quotient<V>(base: Oracle<V>, monic: readonly V[]): Oracle<readonly V[]> {
  const reduced = (a: readonly V[]): V[] => divide(a, monic, base).remainder;
  return {
    zero: reduced([]),
    one: reduced([base.one]),
    add: (a, b) => a.map((c, i) => base.add(c, b[i])),
    neg: (a) => a.map(base.neg),
    mul: (a, b) => reduced(multiply(a, b, base)),
  };
}

export function oracleFor(ring: RingDescription): Oracle {
  if (ring.kind === 'residues') return residues(ring.modulus);
  return ring.kind === 'rationals' ? RATIONALS : quotient(oracleFor(ring.base), ring.modulus);
}

/** Equal exactly for equal values of one ring. */
export function valueText(value: Value): string {
  if (typeof value === 'bigint') return String(value);
  return 'numerator' in value
    ? `${value.numerator}/${value.denominator}`
    : `[${value.map(valueText).join(' ')}]`;
}
