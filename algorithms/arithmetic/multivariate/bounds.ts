import { LRUCache } from 'lru-cache';

/** The monomials of total degree at most `total`, and of degree at most partial[i] in variable i. */
export interface DegreeBounds {
  readonly total: number;
  readonly partial: readonly number[];
}

/** Bounds of which none is slacker than the others make it. */
export function degreeBounds(partial: readonly number[], total: number = Infinity): DegreeBounds {
  const tight = partial.map((degree) => Math.min(degree, total));
  return { total: Math.min(total, sum(tight)), partial: tight };
}

export function unionOfBounds(all: readonly DegreeBounds[]): DegreeBounds {
  return all.reduce((a, b) => ({
    total: Math.max(a.total, b.total),
    partial: a.partial.map((degree, variable) => Math.max(degree, b.partial[variable])),
  }));
}

export function isWithin(inner: DegreeBounds, outer: DegreeBounds): boolean {
  return (
    inner.partial.length === outer.partial.length &&
    inner.total <= outer.total &&
    inner.partial.every((degree, variable) => degree <= outer.partial[variable])
  );
}

/** Whether the total degree excludes nothing. */
export function isBox(bounds: DegreeBounds): boolean {
  return bounds.total >= sum(bounds.partial);
}

export function sum(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

/** Past this degree on both sides of the cut, the monomials outnumber the bytes of any memory. */
const COUNTABLE_DEGREE: number = 2 ** 20;
/** Up to this degree a table is quicker than inclusion and exclusion, which is given this many steps. */
const SHORT_TABLE: number = 256;
const EXCLUSION_STEPS: number = 2 ** 14;

/** The number of monomials within the bounds; Infinity may stand for one beyond any memory. */
export function monomialCount({ total, partial }: DegreeBounds): number {
  const box = partial.reduce((count, degree) => count * (degree + 1), 1);
  // The monomials that the total degree cuts off mirror those of degree below `excess`.
  const excess = sum(partial) - total;
  if (excess <= 0) return box;
  if (total <= excess) return countUpTo(partial, total);
  const cut = countUpTo(partial, excess - 1);
  return box === Infinity || cut === Infinity ? Infinity : box - cut;
}

function countUpTo(partial: readonly number[], total: number): number {
  const count = total > SHORT_TABLE ? countByExclusion(partial, total) : undefined;
  return count ?? (total > COUNTABLE_DEGREE ? Infinity : countByTable(partial, total));
}

/** The coefficient of x^total in ∏ (1 − x^(dᵢ + 1)) / (1 − x)ⁿ⁺¹, unless the product has many terms. */
function countByExclusion(partial: readonly number[], total: number): number | undefined {
  const degrees = partial.filter((degree) => degree > 0);
  const terms = new Map([[0, 1n]]);
  for (const degree of degrees) {
    for (const [power, c] of [...terms]) {
      const higher = power + degree + 1;
      if (higher <= total) terms.set(higher, (terms.get(higher) ?? 0n) - c);
    }
    if (terms.size * degrees.length > EXCLUSION_STEPS) return undefined;
  }
  let count = 0n;
  for (const [power, c] of terms) {
    const room = BigInt(total - power);
    count +=
      c * degrees.reduce((ways, _, i) => (ways * (room + BigInt(i + 1))) / BigInt(i + 1), 1n);
  }
  return Number(count);
}

function countByTable(partial: readonly number[], total: number): number {
  // counts[t] monomials have degree at most t in the variables so far.
  const counts = new Float64Array(total + 1).fill(1);
  for (const degree of partial) {
    for (let t = total; t > degree; t--) counts[t] -= counts[t - degree - 1];
    for (let t = 1; t <= total; t++) counts[t] += counts[t - 1];
    if (counts[total] === Infinity) break;
  }
  return counts[total];
}

/** Tables of one kind are remembered while their monomials number fewer than this in all. */
const REMEMBERED_MONOMIALS: number = 2 ** 24;

/** Remembers index tables, which depend on degree bounds and a few more sizes alone. */
export function shapeTables<T extends object>(
  build: (bounds: DegreeBounds, sizes: readonly number[]) => T,
): (bounds: DegreeBounds, sizes?: readonly number[]) => T {
  const tables = new LRUCache<string, T>({ max: 16, maxSize: REMEMBERED_MONOMIALS });
  return (bounds, sizes = []) => {
    const key = `${bounds.total} ${bounds.partial.join()} ${sizes.join()}`;
    let table = tables.get(key);
    if (table === undefined) {
      table = build(bounds, sizes);
      tables.set(key, table, { size: Math.min(monomialCount(bounds), REMEMBERED_MONOMIALS) });
    }
    return table;
  };
}
