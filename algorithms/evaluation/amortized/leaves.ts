// Direct evaluation at the points of a leaf, by nested Horner on the hull of the remainder's support.
import type { Range } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { gatherColumns, gatherRows } from '../../arithmetic/matrices/rows.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { Run } from '../../run.js';
import type { Exponents } from './weights.js';

/** A range of points, and the column of the input that holds its polynomial. */
export interface Node extends Range {
  readonly column: number;
}

/** Writes the values at the points of some nodes. The input has a row for each monomial of their support. */
export type Descent<E> = (out: Matrix<E>, input: Matrix<E>) => void;

export function prepareLeaves<E>(
  ring: Ring<E>,
  run: Run,
  points: Matrix<E>,
  leaves: readonly Node[],
  support: readonly Exponents[],
): Descent<E> {
  if (leaves.length === 0) return () => undefined;
  const { offsets, members } = hullOf(support);
  const evaluate = (out: Matrix<E>, input: Matrix<E>, { from, to, column }: Node): void => {
    let partial = gatherRows(ring, gatherColumns(ring, input, Int32Array.of(column)), members);
    offsets.forEach((segments, variable) => {
      const next = ring.matrix(segments.length - 1, to - from);
      ring.horner(next, partial, segments, points.row(variable).columnRange(from, to));
      partial = next;
    });
    out.columnRange(from, to).copyFrom(partial);
  };
  return (out, input) =>
    run.part('leaves', () =>
      leaves.forEach((leaf) => withScratch(() => evaluate(out, input, leaf))),
    );
}

interface Hull {
  /** As for a `Support`. */
  readonly offsets: readonly Int32Array[];
  /** The monomial of the list at each rank, or −1. */
  readonly members: Int32Array;
}

function hullOf(monomials: readonly Exponents[]): Hull {
  const offsets: Int32Array[] = [];
  const segments = new Int32Array(monomials.length);
  let count = 1;
  for (let variable = monomials[0].length - 1; variable >= 0; variable--) {
    const starts = new Int32Array(count + 1).fill(1, 1);
    segments.forEach(
      (segment, i) =>
        (starts[segment + 1] = Math.max(starts[segment + 1], monomials[i][variable] + 1)),
    );
    for (let segment = 0; segment < count; segment++) starts[segment + 1] += starts[segment];
    segments.forEach((segment, i) => (segments[i] = starts[segment] + monomials[i][variable]));
    [offsets[variable], count] = [starts, starts[count]];
  }
  const members = new Int32Array(count).fill(-1);
  segments.forEach((rank, i) => (members[rank] = i));
  return { offsets, members };
}
