import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Polynomial } from '../../algorithms/arithmetic/multivariate/polynomial.js';
import { supportOf } from '../../algorithms/arithmetic/multivariate/support.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';

/** A quotient with at most this many elements prints each of them once. */
const FEW_ELEMENTS: number = 2 ** 12;

function formatter<E>(ring: Ring<E>): (a: E) => string {
  const { listing, size = Infinity } = ring;
  if (!listing || ring.generators.size === 0 || size > FEW_ELEMENTS) return (a) => ring.format(a);
  const texts = new Array<string | undefined>(Number(size));
  return (a) => (texts[listing.indexOf(a, FEW_ELEMENTS) as number] ??= ring.format(a));
}

/** A line for each column of the matrix, with commas between its entries. */
export function printColumns<E>(ring: Ring<E>, matrix: Matrix<E>): string {
  const format = formatter(ring);
  let text = '';
  for (let column = 0; column < matrix.columns; column++) {
    for (let row = 0; row < matrix.rows; row++) {
      text += format(matrix.get(row, column)) + (row + 1 < matrix.rows ? ',' : '\n');
    }
  }
  return text;
}

/** PARI/GP and Python parse a sum by recursion, and give up on one of a few thousand terms. */
const LONGEST_SUM: number = 500;

/** The terms on one line, from the last one down. A long sum is grouped in parentheses. */
export function printPolynomial<E>(
  ring: Ring<E>,
  polynomial: Polynomial<E>,
  names: readonly string[],
): string {
  const { bounds, coefficients, exponents: sparse } = polynomial;
  let terms: string[] = [];
  const add = (exponents: readonly number[], rank: number): void => {
    const coefficient = coefficients.get(rank, 0);
    const powers = exponents.flatMap((e, i) =>
      e === 0 ? [] : e === 1 ? names[i] : `${names[i]}^${e}`,
    );
    if (ring.isZero(coefficient)) return;
    const text = ring.format(coefficient);
    terms.push([/[- ]/.test(text) ? `(${text})` : text, ...powers].join('*'));
  };
  const n = bounds.partial.length;
  if (sparse === undefined) supportOf(bounds).forEach(add);
  for (let term = 0; sparse && term < coefficients.rows; term++)
    add([...sparse.subarray(term * n, (term + 1) * n)], term);
  terms.reverse();
  while (terms.length > LONGEST_SUM) {
    const parts = terms;
    terms = Array.from(
      { length: Math.ceil(parts.length / LONGEST_SUM) },
      (_, i) => `(${parts.slice(i * LONGEST_SUM, (i + 1) * LONGEST_SUM).join(' + ')})`,
    );
  }
  return `${terms.join(' + ') || '0'}\n`;
}
