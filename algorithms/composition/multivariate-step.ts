// The free choices of Algorithm 6.1: the number of variables, and the method that evaluates in them.
import { greatestCommonDivisor } from '../arithmetic/integers.js';
import { degreeBounds, sum } from '../arithmetic/multivariate/bounds.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { NotApplicableError } from '../errors.js';
import type { EvaluationAlgorithm } from '../evaluation/algorithm.js';
import { AMORTIZED_ALGORITHMS } from '../evaluation/amortized/algorithms.js';
import { brentKung } from '../evaluation/brent-kung.js';
import { tableMethodsFor } from '../evaluation/kedlaya-umans/dispatch.js';
import { DEPTH, type KuAlgorithm, TABLE_LEAF } from '../evaluation/kedlaya-umans/method.js';
import {
  type Option,
  budgetOf,
  segmentCounts,
  settle,
} from '../evaluation/kedlaya-umans/options.js';
import { type Segmentation, segmentation } from '../evaluation/kedlaya-umans/segmentation.js';
import { groundOf } from '../evaluation/kedlaya-umans/simple-form.js';
import { kuSmallCharacteristic } from '../evaluation/kedlaya-umans/small-characteristic.js';
import {
  kuExhaustive,
  kuExtension,
  kuMultimodular,
} from '../evaluation/kedlaya-umans/table-methods.js';
import { naive } from '../evaluation/naive.js';
import { nzDeterministic, nzProbabilistic } from '../evaluation/nusken-ziegler/variants.js';
import { sizeQuotient, sizeRing } from '../model/size-ring.js';
import {
  ARITHMETIC_PARAMETERS,
  type Parameter,
  type Settings,
  resolveSettings,
} from '../parameters.js';
import type { Run } from '../run.js';

const OWN: readonly KuAlgorithm[] = [
  kuExhaustive,
  kuMultimodular,
  kuExtension,
  kuSmallCharacteristic,
];
const METHODS: readonly EvaluationAlgorithm[] = [
  ...OWN,
  naive,
  brentKung,
  nzDeterministic,
  nzProbabilistic,
  ...AMORTIZED_ALGORITHMS,
];

export const STEP_PARAMETERS: readonly Parameter[] = [
  ...ARITHMETIC_PARAMETERS,
  {
    key: 'variables',
    description: 'f is segmented into this many variables; auto is the cheapest of 2 or more',
    default: 'auto',
    words: ['auto'],
    least: 1,
  },
  {
    key: 'multivariate',
    description:
      'the algorithm that evaluates the segmented f; auto is the cheapest ku-… that fits',
    default: 'auto',
    words: ['auto', ...METHODS.map(({ name }) => name)],
  },
  DEPTH,
  TABLE_LEAF,
];

export interface Layout {
  readonly cut: Segmentation;
  /** E, the number of points. */
  readonly points: number;
  /** The degree of the extension that has so many elements. */
  readonly extension: number;
}

export interface MultivariateStep extends Layout {
  readonly algorithm: EvaluationAlgorithm;
  readonly settings: Settings;
}

/** For an f of `length` coefficients and an h of this degree, over a finite field. */
export function multivariateStep(
  field: Ring<unknown>,
  length: number,
  degree: number,
  given: Settings,
  run: Run,
): MultivariateStep {
  const { base, degree: k, levels } = groundOf(field);
  const layoutsFor = (variables: string): Layout[] =>
    segmentCounts(variables, degreeBounds([length - 1]), 2).map((segments) => {
      const cut = segmentation(degreeBounds([length - 1]), segments);
      const points = (degree - 1) * sum(cut.bounds.partial) + 1;
      return { cut, points, extension: extensionDegree(field.size as bigint, k, points) };
    });
  const named = METHODS.find(({ name }) => name === given.multivariate);
  if (named && !OWN.includes(named as KuAlgorithm))
    return { ...layoutsFor(given.variables)[0], algorithm: named, settings: given };

  const optionsFor = (settings: Settings): (Option & MultivariateStep)[] =>
    layoutsFor(settings.variables).flatMap((layout) => {
      const { cut, points, extension } = layout;
      const isPrime = levels === 0 && extension === 1;
      const ring: Ring<unknown> = isPrime
        ? base
        : sizeQuotient(sizeRing(base), k * extension, true);
      const instance = { ring, bounds: cut.bounds, points };
      const methods = named
        ? [named as KuAlgorithm]
        : [...tableMethodsFor(isPrime ? 0 : 1), kuSmallCharacteristic];
      return methods
        .filter((algorithm) => algorithm.applies(instance) === true)
        .flatMap((algorithm) =>
          algorithm
            .options(instance, resolveSettings(algorithm.parameters, settings), budgetOf(run))
            .map((option) => {
              const depth = option.settings.depth ?? settings.depth;
              return {
                ...layout,
                ...option,
                algorithm,
                settings: { depth, variables: String(cut.segments) },
              };
            }),
        );
    });
  const asked = optionsFor(given);
  if (asked.length === 0) {
    throw new NotApplicableError(
      `${given.multivariate} needs a prime field with an element for each of ${layoutsFor(given.variables)[0].points} points; multivariate=ku-extension takes any`,
    );
  }
  const others = (): Option[] => optionsFor({ ...given, variables: 'auto', depth: 'auto' });
  const step = settle(run, asked, others, 'no depth or number of variables fits');
  return { ...step, settings: { ...given, ...step.settings } };
}

/** The least degree, prime to k, of an extension of GF(q) with that many elements. */
function extensionDegree(q: bigint, k: number, elements: number): number {
  let degree = 1;
  while (q ** BigInt(degree) < elements || greatestCommonDivisor(BigInt(degree), BigInt(k)) > 1n)
    degree++;
  return degree;
}
