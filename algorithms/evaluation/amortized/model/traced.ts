// A node of generic points, whose B_w have one term more than it has points. Its quasi-reduction is
// traced and compiled as in a run, so the online count is that of a run.
import type { ModelRun } from '../../../model/model-run.js';
import { prepareLeaves } from '../leaves.js';
import { compileReduction } from '../reduction/quasi-reduction.js';
import { traceReduction } from '../reduction/trace.js';
import { Segment } from '../segments.js';
import { ceilingFor, centralRow } from '../simplest.js';
import { type TreeMethod, remainderBound } from '../tree.js';
import type { Exponents, Weight } from '../weights.js';
import { KernelModel } from './kernel.js';

/** What the model of a level needs to know of its input. */
export interface NodeModel {
  /** Counts the precomputation at a node of m points, and gives the online work and the remainder. */
  reduce(m: number): { online: () => void; remainder: NodeModel };
  /** The direct evaluation at m points. */
  evaluate(m: number): void;
}

export function tracedNode<E>(
  run: ModelRun,
  method: TreeMethod<E>,
  support: readonly Exponents[],
  D: number,
): NodeModel {
  const [{ ring }, n] = [method.reduction.context, support[0].length];
  const sizeOf = (m: number, weight: Weight, limit: number): number => {
    const { isCentral } = method.kernel;
    const segment = new Segment(weight, Math.min(limit, ceilingFor(weight, m, isCentral)));
    const [order, degrees, ranks]: [number[], Int32Array, number[]] = [
      [],
      segment.shifts.slice(),
      [],
    ];
    let monomials = 0;
    segment.walk((row, t) => {
      if (++monomials <= m || ranks[row] !== undefined) return false;
      [degrees[row], ranks[row]] = [degrees[row] + t, monomials];
      order.push(row);
      return false;
    });
    new KernelModel(run, method.kernel).element(
      { rows: degrees.length, degrees: segment.ceiling + 1, monomials },
      m,
    );
    if (order.length === 0) return 0;
    return ranks[isCentral ? centralRow(weight, segment, { order, degrees }) : order[0]];
  };
  return {
    reduce: (m) => {
      const trace = run.part('simplest-elements', () =>
        traceReduction(
          support,
          D,
          (weight, limit) => sizeOf(m, weight, limit),
          () => undefined,
        ),
      );
      const reduce = run.part('transforms', () =>
        compileReduction(method.reduction, trace, ({ size }) => ring.matrix(size, 1)),
      );
      run.tally('elements', trace.reducers.length);
      const remainder = Array.from(trace.remainder, (slot) => trace.monomials.at(slot));
      return {
        online: () =>
          void run.part('quasi-reduction', () => reduce(ring.matrix(support.length, 1))),
        remainder: tracedNode(run, method, remainder, remainderBound(n, m)),
      };
    },
    evaluate: (m) =>
      prepareLeaves(
        ring,
        run,
        ring.matrix(n, m),
        [{ from: 0, to: m, column: 0 }],
        support,
      )(ring.matrix(1, m), ring.matrix(support.length, 1)),
  };
}
