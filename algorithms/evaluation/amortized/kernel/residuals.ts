// The values of a new basis at conditions that it has not met yet: column k becomes U(aₖ)·vₖ, where U
// is the transition. As in Lemma 3.3 of Faster multi-point evaluation over any field, the values are
// interpolated on blocks of distinct nodes, so that one product of polynomial matrices does the work.
import type { Context } from '../../../arithmetic/context.js';
import { ceilPowerOfTwo, evenRanges } from '../../../arithmetic/integers.js';
import { withScratch } from '../../../arithmetic/kernels/heap.js';
import { invertEach } from '../../../arithmetic/matrices/entrywise.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import { tiled } from '../../../arithmetic/matrices/rows.js';
import { multiplyMatrices } from '../../../arithmetic/matrices/strassen.js';
import { divisor } from '../../../arithmetic/polynomials/division.js';
import { interpolator } from '../../../arithmetic/polynomials/interpolation.js';
import { polynomialMatrixProduct } from '../../../arithmetic/polynomials/matrix-product.js';
import { subproductTree } from '../../../arithmetic/polynomials/subproduct-tree.js';
import { evaluateOnTree } from '../../../arithmetic/polynomials/tree-evaluation.js';
import type { Ring } from '../../../arithmetic/rings/ring.js';
import type { Conditions, Transition } from './interpolants.js';

/** Horner's rule on the matrix takes 2·length operations an entry and node, the blocks about 5. */
const DIRECT_ENTRIES: number = 3;
/** With few columns the interpolation dominates, and the blocks gain only past this length × columns. */
const DIRECT_SIZE: number = 64;
/** Up to this many nodes in a block, Newton's and Horner's quadratic rules beat a subproduct tree. */
const QUADRATIC_BLOCK: number = 96;
const TILE_NODES: number = 256;

/** Polynomials on blocks of nodes. A matrix has a piece for each row of values, with a column for each block. */
interface BlockArithmetic<E> {
  /** In place. */
  interpolate(values: Matrix<E>): void;
  evaluate(out: Matrix<E>, polynomials: Matrix<E>): void;
}

export function isDirect<E>({ leaf }: Context<E>, length: number, columns: number): boolean {
  return leaf > 0 && (length <= DIRECT_ENTRIES || length * columns <= DIRECT_SIZE);
}

/** The blocks fill the transform that the product by entries of this length needs. */
export function largestBlock(length: number): number {
  return ceilPowerOfTwo(Math.ceil(1.5 * length)) - length + 1;
}

export function isQuadratic<E>({ leaf }: Context<E>, block: number): boolean {
  return leaf > 0 && block <= QUADRATIC_BLOCK;
}

export function transformedValues<E>(
  context: Context<E>,
  transition: Transition<E>,
  conditions: Conditions<E>,
): Matrix<E> {
  const { ring } = context;
  const [{ values }, { columns, entries }] = [conditions, transition];
  const out = ring.matrix(values.rows, values.columns);
  const method = isDirect(context, entries.rows, columns) ? byHorner : byBlocks;
  withScratch(() => method(context, out, transition, conditions));
  ring.addEach(out.rowRange(columns), out.rowRange(columns), values.rowRange(columns));
  return out;
}

function byHorner<E>(
  context: Context<E>,
  out: Matrix<E>,
  { columns, entries }: Transition<E>,
  { nodes, values }: Conditions<E>,
): void {
  const { ring } = context;
  const stacked = ring.copyOf(entries).reshape(entries.rows * out.rows, columns);
  for (const { from, to } of evenRanges(out.columns, TILE_NODES)) {
    withScratch(() => {
      const [products, sums] = [
        ring.matrix(stacked.rows, to - from),
        ring.matrix(out.rows, to - from),
      ];
      multiplyMatrices(
        context,
        products,
        stacked,
        values.rowRange(0, columns).columnRange(from, to),
      );
      const at = tiled(ring, nodes.columnRange(from, to), out.rows);
      ring.horner(
        sums.flat(),
        products.reshape(entries.rows, sums.size),
        Int32Array.of(0, entries.rows),
        at,
      );
      out.columnRange(from, to).copyFrom(sums);
    });
  }
}

