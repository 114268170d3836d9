// Models of the matrix products, which would otherwise make 7ᵏ calls or hold a table of rows.
import type { Context } from '../arithmetic/context.js';
import type { Matrix } from '../arithmetic/matrices/matrix.js';
import { CLASSICAL_OMEGA, STRASSEN_OMEGA } from '../arithmetic/matrices/strassen.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { type Transform, interpolateValues } from '../arithmetic/transforms/transform.js';
import type { ModelRun } from './model-run.js';
import { type Lot, merged } from './ranges.js';
import { SizeStaircase } from './size-matrix.js';

/** The shape of a staircase matrix. */
export interface Stairs {
  readonly rows: number;
  /** The rows of the matrix that it multiplies. */
  readonly depth: number;
  readonly entries: number;
  /** The lengths of its rows, from the top down. Only Strassen's product asks for them. */
  lengths(): readonly Lot[];
}

export function stairsOf(lengths: readonly Lot[], depth: number): Stairs {
  const { rows, entries } = totals(lengths);
  return { rows, depth, entries, lengths: () => lengths };
}

function totals(lengths: readonly Lot[]): { rows: number; entries: number } {
  return {
    rows: lengths.reduce((sum, { count }) => sum + count, 0),
    entries: lengths.reduce((sum, { size, count }) => sum + size * count, 0),
  };
}

function classical<E>(ring: Ring<E>, rows: number, depth: number, columns: number): void {
  const [out, a, b] = [
    ring.matrix(rows, columns),
    ring.matrix(1, rows * depth),
    ring.matrix(depth, columns),
  ];
  ring.multiplyStaircase(out, new SizeStaircase(rows, a.size), a, b);
}

/** The model of `ring.addEach`, or `subEach`, on that many entries. */
export function modelSums<E>(ring: Ring<E>, entries: number): void {
  const a = ring.matrix(1, entries);
  ring.addEach(a, a, a);
}

/** The model of `ring.mulEach` on that many entries. */
export function modelProducts<E>(ring: Ring<E>, entries: number): void {
  const a = ring.matrix(1, entries);
  ring.mulEach(a, a, a);
}

/** That many products, and as many sums. */
export function modelMultiplyAdds<E>(ring: Ring<E>, entries: number): void {
  modelProducts(ring, entries);
  modelSums(ring, entries);
}

/** The model of `multiplyMatrices`, for rows × depth by depth × columns. */
export function modelMatrixProduct<E>(
  run: ModelRun,
  context: Context<E>,
  [rows, depth, columns]: readonly number[],
): void {
  const { ring } = context;
  if (Math.min(rows, depth, columns) <= context.strassenLeaf) {
    context.onMatrixProduct?.(CLASSICAL_OMEGA);
    return classical(ring, rows, depth, columns);
  }
  context.onMatrixProduct?.(STRASSEN_OMEGA);
  const [r, d, c] = [rows, depth, columns].map((side) => Math.floor(side / 2));
  run.repeat(7, () => modelMatrixProduct(run, context, [r, d, c]));
  modelSums(ring, 4 * r * d + 4 * d * c + 7 * r * c);
  if (2 * d < depth) {
    classical(ring, 2 * r, 1, 2 * c);
    modelSums(ring, 4 * r * c);
  }
  classical(ring, 2 * r, depth, columns - 2 * c);
  classical(ring, rows - 2 * r, depth, columns);
}

/** The model of `multiplyStaircase`, by a matrix of that many columns. */
export function modelStaircaseProduct<E>(
  run: ModelRun,
  context: Context<E>,
  stairs: Stairs,
  columns: number,
): void {
  const { ring, strassenLeaf } = context;
  const entries = ring.matrix(1, stairs.entries);
  const classically = (rows: number, shape: SizeStaircase, depth: number): void => {
    context.onMatrixProduct?.(CLASSICAL_OMEGA);
    ring.multiplyStaircase(ring.matrix(rows, columns), shape, entries, ring.matrix(depth, columns));
  };
  const cut = (lengths: readonly Lot[], depth: number): void => {
    const { rows, entries: held } = totals(lengths);
    const sizes = lengths.map(({ size }) => size);
    const [full, longest] = [Math.min(...sizes), Math.max(...sizes)];
    if (Math.min(rows, longest, columns) <= strassenLeaf) {
      const filled = totals(lengths.filter(({ size }) => size > 0)).rows;
      return classically(rows, new SizeStaircase(filled, held), depth);
    }
    if (2 * full < longest) {
      for (const half of halves(lengths, Math.ceil(rows / 2))) cut(half, depth);
      return;
    }
    modelMatrixProduct(run, context, [rows, full, columns]);
    const longer = lengths.slice(0, sizes.findLastIndex((size) => size > full) + 1);
    if (longer.length === 0) return;
    cut(
      longer.map(({ size, count }) => ({ size: size - full, count })),
      depth - full,
    );
    modelSums(ring, totals(longer).rows * columns);
  };
  if (Math.min(stairs.rows, stairs.depth, columns) > strassenLeaf)
    cut(stairs.lengths(), stairs.depth);
  else classically(stairs.rows, new SizeStaircase(stairs.rows, stairs.entries), stairs.depth);
}

function halves(lengths: readonly Lot[], upperRows: number): Lot[][] {
  let left = upperRows;
  const upper = lengths.map(({ size, count }) => {
    const taken = Math.min(count, left);
    left -= taken;
    return { size, count: taken };
  });
  const lower = lengths.map(({ size, count }, i) => ({ size, count: count - upper[i].count }));
  return [merged(upper), merged(lower)];
}

/** The model of `multiplyPolynomialMatrices`. Like it, this leaves out the forward transforms. */
export function modelPolynomialMatrixProduct<E>(
  run: ModelRun,
  context: Context<E>,
  transform: Transform<E>,
  out: Matrix<E>,
  stairs: Stairs,
): void {
  const width = out.columns / stairs.rows;
  interpolateValues(transform, out, 0, (ring) =>
    run.repeat(transform.points, () =>
      modelStaircaseProduct(run, { ...context, ring }, stairs, width),
    ),
  );
}
