import type { Oracle } from './rings.js';

/** The product of two lists of rows. A row of `a` may stop early; the rest is zero. */
export function multiplyRows<V>(a: V[][], b: V[][], r: Oracle<V>): V[][] {
  return a.map((row) =>
    b[0].map((_, column) =>
      row.reduce((sum, entry, k) => r.add(sum, r.mul(entry, b[k][column])), r.zero),
    ),
  );
}