/** Node k goes to block k mod `blocks`. Equal nodes stand together, so they land in different blocks. */
function byBlocks<E>(
  context: Context<E>,
  out: Matrix<E>,
  { columns, entries }: Transition<E>,
  { nodes, labels, values }: Conditions<E>,
): void {
  const { ring } = context;
  const [length, N] = [entries.rows, nodes.columns];
  const blocks = Math.max(Math.ceil(N / largestBlock(length)), longestRun(labels));
  const size = Math.ceil(N / blocks);
  /** Runs `copy` on each place in the blocks: its values by rows, and its row of the batch. */
  const pair = (
    matrix: Matrix<E>,
    batch: Matrix<E>,
    copy: (a: Matrix<E>, b: Matrix<E>) => unknown,
  ): void => {
    for (let place = 0; place < size; place++) {
      const own = matrix.columnRange(place * blocks, Math.min(N, (place + 1) * blocks));
      copy(own, batch.row(place).reshape(matrix.rows, blocks).columnRange(0, own.columns));
    }
  };
  const inBlocks = (matrix: Matrix<E>): Matrix<E> => {
    const batch = ring.zeros(size, matrix.rows * blocks);
    pair(matrix, batch, (own, laidOut) => laidOut.copyFrom(own));
    return batch;
  };
  const counts = Array.from({ length: blocks }, (_, block) => Math.ceil((N - block) / blocks));
  const arithmetic = isQuadratic(context, size)
    ? quadraticRules(ring, inBlocks(nodes), counts)
    : onTrees(context, inBlocks(nodes), counts, length + size - 1);

  const interpolants = inBlocks(values.rowRange(0, columns));
  arithmetic.interpolate(interpolants);
  const products = ring.matrix(length + size - 1, out.rows * blocks);
  polynomialMatrixProduct(context, products, entries, interpolants, columns);
  const results = ring.matrix(size, products.columns);
  arithmetic.evaluate(results, products);
  pair(out, results, (own, laidOut) => own.copyFrom(laidOut));
}

function longestRun(labels: Int32Array): number {
  let [longest, start] = [0, 0];
  labels.forEach((label, at) => {
    if (label !== labels[start]) start = at;
    longest = Math.max(longest, at - start + 1);
  });
  return longest;
}

function quadraticRules<E>(
  ring: Ring<E>,
  nodes: Matrix<E>,
  counts: readonly number[],
): BlockArithmetic<E> {
  const [size, blocks] = [nodes.rows, nodes.columns];
  const full = counts.lastIndexOf(size) + 1;
  return {
    interpolate: (values) => {
      const copies = values.columns / blocks;
      for (let step = 1; step < size; step++) {
        withScratch(() => {
          const [gaps, rises] = [
            ring.matrix(size - step, blocks),
            ring.matrix(size - step, values.columns),
          ];
          ring.subEach(gaps, nodes.rowRange(step), nodes.rowRange(0, size - step));
          // Any last divided difference suits a block that lacks its last node.
          gaps
            .row(gaps.rows - 1)
            .columnRange(full)
            .fill(ring.one);
          invertEach(ring, gaps);
          ring.subEach(rises, values.rowRange(step), values.rowRange(step - 1, size - 1));
          ring.mulEach(values.rowRange(step), rises, tiled(ring, gaps, copies));
        });
      }
      for (let step = size - 2; step >= 0; step--) {
        withScratch(() => {
          const [low, terms] = [
            values.rowRange(step, size - 1),
            ring.matrix(size - 1 - step, values.columns),
          ];
          ring.mulEach(
            terms,
            values.rowRange(step + 1),
            tiled(ring, nodes.row(step), copies).repeatRow(terms.rows),
          );
          ring.subEach(low, low, terms);
        });
      }
    },
    evaluate: (out, polynomials) => {
      const [at, whole] = [
        tiled(ring, nodes, out.columns / blocks),
        Int32Array.of(0, polynomials.rows),
      ];
      for (let place = 0; place < size; place++)
        ring.horner(out.row(place), polynomials, whole, at.row(place));
    },
  };
}

function onTrees<E>(
  context: Context<E>,
  nodes: Matrix<E>,
  counts: readonly number[],
  length: number,
): BlockArithmetic<E> {
  const tree = subproductTree(context, nodes);
  const { reciprocal } = divisor(context, tree.vanishing, length);
  const interpolate = interpolator(context, tree, reciprocal, counts);
  const byRow = (out: Matrix<E>, input: Matrix<E>, work: (batch: Matrix<E>) => Matrix<E>): void => {
    for (let row = 0; row < out.columns / counts.length; row++)
      withScratch(() =>
        out.piece(row, counts.length).copyFrom(work(input.piece(row, counts.length))),
      );
  };
  return {
    interpolate: (values) => byRow(values, values, interpolate),
    evaluate: (out, polynomials) =>
      byRow(out, polynomials, (batch) => evaluateOnTree(context, tree, reciprocal, batch)),
  };
}
