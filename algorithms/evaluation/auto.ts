// Runs the algorithm that a rough model of time expects to be fastest, and reports its choice.
import { ceilPowerOfTwo } from '../arithmetic/integers.js';
import { monomialCount } from '../arithmetic/multivariate/bounds.js';
import { windowShape } from '../arithmetic/transforms/transform.js';
import { modelPlan } from '../model/predict.js';
import { ARITHMETIC_PARAMETERS, resolveSettings } from '../parameters.js';
import type { Run } from '../run.js';
import type { EvaluationAlgorithm, Instance } from './algorithm.js';
import { brentKung } from './brent-kung.js';
import { denseBytes } from '../memory.js';
import { naive } from './naive.js';
import { babyStepSizes, blockLimit, footprint } from './nusken-ziegler/sizes.js';
import { nzProbabilistic } from './nusken-ziegler/variants.js';
import { remainderTree } from './remainder-tree.js';

// The costs below are times in units of one multiply-add inside a word-size matrix product, rounded
// from timings of both sides of each crossover. They rank the algorithms, and are never reported.
const HORNER_STEP: number = 1.2;
/** In any other ring a sum of products is reduced once, and Horner's rule reduces at every step. */
const WIDE_HORNER_STEP: number = 5;
const SPARSE_FACTOR: number = 3;
/** Computing a monomial's value at a point, or moving a coefficient into the matrix. */
const PASS: number = 4;
const BUTTERFLY: number = 1.7;
/** A call of a kernel, with its views and checks. */
const CALL: number = 1000;

export const auto: EvaluationAlgorithm = {
  problem: 'evaluation',
  name: 'auto',
  summary: 'the algorithm that is expected to be fastest; it says which',
  source: 'a rough model of time',
  needs: 'any ring',
  parameters: ARITHMETIC_PARAMETERS,
  curve: () => undefined,
  applies: () => true,
  plan: (instance, settings, run) => {
    const choice = choose(instance, run);
    return choice.plan(instance, resolveSettings(choice.parameters, settings), run);
  },
  model: (instance, settings, run) => modelPlan(choose(instance, run), instance, settings, run),
};

function choose<E>(instance: Instance<E>, run: Run): EvaluationAlgorithm {
  const [choice] = candidates(instance, run).reduce((a, b) => (b[1] < a[1] ? b : a));
  run.details.chose = choice.name;
  return choice;
}

function candidates<E>(instance: Instance<E>, run: Run): [EvaluationAlgorithm, number][] {
  const { ring, bounds, points } = instance;
  const [variables, support] = [bounds.partial.length, monomialCount(bounds)];
  const terms = instance.terms ?? support;
  const step = ring.productCost === 1 || ring.size === undefined ? HORNER_STEP : WIDE_HORNER_STEP;
  const perPoint = step * (terms < support ? terms * variables * SPARSE_FACTOR : support);
  // The kernel takes as long for one point as for a few.
  const costs: [EvaluationAlgorithm, number][] = [
    [naive, Math.max(points, 16) * perPoint * ring.productCost],
  ];
  if (8 * denseBytes(ring, bounds) > run.memoryBytes) return costs;

  const monomials = 3 * Math.sqrt(support);
  costs.push([
    brentKung,
    (points * (support + PASS * monomials) + PASS * support) * ring.productCost + CALL * monomials,
  ]);
  // Over QQ the numbers inside the trees grow far longer than the values.
  if (ring.size === undefined) return costs;
  if (variables === 1) costs.push([remainderTree, treeCost(instance, bounds.total + 1)]);
  else costs.push([nzProbabilistic, nuskenZieglerCost(instance, run)]);
  return costs;
}

/** The cost of one transform of a polynomial with this many coefficients, in all its channels. */
function transformCost<E>({ ring }: Instance<E>, length: number): number {
  const { channels, points } = ring.transform(windowShape(length, 1));
  return (channels.length * points * BUTTERFLY * Math.log2(2 * points)) / 2;
}

function treeCost<E>(instance: Instance<E>, length: number): number {
  const size = Math.max(1, Math.min(instance.points, ceilPowerOfTwo(length - 1)));
  const levels = Math.log2(2 * size);
  const perSet =
    8 * levels * transformCost(instance, size) + 8 * transformCost(instance, 2 * length);
  return Math.ceil(instance.points / size) * perSet + 50 * levels * CALL;
}

function nuskenZieglerCost<E>(instance: Instance<E>, run: Run): number {
  const { ring, bounds, points } = instance;
  const size = blockLimit(bounds);
  // It must not fail for want of a separating form, or of memory after the worst shear.
  if ((ring.size ?? 0) <= points * size || nzProbabilistic.applies(instance) !== true)
    return Infinity;
  const { babies, giants, sharedBytes } = footprint(
    ring,
    bounds,
    babyStepSizes(bounds, points),
    size,
  );
  if (sharedBytes * 2 ** (bounds.partial.length + 1) > run.memoryBytes) return Infinity;

  const entries = monomialCount({ total: bounds.total, partial: bounds.partial.slice(1) });
  const { channels, points: length } = ring.transform(windowShape(size + 1, size));
  const product = transformCost(instance, 2 * size);
  const perBlock = 1.2 * entries * length * channels.length + (6 * babies + 11 * giants) * product;
  const shared = entries * product + 20 * (babies + giants) * CALL;
  return Math.ceil(points / size) * perBlock + 2 * treeCost(instance, size) + shared;
}
