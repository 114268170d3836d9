// Multivariate evaluation, straight from the definition.
import type { Oracle } from './rings.js';

export interface Term<V> {
  readonly coefficient: V;
  readonly exponents: readonly number[];
}

/** Σ coefficient·∏ xᵢ^eᵢ at each point. The terms are read once. */
export function valuesAt<V>(terms: Iterable<Term<V>>, points: readonly V[][], r: Oracle<V>): V[] {
  const sums = points.map(() => r.zero);
  const powers = points.map((point) => point.map(() => [r.one]));
  for (const { coefficient, exponents } of terms) {
    points.forEach((point, k) => {
      const term = exponents.reduce((product, e, i) => {
        const known = powers[k][i];
        while (known.length <= e) known.push(r.mul(known[known.length - 1], point[i]));
        return r.mul(product, known[e]);
      }, coefficient);
      sums[k] = r.add(sums[k], term);
    });
  }
  return sums;
}

/** The exponents with eᵢ ≤ partial[i] and Σ eᵢ ≤ total. The first changes fastest. */
export function* monomials(partial: readonly number[], total: number): Generator<number[]> {
  if (partial.length === 0) return yield [];
  const earlier = partial.slice(0, -1);
  for (let last = 0; last <= Math.min(partial[earlier.length], total); last++) {
    for (const exponents of monomials(earlier, total - last)) yield [...exponents, last];
  }
}

/** The dense polynomial whose coefficient at each place of `monomials` is given. */
export function* denseTerms<V>(
  partial: readonly number[],
  total: number,
  coefficient: (place: number) => V,
): Generator<Term<V>> {
  let place = 0;
  for (const exponents of monomials(partial, total))
    yield { coefficient: coefficient(place++), exponents };
}
