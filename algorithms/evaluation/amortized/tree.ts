// Algorithm 6.1 of Amortized multi-point evaluation of multivariate polynomials: quasi-reduce by the
// heterogeneous basis of the points, and pass the remainder to both halves of them.
//
// Nodes whose inputs have one support, and whose bases have the same leading monomials, go through the
// same steps. They advance together, one in each column. For generic points that is a whole level.
import type { Range } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { gatherColumns, gatherRows } from '../../arithmetic/matrices/rows.js';
import type { Run } from '../../run.js';
import { fitsTrace, reductionFor, traceFor } from './basis.js';
import { type Descent, type Node, prepareLeaves } from './leaves.js';
import { type QuasiReduction, type ReductionMethod } from './reduction/quasi-reduction.js';
import type { Trace } from './reduction/trace.js';
import { type KernelMethod, SimplestElements } from './simplest.js';
import type { Exponents } from './weights.js';

export interface TreeMethod<E> {
  readonly kernel: KernelMethod<E>;
  readonly reduction: ReductionMethod<E>;
  /** The most points that are evaluated directly. */
  readonly leaf: number;
  readonly run: Run;
  heldBytes(): number;
}

/** D bounds Π (eᵢ + 1) on the support, and the number of points in a node. */
export function prepareNodes<E>(
  method: TreeMethod<E>,
  points: Matrix<E>,
  nodes: readonly Node[],
  support: readonly Exponents[],
  D: number,
): Descent<E> {
  const isLeaf = ({ from, to }: Node): boolean => to - from <= method.leaf;
  const descents = [
    prepareLeaves(method.reduction.context.ring, method.run, points, nodes.filter(isLeaf), support),
  ];
  let waiting = nodes
    .filter((node) => !isLeaf(node))
    .map((node) => ({
      ...node,
      basis: new SimplestElements(method.kernel, points.columnRange(node.from, node.to)),
    }));
  while (waiting.length > 0) {
    const [first] = waiting;
    const trace = method.run.part('simplest-elements', () => traceFor(first.basis, support, D));
    const isAlike = method.run.part('simplest-elements', () =>
      waiting.map(
        (node) =>
          node === first || (sizeOf(node) === sizeOf(first) && fitsTrace(node.basis, trace)),
      ),
    );
    descents.push(
      prepareAlike(
        method,
        points,
        waiting.filter((_, i) => isAlike[i]),
        trace,
      ),
    );
    waiting = waiting.filter((_, i) => !isAlike[i]);
  }
  return inTurn(descents);
}

function prepareAlike<E>(
  method: TreeMethod<E>,
  points: Matrix<E>,
  nodes: readonly (Node & { basis: SimplestElements<E> })[],
  trace: Trace,
): Descent<E> {
  const { run, reduction } = method;
  const reduce = run.part('transforms', () =>
    reductionFor(
      reduction,
      trace,
      nodes.map(({ basis }) => basis),
    ),
  );
  run.tally('elements', nodes.length * trace.reducers.length);

  const halves = nodes.flatMap(({ from, to }, column): Node[] => {
    const middle = (from + to) >>> 1;
    return [
      { from, to: middle, column },
      { from: middle, to, column },
    ];
  });
  const support = Array.from(trace.remainder, (slot) => trace.monomials.at(slot));
  const below = prepareNodes(
    method,
    points,
    halves,
    support,
    remainderBound(points.rows, sizeOf(nodes[0])),
  );
  return descent(
    method,
    Int32Array.from(nodes, ({ column }) => column),
    reduce,
    trace.remainder,
    below,
  );
}

/** Apart from `prepareAlike`, so that its closure keeps neither the trace nor the untransformed bases. */
function descent<E>(
  { run, reduction }: TreeMethod<E>,
  columns: Int32Array,
  reduce: QuasiReduction<E>,
  remainder: Int32Array,
  below: Descent<E>,
): Descent<E> {
  const { ring } = reduction.context;
  return (out, input) =>
    withScratch(() => {
      const remainders = ring.matrix(remainder.length, columns.length);
      run.part('quasi-reduction', () =>
        withScratch(() =>
          remainders.copyFrom(
            gatherRows(ring, reduce(gatherColumns(ring, input, columns)), remainder),
          ),
        ),
      );
      below(out, remainders);
    });
}

function inTurn<E>(descents: readonly Descent<E>[]): Descent<E> {
  return (out, input) => descents.forEach((descend) => descend(out, input));
}

function sizeOf({ from, to }: Range): number {
  return to - from;
}

/** Every monomial of a remainder at m points has Π (eᵢ + 1) ≤ 4ⁿ·n!·(m + 1). */
export function remainderBound(n: number, m: number): number {
  return n === 0 ? m + 1 : 4 * n * remainderBound(n - 1, m);
}
