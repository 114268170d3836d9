// Runs the algorithm that a fitted model of time expects to be fastest, and reports its choice.
import { modelPlan } from '../model/predict.js';
import {
  ARITHMETIC_PARAMETERS,
  type Parameter,
  type Settings,
  resolveSettings,
} from '../parameters.js';
import type { Run } from '../run.js';
import type { EvaluationAlgorithm, Instance } from './algorithm.js';
import { CANDIDATES, METHODS, expectedTime } from './auto/estimate.js';
import { type Method, sizesOf } from './auto/work.js';
import { naive } from './naive.js';

function weight(key: string, algorithm: string): Parameter {
  const description = `the time of ${algorithm}, in per cent of what the model expects beside brent-kung`;
  return { key, description, default: '100', words: [], least: 1 };
}

const NAIVE_WEIGHT: Parameter = weight('naive-weight', 'naive');

/** They fit the model to a machine. Brent–Kung is the unit, and has none. */
export const WEIGHT_PARAMETERS: Readonly<Partial<Record<Method, Parameter>>> = {
  horner: NAIVE_WEIGHT,
  terms: NAIVE_WEIGHT,
  tree: weight('tree-weight', 'remainder-tree'),
  blocks: weight('nz-weight', 'nz-probabilistic'),
};

export const auto: EvaluationAlgorithm = {
  problem: 'evaluation',
  name: 'auto',
  summary: 'the algorithm that is expected to be fastest; it says which',
  source: 'a model of time, fitted to timings',
  needs: 'any ring',
  parameters: [...ARITHMETIC_PARAMETERS, ...new Set(Object.values(WEIGHT_PARAMETERS))],
  curve: () => undefined,
  applies: () => true,
  plan: (instance, settings, run) => {
    const choice = choose(instance, settings, run);
    return choice.plan(instance, resolveSettings(choice.parameters, settings), run);
  },
  model: (instance, settings, run) =>
    modelPlan(choose(instance, settings, run), instance, settings, run),
};

function choose<E>(instance: Instance<E>, settings: Settings, run: Run): EvaluationAlgorithm {
  const sizes = sizesOf(instance);
  let [choice, least] = [naive, Infinity];
  for (const method of METHODS) {
    const [algorithm, parameter] = [CANDIDATES[method], WEIGHT_PARAMETERS[method]];
    const scale = parameter ? Number(settings[parameter.key]) / 100 : 1;
    const time = scale * expectedTime(method, sizes, run.memoryBytes, least / scale);
    if (time < least && algorithm.applies(instance) === true) [choice, least] = [algorithm, time];
  }
  run.details.chose = choice.name;
  return choice;
}
