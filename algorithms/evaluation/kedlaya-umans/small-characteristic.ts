// ku-small-characteristic: the sizes, the memory and the base case around Algorithm 7.2.
import { ceilPowerOfTwo } from '../../arithmetic/integers.js';
import { type DegreeBounds, monomialCount } from '../../arithmetic/multivariate/bounds.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { ModelRun, NoModelError } from '../../model/model-run.js';
import { MOST_MODELLED_DEGREE } from '../../model/predict.js';
import { POLYNOMIAL_PARAMETERS } from '../../parameters.js';
import type { Run } from '../../run.js';
import { remainderTree } from '../remainder-tree.js';
import { LEAST_SET, setSize, smallCharacteristic } from './algorithm-7-2.js';
import { type LiftSizes, liftOf, liftSizes, modelLift } from './lifting.js';
import {
  type KuAlgorithm,
  PAPER,
  type Preparer,
  SEGMENTS,
  type Task,
  algorithmOf,
} from './method.js';
import { type Option, budgetOf, segmentCounts } from './options.js';
import { segmentation } from './segmentation.js';
import { groundOf, overFiniteFields, modelForm, simpleForm } from './simple-form.js';
import { inSimpleForm } from './table-methods.js';

/** Small sets are taken together up to about this many bytes of trees. */
const BATCH_BYTES: number = 2 ** 24;

export const kuSmallCharacteristic: KuAlgorithm = algorithmOf({
  name: 'ku-small-characteristic',
  summary: 'Kedlaya–Umans by the Frobenius map: one univariate evaluation over a larger ring',
  source: `${PAPER}, Algorithms 7.1, 7.2 and 5.2, and Remark 7.3`,
  needs: 'a finite field, of a characteristic that is small against the memory',
  parameters: [...POLYNOMIAL_PARAMETERS, SEGMENTS],
  applies: ({ ring }) => overFiniteFields(ring),
  ifNothingFits: 'no segmentation fits; ku-extension takes any characteristic',
  options: ({ ring, bounds, points }, settings, budget) =>
    segmentCounts(settings.segments, bounds).map((segments) => ({
      ...optionOf(ring, segmentation(bounds, segments).bounds, points, budget),
      settings: { segments: String(segments) },
    })),
  start,
  startModel: start,
});

function start<E>({ ring, bounds, settings, batch }: Task<E>, run: Run): Preparer<E> {
  const n = bounds.partial.length;
  if (n === 1) {
    run.details['reduced-to'] = remainderTree.name;
    return remainderTree.plan({ ring, bounds, points: batch }, settings, run).prepare;
  }
  const shape = shapeOf(ring, bounds, budgetOf(run));
  const { sizes, largestSet } = shape;
  Object.assign(run.details, { h: sizes.h, extension: sizes.degree, degree: sizes.length - 1 });
  const isModel = run instanceof ModelRun;
  if (isModel && !(sizes.h <= MOST_MODELLED_DEGREE && sizes.length < 2 ** 53))
    throw new NoModelError('the model of Algorithm 7.2 ends at h = 2^25, and at degree 2^53 for F');
  const form = isModel ? modelForm(ring) : simpleForm(ring);
  const lift = (isModel ? modelLift : liftOf)(form.ring, sizes, n);
  const prepare = smallCharacteristic(form.ring, lift, sizes, largestSet, run);
  return inSimpleForm(form, run, (points) => {
    const size = setSize(points.columns, sizes.length, largestSet);
    run.reserve(Math.ceil(points.columns / size) * shape.setBytes(size), 'the subproduct trees');
    return prepare(points);
  });
}

interface Shape {
  readonly sizes: LiftSizes;
  /** The words of an element of R in a transform. */
  readonly transformed: number;
  readonly polynomialBytes: number;
  /** The tree of one set, and the products on it. */
  setBytes(points: number): number;
  readonly largestSet: number;
}

function shapeOf(ring: Ring<unknown>, bounds: DegreeBounds, budget: number): Shape {
  const { base, degree: k } = groundOf(ring);
  const sizes = liftSizes(Number(base.modulus), k, bounds);
  const [m, K] = [sizes.h - 1, k * sizes.degree];
  const transformed = 2 ** (Math.ceil(Math.log2(2 * m)) + Math.ceil(Math.log2(2 * K - 1)));
  const polynomialBytes = sizes.length * m * K * base.bytesPerElement;
  const setBytes = (points: number): number => {
    const primes = Math.ceil((2 * base.bits + Math.log2(2 * points * transformed)) / 29);
    return 4 * points * transformed * primes * (3 * Math.log2(2 * points) + 24);
  };
  let largestSet = budget === Infinity ? Infinity : LEAST_SET;
  while (
    largestSet < sizes.length - 1 &&
    polynomialBytes + setBytes(2 * largestSet) <= budget / 1.25
  )
    largestSet *= 2;
  return { sizes, transformed, polynomialBytes, setBytes, largestSet };
}

/** Its cost is rough: the transforms of the reduction of F and of the trees. */
function optionOf(
  ring: Ring<unknown>,
  bounds: DegreeBounds,
  points: number,
  budget: number,
): Omit<Option, 'settings'> {
  const dense = 3 * monomialCount(bounds) * ring.bytesPerElement;
  if (bounds.partial.length === 1) {
    const bitCost = 100 * Math.max(points, bounds.total) * Math.log2(2 * bounds.total) ** 2;
    const batch = Math.max(ceilPowerOfTwo(bounds.total), 2 ** 13);
    return {
      bitCost: bitCost * ring.bytesPerElement,
      bytes: dense,
      holds: 'the polynomial',
      batch,
    };
  }
  const { sizes, transformed, polynomialBytes, setBytes, largestSet } = shapeOf(
    ring,
    bounds,
    budget,
  );
  const size = setSize(points, Math.min(sizes.length, 2 ** 900), largestSet);
  const perSet = (sizes.length + 2 * size * Math.log2(2 * size)) * transformed;
  const room = Math.min(BATCH_BYTES, (budget - polynomialBytes) / 2);
  return {
    bitCost: 300 * Math.ceil(points / size) * perSet * Math.log2(2 * size * transformed),
    bytes: dense + polynomialBytes + setBytes(size),
    holds: `the univariate form, for h = ${sizes.h} in ${bounds.partial.length} variables`,
    batch: size * Math.max(1, Math.floor(room / setBytes(size)) || 0),
  };
}
