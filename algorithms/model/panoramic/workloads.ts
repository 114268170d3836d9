// The cost model of every panoramic strategy, on the workloads of sweeps.
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { WorkloadSize } from '../../panoramic/algorithms.js';
import type { Strategy } from '../../panoramic/evaluate.js';
import { type ModelRun, NoModelError } from '../model-run.js';
import { modelDense } from './dense.js';
import { PEELINGS, modelPeeling } from './peeling.js';
import { SizeLists } from './size-lists.js';
import { modelTall } from './tall.js';

/** For the few steps that the models leave out or sample, and for the linear algebra of acceleration. */
const TOLERANCE: number = 0.03;
const ACCELERATED_TOLERANCE: number = 0.15;
/** In a field with fewer elements than this for each root, a random element often has one as a zero. */
const LEAST_ROOM: number = 256;

export function modelWorkload<E>(
  strategy: Strategy,
  field: Ring<E>,
  { workload, degree }: WorkloadSize,
  run: ModelRun,
): void {
  const K = field as Ring<unknown>;
  if (K.generators.size > 0)
    throw new NoModelError(`its count depends on which elements of ${K.name} lie in a subfield`);
  const lists = new SizeLists({ ring: K, leaf: strategy.leaf, strassenLeaf: Infinity }, run);
  run.dependsOnData(TOLERANCE);
  // Then the product of the missing roots gives a short separability cofactor.
  if (workload !== 'tall' && K.size !== undefined && K.size < 2 * degree)
    throw new NoModelError(`the roots 1 … ${degree} fill most of ${K.name}, and are not generic`);
  if (workload in PEELINGS)
    return modelPeeling(PEELINGS[workload](lists, degree), strategy, lists, degree);
  if (K.size === undefined || K.size < LEAST_ROOM * degree)
    throw new NoModelError(
      `its count depends on where random elements vanish, and over ${K.name} some do`,
    );
  if (workload === 'dense') return modelDense(strategy, lists, degree);
  if (strategy.leaf < 2)
    throw new NoModelError('the model of tall takes products of degree 2 to be schoolbook');
  if (strategy.acceleration) run.dependsOnData(ACCELERATED_TOLERANCE);
  modelTall(strategy, K, run, degree);
}
