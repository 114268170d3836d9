// A power of a short sum by the multinomial theorem, in time proportional to its number of terms.
import type { Coefficients } from './coefficients.js';
import type { TermStack } from './term-stack.js';

/** The number of ways to share the exponent among the terms. */
export function multinomialCount(terms: number, exponent: number): number {
  let count = 1;
  for (let k = 1; k < terms; k++) count *= (exponent + k) / k;
  return count;
}

/** Pushes that power of the sum that lies between `from` and `end`. */
export function pushMultinomial<E>(
  stack: TermStack<E>,
  arithmetic: Coefficients<E>,
  from: number,
  end: number,
  exponent: number,
): void {
  const { width, size: start } = stack;
  const { one } = arithmetic.ring;
  const binomials = binomialRows(arithmetic);
  const powers = stack.coefficients.slice(from, end).map((c) => {
    const list = [one];
    while (list.length <= exponent) list.push(arithmetic.mul(list[list.length - 1], c));
    return list;
  });
  const monomial = new Float64Array(width);
  const shift = (term: number, times: number): void => {
    for (let i = 0; i < width; i++) monomial[i] += times * stack.exponents[term * width + i];
  };

  const share = (term: number, left: number, coefficient: E): void => {
    if (left === 0) {
      const at = stack.push(coefficient);
      for (let i = 0; i < width; i++) stack.exponents[at + i] = monomial[i];
      stack.absorbLast(start);
      return;
    }
    const row = term === end - 1 ? undefined : binomials(left);
    for (let k = row ? 0 : left; k <= left; k++) {
      const factor = arithmetic.mul(row?.[k] ?? one, powers[term - from][k]);
      shift(term, k);
      share(term + 1, left - k, arithmetic.mul(coefficient, factor));
      shift(term, -k);
    }
  };
  stack.openTable(0);
  share(from, exponent, one);
  stack.dropZeros(start);
}

/** Rows of Pascal's triangle. They are worked out in Z, since a ring may have no quotient by k. */
function binomialRows<E>(arithmetic: Coefficients<E>): (n: number) => E[] {
  const rows = new Map<number, E[]>();
  return (n) => {
    let row = rows.get(n);
    if (row === undefined) {
      arithmetic.spend(n * (2 + n / 512));
      row = new Array<E>(n + 1);
      for (let k = 0, binomial = 1n; 2 * k <= n; k++) {
        row[k] = row[n - k] = arithmetic.integer(k === 0 ? 1 : binomial);
        binomial = (binomial * BigInt(n - k)) / BigInt(k + 1);
      }
      rows.set(n, row);
    }
    return row;
  };
}
