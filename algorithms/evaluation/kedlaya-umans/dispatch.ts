// Fast multivariate multi-point evaluation revisited, Algorithm 3.4 and Theorems 4.4 and 5.5. One
// variable goes to the remainder tree. Otherwise the paper chooses among naive, direct and segmented
// evaluation by thresholds that hold only asymptotically; this takes the least predicted bit cost.
import type { Variant } from '../../algorithm.js';
import { Counter } from '../../arithmetic/counter.js';
import { monomialCount } from '../../arithmetic/multivariate/bounds.js';
import { denseBytes } from '../../memory.js';
import { modelProducts, modelSums } from '../../model/matrix-products.js';
import { modelPlan } from '../../model/predict.js';
import { sizeRing } from '../../model/size-ring.js';
import { type Settings, resolveSettings } from '../../parameters.js';
import type { Run } from '../../run.js';
import type { EvaluationAlgorithm, Instance } from '../algorithm.js';
import { naive } from '../naive.js';
import { remainderTree } from '../remainder-tree.js';
import { type KuAlgorithm, PAPER, SEGMENTS } from './method.js';
import { type Option, budgetOf, cheapest } from './options.js';
import { groundOf } from './simple-form.js';
import {
  SIMPLE_NEEDS,
  kuExhaustive,
  kuExtension,
  kuMultimodular,
  overSimpleForms,
} from './table-methods.js';

export const kedlayaUmans: EvaluationAlgorithm = {
  problem: 'evaluation',
  name: 'kedlaya-umans',
  summary: "the paper's own choice of a method, a depth and a segmentation; it says which",
  source: `${PAPER}, Algorithm 3.4 and Theorems 4.4 and 5.5`,
  needs: SIMPLE_NEEDS,
  parameters: kuMultimodular.parameters.map((parameter) =>
    parameter === SEGMENTS ? { ...SEGMENTS, default: 'auto' } : parameter,
  ),
  curve: (variables) => (variables === 1 ? 'univariate' : undefined),
  applies: overSimpleForms,
  plan: (instance, given, run) => {
    const { algorithm, settings } = choose(instance, given, run);
    return algorithm.plan(instance, resolveSettings(algorithm.parameters, settings), run);
  },
  model: (instance, given, run) => {
    const { algorithm, settings } = choose(instance, given, run);
    return modelPlan(algorithm, instance, settings, run);
  },
};

/** The methods with tables that suit a ring: section 3 for Z/r, and section 4 for its quotients. */
export function tableMethodsFor(levels: number): KuAlgorithm[] {
  return levels === 0 ? [kuExhaustive, kuMultimodular] : [kuExtension];
}

type Choice = Required<Variant<EvaluationAlgorithm>>;

function choose(instance: Instance<unknown>, given: Settings, run: Run): Choice {
  const { ring, bounds } = instance;
  const budget = budgetOf(run);
  const chosen = (algorithm: EvaluationAlgorithm, settings: Settings = {}): Choice => {
    run.details.chose = algorithm.name;
    return { algorithm, settings: { ...given, ...settings } };
  };
  if (bounds.total === 0 || instance.points === 0 || denseBytes(ring, bounds) > budget)
    return chosen(naive);
  if (bounds.partial.length === 1) return chosen(remainderTree);

  const best = cheapest<Option & { algorithm: KuAlgorithm }>(
    tableMethodsFor(groundOf(ring).levels).flatMap((algorithm) =>
      algorithm.options(instance, given, budget).map((option) => ({ ...option, algorithm })),
    ),
    budget,
  );
  return best && best.bitCost < naiveBitCost(instance)
    ? chosen(best.algorithm, best.settings)
    : chosen(naive);
}

/** A step of Horner's rule, on stand-ins, for each term at each point. */
function naiveBitCost({ ring, bounds, points, terms }: Instance<unknown>): number {
  const counter = new Counter();
  const standIn = sizeRing(ring, counter);
  modelProducts(standIn, points);
  modelSums(standIn, points);
  return counter.bitCost * ((terms ?? monomialCount(bounds)) - 1);
}
