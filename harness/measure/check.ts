import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { ModularRing } from '../../algorithms/arithmetic/rings/modular-ring.js';
import { denseTerms, valuesAt } from '../../reference/evaluation.js';
import type { SeededInstance } from '../instances/instance.js';
import { randomStream } from '../instances/random.js';
import type { Sample } from './cell.js';

/** The reference evaluates about this many terms for an instance, in a fraction of a second. */
const TERM_BUDGET: number = 5e5;
const LEAST_SAMPLE: number = 16;

/** All the points or, where that would take too long, the first, the last and a seeded sample. */
export function samplePoints(points: number, terms: number, seed: number): number[] {
  const size = Math.max(LEAST_SAMPLE, Math.floor(TERM_BUDGET / (terms + 16)));
  if (size >= points) return Array.from({ length: points }, (_, index) => index);
  const random = randomStream(seed, 'sample');
  const sample = new Set([0, points - 1]);
  while (sample.size < size) sample.add(random.index(points));
  return [...sample];
}

export function referenceSample<E>(
  ring: ModularRing<E>,
  { polynomial: { bounds, coefficients }, points }: SeededInstance<E>,
  seed: number,
): Sample {
  const indices = samplePoints(points.columns, coefficients.rows, seed);
  const values = valuesAt(
    denseTerms(bounds.partial, bounds.total, (place) => ring.toInteger(coefficients.get(place, 0))),
    indices.map((index) =>
      points
        .piece(index, 1)
        .toArray()
        .map((x) => ring.toInteger(x)),
    ),
    ring.modulus,
  );
  return indices.map((index, k) => [index, String(values[k])]);
}

/** The first value that differs from the reference's, in words. */
export function discrepancy<E>(
  ring: ModularRing<E>,
  values: Matrix<E>,
  sample: Sample,
): string | undefined {
  for (const [index, expected] of sample) {
    const found = ring.format(values.get(0, index));
    if (found !== expected)
      return `point ${index + 1} gave ${found}, and the reference gives ${expected}`;
  }
  return undefined;
}
