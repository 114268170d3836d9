import type { Oracle } from './rings.js';

/** The product of two lists of rows. A row of `a` may stop early; the rest is zero. */
export function multiplyRows<V>(a: V[][], b: V[][], r: Oracle<V>): V[][] {
  return a.map((row) =>
    b[0].map((_, column) =>
      row.reduce((sum, entry, k) => r.add(sum, r.mul(entry, b[k][column])), r.zero),
    ),
  );
}

/** Berkowitz's determinant, which never divides, and so is right over any ring. */
export function determinantOf<V>(rows: V[][], r: Oracle<V>): V {
  // The characteristic polynomial of each trailing block, highest coefficient first.
  let polynomial = [[r.one]];
  for (let corner = rows.length - 1; corner >= 0; corner--) {
    const [top, ...block] = rows.slice(corner).map((row) => row.slice(corner + 1));
    const diagonals = [r.one, r.neg(rows[corner][corner])];
    let column = rows.slice(corner + 1).map((row) => [row[corner]]);
    while (diagonals.length < block.length + 2) {
      diagonals.push(r.neg(multiplyRows([top], column, r)[0][0]));
      column = multiplyRows(block, column, r);
    }
    const toeplitz = diagonals.map((_, i) => polynomial.map((_, j) => diagonals[i - j] ?? r.zero));
    polynomial = multiplyRows(toeplitz, polynomial, r);
  }
  const [constant] = polynomial[rows.length];
  return rows.length % 2 === 0 ? constant : r.neg(constant);
}
