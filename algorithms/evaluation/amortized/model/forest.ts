// The cost model of the amortized algorithms, for generic points. One node stands for its level.
import { monomialCount } from '../../../arithmetic/multivariate/bounds.js';
import { modelMultiplyAdds } from '../../../model/matrix-products.js';
import { type ModelRun, NoModelError } from '../../../model/model-run.js';
import type { Settings } from '../../../parameters.js';
import type { Instance, Plan } from '../../algorithm.js';
import { type Forest, monomialsWithin } from '../blocks.js';
import { treeMethod } from '../method.js';
import { estimatedNode } from './estimated.js';
import { type NodeModel, tracedNode } from './traced.js';

/** A trace of this many terms in two variables takes some seconds. Each further variable costs four times more. */
const MOST_TRACED: number = 70_000;
/** The kernels are modelled by a power law, and the two halves of a node by one of them. */
const TRACED_TOLERANCE: number = 0.35;
/** As found against traces, in up to three variables. */
const ESTIMATED_TOLERANCE: number = 0.6;

export function modelForest<E>(
  { ring, bounds }: Instance<E>,
  forest: Forest,
  settings: Settings,
  run: ModelRun,
  mostTraced: number = MOST_TRACED,
): Plan<E> {
  const [n, terms] = [forest.bounds.partial.length, monomialCount(forest.bounds)];
  const method = treeMethod(ring, settings, run);
  const isTraced = !run.isRough && terms * 4 ** Math.max(0, n - 2) <= mostTraced;
  if (!isTraced && settings.product === 'sparse')
    throw new NoModelError('product=sparse is modelled only at sizes that can be traced');
  if (settings.cutoffs === 'off')
    throw new NoModelError('the kernels are modelled only with their cut-offs');
  run.details.supports = isTraced ? 'traced' : 'estimated';
  const root = isTraced
    ? tracedNode(run, method, monomialsWithin(forest.bounds), forest.D)
    : estimatedNode(run, method, n, terms);

  const level = (node: NodeModel, points: number, most: number): (() => void) => {
    const m = Math.round(most);
    if (m <= method.leaf) return () => run.repeat(points / m, () => node.evaluate(m));
    if (m > Number(ring.size ?? Infinity))
      throw new NoModelError(`${m} points over ${ring.name} are far from generic`);
    let remainder = node;
    const online = run.twoPhases(points / m, () => {
      const reduced = node.reduce(m);
      remainder = reduced.remainder;
      return reduced.online;
    });
    const below = level(remainder, points, most / 2);
    return () => [online, below].forEach((work) => work());
  };
  run.dependsOnData(isTraced ? TRACED_TOLERANCE : n <= 3 ? ESTIMATED_TOLERANCE : 1);
  const polynomials = n === bounds.partial.length ? 1 : bounds.partial[n] + 1;
  return {
    ...forest,
    prepare: ({ columns: points }) => {
      const online = level(root, points, points / Math.ceil(points / forest.unit));
      return () => {
        run.repeat(polynomials, online);
        if (polynomials > 1)
          run.part('horner', () => modelMultiplyAdds(ring, (polynomials - 1) * points));
      };
    },
  };
}
