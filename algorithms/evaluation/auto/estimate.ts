// The times that `auto` expects, by the weights that ship.
import type { EvaluationAlgorithm, Instance } from '../algorithm.js';
import { brentKung } from '../brent-kung.js';
import { kuExhaustive } from '../kedlaya-umans/table-methods.js';
import { naive } from '../naive.js';
import { nzDeterministic, nzProbabilistic } from '../nusken-ziegler/variants.js';
import { remainderTree } from '../remainder-tree.js';
import { WEIGHTS } from './weights.js';
import { type Method, type Sizes, WORK, sizesOf } from './work.js';

/** Those with the least set-up come first. */
export const CANDIDATES: Readonly<Record<Method, EvaluationAlgorithm>> = {
  horner: naive,
  terms: naive,
  matrix: brentKung,
  tree: remainderTree,
  blocks: nzProbabilistic,
  table: kuExhaustive,
};

export const METHODS: readonly Method[] = Object.keys(CANDIDATES) as Method[];

/** In nanoseconds. Infinity where the method must not be taken, or cannot come below `limit`. */
export function expectedTime(
  method: Method,
  sizes: Sizes,
  memoryBytes: number,
  limit: number = Infinity,
): number {
  const weights = WEIGHTS[sizes.kind][method];
  // The first weight is the set-up. It spares a small job most of the estimates.
  if (weights === undefined || weights[0] >= limit) return Infinity;
  const amounts = WORK[method](sizes, memoryBytes);
  if (amounts === undefined) return Infinity;
  return weights.reduce((time, weight, at) => time + (weight && weight * amounts[at]), 0);
}

/**
 * The nanoseconds that threads could share if the algorithm `name` ran, roughly. It is 0 where there
 * is no estimate, and where the time goes into a table that each thread would fill anew.
 */
export function divisibleTime(
  name: string,
  instance: Instance<unknown>,
  memoryBytes: number,
): number {
  const own = name === nzDeterministic.name ? nzProbabilistic.name : name;
  const sizes = sizesOf(instance);
  let [least, divisible] = [Infinity, 0];
  for (const method of METHODS.filter((each) => own === 'auto' || CANDIDATES[each].name === own)) {
    const time = expectedTime(method, sizes, memoryBytes, least);
    if (time < least) [least, divisible] = [time, method === 'table' ? 0 : time];
  }
  return divisible;
}
