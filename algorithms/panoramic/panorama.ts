// A panoramic value: a splitting, with one output on each part, and the tree that the splitting grew by.
import type { Algebra, Parts } from './algebra.js';
import type { Rows } from './program.js';

export interface SplitNode<E> {
  readonly algebra: Algebra<E>;
  /** Whether the run of its parent went on here, as against starting or resuming later. */
  readonly isPrincipal: boolean;
  /** How deep the restarts that lead here are nested. */
  readonly depth: number;
  /** A node that split has `parts`, and a child for each. */
  parts?: Parts<E>;
  children: SplitNode<E>[];
  /** That of a leaf. Null where the program inverts zero. */
  output: Rows<E> | null;
}

/** The work in the algebra itself, over all runs. Steps that are replayed from a tape are not in it. */
export interface DetailedCost {
  inputs: number;
  outputs: number;
  sums: number;
  products: number;
  /** Zero tests and inversions. */
  tests: number;
  /** The most steps that the program takes on one branch. */
  steps: number;
  splits: number;
  depth: number;
}

export interface Panorama<E> {
  readonly root: SplitNode<E>;
  /** The leaves, from left to right. */
  readonly branches: readonly SplitNode<E>[];
  readonly cost: DetailedCost;
}

/** Each node before its children. The tree may be as deep as the degree, so this does not recurse. */
export function nodesOf<E>(root: SplitNode<E>): SplitNode<E>[] {
  const nodes: SplitNode<E>[] = [];
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop() as SplitNode<E>;
    nodes.push(node);
    for (const child of node.children.toReversed()) stack.push(child);
  }
  return nodes;
}

/**
 * The outputs as elements of the whole algebra, by Chinese remaindering; null if one is undefined.
 * Where a branch has fewer outputs than another, the missing ones are zero.
 */
export function recombine<E>({ root }: Panorama<E>): Rows<E> | null {
  const known = new Map<SplitNode<E>, Rows<E>>();
  for (const node of nodesOf(root).reverse()) {
    const { parts, children, output } = node;
    if (parts === undefined) {
      if (output === null) return null;
      known.set(node, output);
      continue;
    }
    const outputs = children.map((child) => known.get(child) as Rows<E>);
    const longest = (length: (rows: Rows<E>) => number): { length: number } => ({
      length: outputs.reduce((most, rows) => Math.max(most, length(rows)), 0),
    });
    const entry = (i: number, j: number): E =>
      parts.recombine(
        outputs.map((rows, k) => rows[i]?.[j] ?? children[k].algebra.fromInteger(0n)),
      );
    known.set(
      node,
      Array.from(
        longest((rows) => rows.length),
        (_, i) =>
          Array.from(
            longest((rows) => rows[i]?.length ?? 0),
            (_, j) => entry(i, j),
          ),
      ),
    );
  }
  return known.get(root) as Rows<E>;
}
