import { describeRing, toPlain } from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import type { Instance } from '../../algorithms/evaluation/algorithm.js';
import { evaluate } from '../../algorithms/evaluation/evaluate.js';
import { NoModelError } from '../../algorithms/model/model-run.js';
import { predictEvaluation } from '../../algorithms/model/predict.js';
import { denseTerms, valuesAt } from '../../reference/evaluation.js';
import { type Value, oracleFor, valueText } from '../../reference/rings.js';
import { FAMILIES } from '../instances/families.js';
import {
  type InstanceName,
  boundsOf,
  generateInstance,
  instanceBytes,
} from '../instances/instance.js';
import { randomStream } from '../instances/random.js';
import type { Cell, Sample } from '../measure/cell.js';
import { printColumns, printPolynomial } from '../text/print.js';
import { freeVariables } from '../text/univariate.js';
import { type VariantFor, variantOf } from '../text/variants.js';
import { type Problem, type Workload, referenceCost } from './workload.js';

/** The reference evaluates about this many terms for an instance, in a fraction of a second. */
const TERM_BUDGET: number = 5e5;
const LEAST_SAMPLE: number = 16;

function nameOf(cell: Cell): InstanceName {
  return { ...cell, points: cell.points ?? 0 };
}

function sizesOf<E>(ring: Ring<E>, cell: Cell): Instance<E> {
  const name = nameOf(cell);
  return { ring, bounds: boundsOf(name), points: name.points };
}

/** All the points or, where that would take too long, the first, the last and a seeded sample. */
export function samplePoints(points: number, terms: number, seed: number): number[] {
  const size = Math.max(LEAST_SAMPLE, Math.floor(TERM_BUDGET / (terms + 16)));
  if (size >= points) return Array.from({ length: points }, (_, index) => index);
  const random = randomStream(seed, 'sample');
  const sample = new Set([0, points - 1]);
  while (sample.size < size) sample.add(random.index(points));
  return [...sample];
}

export const evaluation: Problem = {
  families: Object.keys(FAMILIES),
  applies: (ring, cell) => variantOf('evaluation', cell).algorithm.applies(sizesOf(ring, cell)),
  bytes: (ring, cell) => instanceBytes(ring, nameOf(cell)),
  generate,
  predict: (ring, cell, run) => {
    predictEvaluation(variantOf('evaluation', cell), sizesOf(ring, cell), run);
    if (run.tolerance !== undefined && cell.family !== 'random')
      throw new NoModelError('its count depends on the points, and the model is for random ones');
  },
};

function generate<E>(ring: Ring<E>, cell: Cell): Workload<E> {
  const { polynomial, points } = generateInstance(ring, nameOf(cell));
  const { bounds, coefficients } = polynomial;
  const description = describeRing(ring);
  const indices = samplePoints(
    points.columns,
    coefficients.rows * referenceCost(description),
    cell.seed,
  );
  const named = (values: Value[]): Sample =>
    values.map((value, k) => [`point ${indices[k] + 1}`, valueText(value)]);
  // Looked up only to be run: the files of a row do not need its algorithm.
  let variant: VariantFor<'evaluation'> | undefined;
  return {
    run: (arithmetic, run) =>
      evaluate((variant ??= variantOf('evaluation', cell)), arithmetic, [polynomial], points, run),
    expected: () => {
      const terms = denseTerms(bounds.partial, bounds.total, (place) =>
        toPlain(coefficients.get(place, 0)),
      );
      const sample = indices.map((index) => points.piece(index, 1).toArray().map(toPlain));
      return named(valuesAt(terms, sample, oracleFor(description)));
    },
    found: (values) => named(indices.map((index) => toPlain(values.get(0, index)))),
    files: () => {
      const names = freeVariables(ring, cell.n);
      return {
        'polynomial.txt': printPolynomial(ring, polynomial, names),
        'points.csv': `${names.join(',')}\n${printColumns(ring, points)}`,
      };
    },
    command: (path) => ['eval', '--poly', path('polynomial.txt'), '--points', path('points.csv')],
  };
}
