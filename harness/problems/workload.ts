// What a sweep needs to know of a problem.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import type { ModelRun } from '../../algorithms/model/model-run.js';
import type { Run } from '../../algorithms/run.js';
import type { RingDescription } from '../../reference/rings.js';
import type { Cell, Sample } from '../measure/cell.js';

/** The seeded instance that a cell names. Stored rows rely on it never changing. */
export interface Workload<E> {
  /** Runs the cell's algorithm, over the ring or a counting form of it. */
  run(ring: Ring<E>, run: Run): Matrix<unknown>;
  /** By the reference alone. */
  expected(): Sample;
  /** The same figures, from the algorithm's output. */
  found(output: Matrix<unknown>): Sample;
  /** The input as text, by file name. */
  files(): Record<string, string>;
  /** The command that reads those files, without its ring, seed and algorithm. */
  command(path: (name: string) => string): string[];
}

export interface Problem {
  /** The first is the default. */
  readonly families: readonly string[];
  applies<E>(ring: Ring<E>, cell: Cell): true | string;
  /** The memory that the input and the output take. */
  bytes<E>(ring: Ring<E>, cell: Cell): number;
  generate<E>(ring: Ring<E>, cell: Cell): Workload<E>;
  /** Runs the cost model of the cell's algorithm, or says why there is none. */
  predict<E>(ring: Ring<E>, cell: Cell, run: ModelRun): void;
}

/** The first figure that differs from the reference's, in words. */
export function discrepancy(found: Sample, expected: Sample): string | undefined {
  const at = expected.findIndex(([, value], index) => found[index][1] !== value);
  return at < 0
    ? undefined
    : `${expected[at][0]} gave ${found[at][1]}, and the reference gives ${expected[at][1]}`;
}

/** What a product costs the reference, where one in Z/r costs 1. */
export function referenceCost(ring: RingDescription): number {
  if (ring.kind === 'quotient') return 2 * ring.modulus.length ** 2 * referenceCost(ring.base);
  return ring.kind === 'rationals' ? 100 : 1;
}
