// Polynomials in one variable, as lists of coefficients, lowest first. Slow and obvious.
import type { Oracle } from './rings.js';

export function add<V>(a: readonly V[], b: readonly V[], r: Oracle<V>): V[] {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, i) => r.add(a[i] ?? r.zero, b[i] ?? r.zero));
}

export function multiply<V>(a: readonly V[], b: readonly V[], r: Oracle<V>): V[] {
  if (a.length === 0 || b.length === 0) return [];
  const product = new Array<V>(a.length + b.length - 1).fill(r.zero);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] = r.add(product[i + j], r.mul(x, y)))));
  return product;
}

/** Long division by a monic polynomial. The remainder has one coefficient fewer than it. */
export function divide<V>(
  a: readonly V[],
  monic: readonly V[],
  r: Oracle<V>,
): { quotient: V[]; remainder: V[] } {
  const degree = monic.length - 1;
  const rest = [...a];
  while (rest.length < degree) rest.push(r.zero);
  const quotient = rest.slice(degree);
  for (let shift = quotient.length - 1; shift >= 0; shift--) {
    quotient[shift] = rest[shift + degree];
    const factor = r.neg(quotient[shift]);
    for (let i = 0; i < degree; i++)
      rest[shift + i] = r.add(rest[shift + i], r.mul(factor, monic[i]));
  }
  return { quotient, remainder: rest.slice(0, degree) };
}

export function valueAt<V>(a: readonly V[], x: V, r: Oracle<V>): V {
  return a.reduceRight((value, c) => r.add(r.mul(value, x), c), r.zero);
}

/** a(x + c). */
export function shift<V>(a: readonly V[], c: V, r: Oracle<V>): V[] {
  return a.reduceRight<V[]>((sum, term) => add(multiply(sum, [c, r.one], r), [term], r), []);
}

/** f(g) rem `monic`. */
export function compose<V>(
  f: readonly V[],
  g: readonly V[],
  monic: readonly V[],
  r: Oracle<V>,
): V[] {
  const reduced = (a: readonly V[]): V[] => divide(a, monic, r).remainder;
  const x = reduced(g);
  return f.reduceRight((value, c) => reduced(add(multiply(value, x, r), [c], r)), reduced([]));
}
