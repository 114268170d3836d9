// Tables of roots of unity. They depend on the field and the length alone, so they are not counted.
import { LRUCache } from 'lru-cache';
import { inverseModulo, powerModulo } from '../integers.js';

export type Direction = 'forward' | 'inverse';

/**
 * The size/2 roots w[k] of a transform of length `size`, in bit-reversed order: w[0] = 1, and
 * w[2k]² = −w[2k + 1]² = w[k]. `size` is a power of two that divides prime − 1.
 */
export function rootsOfUnity(prime: bigint, size: number, direction: Direction): bigint[] {
  let nonSquare = 2n;
  while (powerModulo(nonSquare, prime >> 1n, prime) === 1n) nonSquare++;
  const generator = direction === 'forward' ? nonSquare : inverseModulo(nonSquare, prime);
  const roots = [1n];
  for (let known = 1; known < size / 2; known *= 2) {
    const step = powerModulo(generator, (prime - 1n) / BigInt(4 * known), prime);
    for (let k = 0; k < known; k++) roots.push((roots[k] * step) % prime);
  }
  return roots;
}

/** Remembers the tables that `build` makes from the roots, up to a fixed number of entries. */
export function rootTables<T extends { length: number }>(
  build: (roots: bigint[], prime: bigint, direction: Direction) => T,
): (prime: bigint, size: number, direction: Direction) => T {
  const tables = new LRUCache<bigint, T>({
    max: 4096,
    maxSize: 2 ** 25,
    sizeCalculation: (table) => table.length,
  });
  return (prime, size, direction) => {
    const key = (prime << 6n) | BigInt(Math.clz32(size) + (direction === 'forward' ? 0 : 32));
    let table = tables.get(key);
    if (table === undefined) {
      table = build(rootsOfUnity(prime, size, direction), prime, direction);
      tables.set(key, table);
    }
    return table;
  };
}
