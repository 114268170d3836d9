// Faster multi-point evaluation over any field, sections 3.5 to 3.7. The three theorems cut the points
// into blocks of different sizes, and run the tree of heterogeneous bases on each block.
import { CLASSICAL_OMEGA, STRASSEN_OMEGA } from '../../arithmetic/matrices/strassen.js';
import type { DegreeBounds } from '../../arithmetic/multivariate/bounds.js';
import { modelPlan } from '../../model/predict.js';
import type { Settings } from '../../parameters.js';
import type { Run } from '../../run.js';
import type { EvaluationAlgorithm } from '../algorithm.js';
import { naive } from '../naive.js';
import { type Forest, byLastVariable, forestOf, inBlocks, withoutLastVariable } from './blocks.js';
import { AMORTIZED_PARAMETERS } from './method.js';
import { modelForest } from './model/forest.js';

const PAPER: string = 'van der Hoeven and Lecerf, Faster multi-point evaluation over any field';

type ForestRule = (bounds: DegreeBounds, settings: Settings, run: Run) => Forest;

const theorem38: ForestRule = (bounds, _settings, run) => forestOf(bounds, Infinity, run);

const theorem39: ForestRule = (bounds, settings, run) => {
  const n = bounds.partial.length;
  const t = n / ((n - 1) * omegaOf(settings) + 1);
  return forestOf(bounds, Math.floor(power(bounds, t)), run);
};

/** With one variable there is no tree, and Horner's rule is all that is left. */
function theorem313(bounds: DegreeBounds, settings: Settings, run: Run): Forest | undefined {
  const n = bounds.partial.length;
  if (n <= 2) run.details['reduced-to'] = n === 1 ? naive.name : 'univariate-trees';
  if (n === 1) return undefined;
  const t = (n - 1) / ((n - 2) * omegaOf(settings) + 1);
  return forestOf(withoutLastVariable(bounds), Math.ceil(power(bounds, t)), run);
}

function runsInBlocks(rule: ForestRule): Pick<EvaluationAlgorithm, 'plan' | 'model'> {
  return {
    plan: (instance, settings, run) =>
      inBlocks(instance, rule(instance.bounds, settings, run), settings, run),
    model: (instance, settings, run) =>
      modelForest(instance, rule(instance.bounds, settings, run), settings, run),
  };
}

const SHARED: Pick<EvaluationAlgorithm, 'problem' | 'needs' | 'parameters' | 'applies'> = {
  problem: 'evaluation',
  needs: 'a field, of any size',
  parameters: AMORTIZED_PARAMETERS,
  // Where that is undecided it goes ahead, and an inversion that fails is the refusal.
  applies: ({ ring }) =>
    ring.isField !== false ||
    `it needs a field, and ${ring.name} is none; brent-kung takes any ring`,
};

export const amortized: EvaluationAlgorithm = {
  ...SHARED,
  name: 'amortized',
  summary: 'a tree of heterogeneous bases, with relaxed quasi-reduction',
  source: `${PAPER}, Theorem 3.8; Amortized multi-point evaluation of multivariate polynomials, Algorithm 6.1`,
  curve: () => 'amortized',
  ...runsInBlocks(theorem38),
};

export const amortizedBlocks: EvaluationAlgorithm = {
  ...SHARED,
  name: 'amortized-blocks',
  summary: 'amortized, on blocks so small that their precomputation does not dominate',
  source: `${PAPER}, Theorem 3.9`,
  curve: () => 'mu',
  ...runsInBlocks(theorem39),
};

export const amortizedHorner: EvaluationAlgorithm = {
  ...SHARED,
  name: 'amortized-horner',
  summary:
    "amortized on blocks, for the coefficients in the last variable; then Horner's rule in it",
  source: `${PAPER}, Theorem 3.13`,
  curve: (variables) => (variables === 1 ? 'naive' : variables === 2 ? 'eta-star' : 'kappa'),
  plan: (instance, settings, run) => {
    const forest = theorem313(instance.bounds, settings, run);
    return forest
      ? byLastVariable(instance, forest, settings, run)
      : naive.plan(instance, settings, run);
  },
  model: (instance, settings, run) => {
    const forest = theorem313(instance.bounds, settings, run);
    return forest
      ? modelForest(instance, forest, settings, run)
      : modelPlan(naive, instance, settings, run);
  },
};

export const AMORTIZED_ALGORITHMS: readonly EvaluationAlgorithm[] = [
  amortized,
  amortizedBlocks,
  amortizedHorner,
];

function omegaOf(settings: Settings): number {
  return settings.strassen === 'on' ? STRASSEN_OMEGA : CLASSICAL_OMEGA;
}

/** d^(n·t), where dⁿ is the product of the partial degrees. A whole number comes out whole. */
function power({ partial }: DegreeBounds, t: number): number {
  return Number(
    (partial.reduce((product, degree) => product * Math.max(1, degree), 1) ** t).toPrecision(12),
  );
}
