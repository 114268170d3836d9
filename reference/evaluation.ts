// Multivariate evaluation modulo r, straight from the definition.

export interface Term {
  readonly coefficient: bigint;
  readonly exponents: readonly number[];
}

function power(base: bigint, exponent: number, r: bigint): bigint {
  if (exponent === 0) return 1n;
  const half = power(base, Math.floor(exponent / 2), r);
  return (half * half * (exponent % 2 === 1 ? base : 1n)) % r;
}

/** Σ coefficient·∏ xᵢ^eᵢ at each point. The terms are read once. */
export function valuesAt(terms: Iterable<Term>, points: readonly bigint[][], r: bigint): bigint[] {
  const sums = points.map(() => 0n);
  const powers = points.map((point) => point.map((): bigint[] => []));
  for (const { coefficient, exponents } of terms) {
    points.forEach((point, k) => {
      sums[k] += exponents.reduce(
        (product, e, i) => product * (powers[k][i][e] ??= power(point[i], e, r)),
        coefficient,
      );
    });
  }
  return sums.map((sum) => ((sum % r) + r) % r);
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
export function* denseTerms(
  partial: readonly number[],
  total: number,
  coefficient: (place: number) => bigint,
): Generator<Term> {
  let place = 0;
  for (const exponents of monomials(partial, total))
    yield { coefficient: coefficient(place++), exponents };
}
