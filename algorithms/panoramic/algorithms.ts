// The five strategies of panoramic evaluation, as entries of the registry.
import type { Algorithm, Variant } from '../algorithm.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import type { ModelRun } from '../model/model-run.js';
import { modelWorkload } from '../model/panoramic/workloads.js';
import {
  POLYNOMIAL_PARAMETERS,
  type Parameter,
  type Settings,
  resolveSettings,
} from '../parameters.js';
import type { Run } from '../run.js';
import { DIRECTED, type Strategy } from './evaluate.js';

export interface PanoramicAlgorithm extends Algorithm {
  readonly problem: 'panoramic';
  strategy(settings: Settings, run: Run): Omit<Strategy, 'leaf'>;
  /** Its cost model, over a stand-in for the field. */
  readonly model?: <E>(
    strategy: Strategy,
    field: Ring<E>,
    task: WorkloadSize,
    run: ModelRun,
  ) => void;
}

/** One of the programs that sweeps run, over its tower of this degree. */
export interface WorkloadSize {
  readonly workload: string;
  readonly degree: number;
}

const PAPER: string = 'van der Hoeven and Lecerf, Directed evaluation';

const FIRST: Parameter = {
  key: 'first',
  description: 'the branch that dynamic evaluation goes on in',
  default: 'zero',
  words: ['zero', 'nonzero'],
};

const DELTA: Parameter = {
  key: 'delta',
  description:
    'levels are grouped while their degree stays below this; auto is 2^⌈√(2·log₂ d)⌉ + 1',
  default: 'auto',
  words: ['auto'],
  least: 1,
};

const COMMON: Pick<PanoramicAlgorithm, 'problem' | 'needs' | 'parameters' | 'curve' | 'model'> = {
  problem: 'panoramic',
  needs: 'a separable tower over a field, or Z/r for a squarefree r',
  parameters: POLYNOMIAL_PARAMETERS,
  // The exponent is that of the program as much as of the strategy.
  curve: () => undefined,
  model: modelWorkload,
};

function dynamicAt(
  atSplit: Strategy['atSplit'],
): Pick<PanoramicAlgorithm, 'parameters' | 'strategy'> {
  return {
    parameters: [...POLYNOMIAL_PARAMETERS, FIRST],
    strategy: ({ first }) => ({
      atSplit,
      sharesProjections: false,
      followsZero: () => first === 'zero',
    }),
  };
}

export const PANORAMIC_ALGORITHMS: readonly PanoramicAlgorithm[] = [
  {
    ...COMMON,
    name: 'naive-panoramic',
    summary: 'abort at a split, and restart on every part',
    source: `${PAPER}, Algorithm 3.1`,
    strategy: () => ({ atSplit: 'abort', sharesProjections: false, followsZero: () => true }),
  },
  {
    ...COMMON,
    ...dynamicAt('note'),
    name: 'dynamic',
    summary: 'go on in one part whatever its degree, and restart on the others',
    source: `${PAPER}, section 4.3.1`,
  },
  {
    ...COMMON,
    ...dynamicAt('fork'),
    name: 'dynamic-continuation',
    summary: 'every part resumes at the split, by replay',
    source: `${PAPER}, section 4.3.2`,
  },
  {
    ...COMMON,
    name: 'directed',
    summary: 'go on in the larger part, and reach the others by a remainder tree',
    source: `${PAPER}, Algorithms 3.2 and 5.1, Theorems 4.2 and 5.5`,
    strategy: () => DIRECTED,
  },
  {
    ...COMMON,
    name: 'directed-accelerated',
    summary: 'directed, with products in a tower of few levels',
    source: `${PAPER}, Algorithm 7.1 and Theorem 7.10`,
    needs: 'a separable tower over a field; more than δ(δ − 1)/2 elements always serve',
    parameters: [...POLYNOMIAL_PARAMETERS, DELTA],
    strategy: ({ delta }, run) => ({
      ...DIRECTED,
      acceleration: { delta: delta === 'auto' ? undefined : Number(delta), run },
    }),
  },
];

export function strategyOf(
  { algorithm, settings = {} }: Variant<PanoramicAlgorithm>,
  run: Run,
): Strategy {
  const resolved = resolveSettings(algorithm.parameters, settings);
  return { ...algorithm.strategy(resolved, run), leaf: Number(resolved.leaf) };
}
