// A basis of interpolants in shifted weak Popov form, by divide and conquer on the conditions, with
// products of polynomial matrices above and the iterative method below. With r rows it takes
// Õ(r^(ω−1)·N) operations: Lemma 3.3 of Faster multi-point evaluation over any field.
import type { Context } from '../../../arithmetic/context.js';
import { outsideScopes, withScratch } from '../../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import { polynomialMatrixProduct } from '../../../arithmetic/polynomials/matrix-product.js';
import {
  type Conditions,
  type LeadingTerms,
  type Transition,
  conditionRange,
  corner,
} from './interpolants.js';
import { iterativeTransition } from './iterative.js';
import { transformedValues } from './residuals.js';

/** The iterative method takes up to this many conditions, for a basis of that many rows. */
export type BaseCase = (rows: number) => number;

/**
 * The basis, as transitions to be applied one after the other. They are left unmultiplied, for a
 * caller who wants a single row. `leading` ends with the leading terms of the basis.
 */
export function popovTransitions<E>(
  context: Context<E>,
  leading: LeadingTerms,
  conditions: Conditions<E>,
  baseCase: BaseCase,
): Transition<E>[] {
  const { rows, columns: N } = conditions.values;
  if (N <= baseCase(rows)) {
    const transition = iterativeTransition(context.ring, leading, conditions);
    return transition ? [transition] : [];
  }
  const [head, tail] = [
    conditionRange(conditions, 0, N >> 1),
    conditionRange(conditions, N >> 1, N),
  ];
  const parts = popovTransitions(context, leading, head, baseCase);
  if (leading.order.length === 0) return [];
  if (parts.length === 0) return popovTransitions(context, leading, tail, baseCase);
  const first = parts.reduceRight((later, earlier) => composed(context, later, earlier));
  return withScratch(() => {
    const values = transformedValues(context, first, tail);
    return [first, ...popovTransitions(context, leading, { ...tail, values }, baseCase)];
  });
}

function composed<E>(
  context: Context<E>,
  later: Transition<E>,
  earlier: Transition<E>,
): Transition<E> {
  const { ring } = context;
  const rows = later.entries.columns / later.columns;
  const columns = Math.max(later.columns, earlier.columns);
  const [lowest, highest] = [
    Math.min(later.lowest, earlier.lowest),
    Math.max(later.highest, earlier.highest),
  ];
  const length = Math.min(later.entries.rows + earlier.entries.rows - 1, highest - lowest + 1);
  const entries = outsideScopes(() => ring.matrix(length, rows * columns));
  withScratch(() => {
    const right = corner(ring, earlier, rows, columns);
    const split = later.columns * columns;
    polynomialMatrixProduct(
      context,
      entries,
      later.entries,
      right.columnRange(0, split),
      later.columns,
    );
    const untouched = entries.rowRange(0, right.rows).columnRange(split);
    ring.addEach(untouched, untouched, right.columnRange(split));
  });
  return { columns, entries, lowest, highest };
}

/** One row of the basis, with `length` coefficients in each of its `rows` places. */
export function basisRow<E>(
  context: Context<E>,
  transitions: readonly Transition<E>[],
  row: number,
  [length, rows]: readonly [number, number],
): Matrix<E> {
  const { ring } = context;
  const out = ring.zeros(length, rows);
  out.set(0, row, ring.one);
  let used = 1;
  for (const [index, { columns, entries }] of transitions.toReversed().entries()) {
    const changed = out.columnRange(0, columns);
    withScratch(() => {
      const product = ring.matrix(Math.min(length, used + entries.rows - 1), columns);
      if (index === 0) product.copyFrom(entries.rowRange(0, product.rows).piece(row, columns));
      else polynomialMatrixProduct(context, product, out.rowRange(0, used), entries, rows);
      changed.rowRange(0, (used = product.rows)).copyFrom(product);
    });
  }
  return out;
}
