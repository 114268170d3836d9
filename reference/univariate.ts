// Polynomials in one variable modulo r, as lists of coefficients, lowest first. Slow and obvious.

export function reduce(a: bigint, r: bigint): bigint {
  return ((a % r) + r) % r;
}

export function add(a: readonly bigint[], b: readonly bigint[], r: bigint): bigint[] {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, i) => ((a[i] ?? 0n) + (b[i] ?? 0n)) % r);
}

export function multiply(a: readonly bigint[], b: readonly bigint[], r: bigint): bigint[] {
  if (a.length === 0 || b.length === 0) return [];
  const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
  return product.map((c) => c % r);
}

/** Long division by a monic polynomial. The remainder has one coefficient fewer than it. */
export function divide(
  a: readonly bigint[],
  monic: readonly bigint[],
  r: bigint,
): { quotient: bigint[]; remainder: bigint[] } {
  const degree = monic.length - 1;
  const rest = add(a, new Array<bigint>(degree).fill(0n), r);
  const quotient: bigint[] = [];
  for (let shift = rest.length - 1 - degree; shift >= 0; shift--) {
    quotient[shift] = rest[shift + degree];
    monic.forEach((c, i) => (rest[shift + i] = reduce(rest[shift + i] - quotient[shift] * c, r)));
  }
  return { quotient, remainder: rest.slice(0, degree) };
}

export function valueAt(a: readonly bigint[], x: bigint, r: bigint): bigint {
  return a.reduceRight((value, c) => (value * x + c) % r, 0n);
}

/** a(x + c). */
export function shift(a: readonly bigint[], c: bigint, r: bigint): bigint[] {
  return a.reduceRight<bigint[]>((sum, term) => add(multiply(sum, [c, 1n], r), [term], r), []);
}
