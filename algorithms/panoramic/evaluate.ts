// Panoramic evaluation. The strategies differ only in what they do at a split.
import { Run } from '../run.js';
import type { Algebra, Policy } from './algebra.js';
import { Execution, type Task } from './execution.js';
import { type DetailedCost, type Panorama, type SplitNode, nodesOf } from './panorama.js';
import { Handle, type Program, type Rows } from './program.js';

export interface Strategy extends Policy {
  /**
   * `abort` restarts on every part. `note` goes on in the principal branch, and restarts on the others
   * after the run. `fork` goes on in the principal branch, and resumes the others at the split.
   */
  readonly atSplit: 'abort' | 'note' | 'fork';
  /** Whether the inputs reach the branches by a remainder tree, as against one by one. */
  readonly sharesProjections: boolean;
}

/** Algorithm 3.2. Every noted branch has at most half the degree, so restarts nest log₂ d deep. */
export const DIRECTED: Omit<Strategy, 'leaf'> = {
  atSplit: 'note',
  sharesProjections: true,
  followsZero: (zeroDegree, nonzeroDegree) => zeroDegree >= nonzeroDegree,
};

export interface Setting {
  readonly run?: Run;
  /** For programs that ask for it. */
  readonly characteristic?: bigint;
}

/** The input's elements lie in `algebra`. */
export function evaluatePanoramically<E>(
  strategy: Strategy,
  algebra: Algebra<E>,
  program: Program,
  input: Rows<E>,
  { run = new Run(), characteristic }: Setting = {},
): Panorama<E> {
  const root: SplitNode<E> = { algebra, isPrincipal: true, depth: 0, children: [], output: null };
  const cost: DetailedCost = {
    inputs: 0,
    outputs: 0,
    sums: 0,
    products: 0,
    tests: 0,
    steps: 0,
    splits: 0,
    depth: 0,
  };
  const tasks: Task<E>[] = [
    { node: root, input: input.map((row) => row.map((a) => new Handle(a, algebra))), tape: [] },
  ];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    cost.depth = Math.max(cost.depth, task.node.depth);
    new Execution(strategy, task, { run, cost, tasks }).perform(program, characteristic);
  }
  return { root, branches: nodesOf(root).filter((node) => node.parts === undefined), cost };
}
