import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { ModularRing } from '../../algorithms/arithmetic/rings/modular-ring.js';
import { denseTerms, valuesAt } from '../../reference/evaluation.js';
import type { SeededInstance } from '../instances/instance.js';
import { randomStream } from '../instances/random.js';

/** The reference evaluates about this many terms for a cell, in a fraction of a second. */
const TERM_BUDGET: number = 5e5;
const LEAST_SAMPLE: number = 16;

export interface Verdict {
  readonly verified: number;
  readonly discrepancy?: string;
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

export function checkValues<E>(
  ring: ModularRing<E>,
  { polynomial: { bounds, coefficients }, points }: SeededInstance<E>,
  values: Matrix<E>,
  seed: number,
): Verdict {
  const sample = samplePoints(points.columns, coefficients.rows, seed);
  const expected = valuesAt(
    denseTerms(bounds.partial, bounds.total, (place) => ring.toInteger(coefficients.get(place, 0))),
    sample.map((index) =>
      points
        .piece(index, 1)
        .toArray()
        .map((x) => ring.toInteger(x)),
    ),
    ring.modulus,
  );
  const found = sample.map((index) => ring.toInteger(values.get(0, index)));
  const at = found.findIndex((value, k) => value !== expected[k]);
  if (at < 0) return { verified: sample.length };
  const discrepancy = `point ${sample[at] + 1} gave ${found[at]}, and the reference gives ${expected[at]}`;
  return { verified: sample.length, discrepancy };
}
