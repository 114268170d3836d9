/** The product modulo r of two lists of rows. A row of `a` may stop early; the rest is zero. */
export function multiplyRows(a: bigint[][], b: bigint[][], r: bigint): bigint[][] {
  return a.map((row) =>
    b[0].map((_, column) => row.reduce((sum, entry, k) => sum + entry * b[k][column], 0n) % r),
  );
}
