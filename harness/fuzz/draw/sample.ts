import { createHash } from 'node:crypto';
import fc from 'fast-check';

/** One value, fixed by the labels. So no case depends on how many came before it, or on what ran. */
export function drawOne<T>(arbitrary: fc.Arbitrary<T>, ...labels: (string | number)[]): T {
  const seed = createHash('sha256').update(labels.join('\n')).digest().readInt32BE();
  return fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true })[0];
}

/** One of the choices, each as often as its weight says. */
export function weighted<T>(
  ...choices: [weight: number, choice: fc.Arbitrary<T>][]
): fc.Arbitrary<T> {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

export function byWeight<K extends string>(weights: Readonly<Record<K, number>>): fc.Arbitrary<K> {
  const keys = Object.keys(weights) as K[];
  return fc.constantFrom(...keys.flatMap((key) => new Array<K>(weights[key]).fill(key)));
}

export const SEED: fc.Arbitrary<number> = fc.nat();
