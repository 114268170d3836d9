// Measures this machine's thresholds, over the default ring and on one thread.
import { geometricMean } from 'simple-statistics';
import { defaultContext } from '../../algorithms/arithmetic/context.js';
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import { product } from '../../algorithms/arithmetic/polynomials/product.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { HORNER_LENGTH } from '../../algorithms/composition/auto.js';
import { WEIGHT_PARAMETERS } from '../../algorithms/evaluation/auto.js';
import { CANDIDATES, expectedTime } from '../../algorithms/evaluation/auto/estimate.js';
import { type Method, sizesOf } from '../../algorithms/evaluation/auto/work.js';
import { evaluate, instanceOf } from '../../algorithms/evaluation/evaluate.js';
import { LEAF, type Parameter } from '../../algorithms/parameters.js';
import { Run } from '../../algorithms/run.js';
import { generateInstance } from '../instances/instance.js';
import { composeBy } from '../plugins/composition.js';
import { DEFAULT_RING, readRing } from '../text/ring.js';
import { readVariant } from '../text/variants.js';
import { type RaceOptions, race } from './race.js';

const RACE: RaceOptions = { rounds: 15, turnMs: 3 };
const LEAVES: readonly number[] = [2, 4, 6, 8, 12, 16, 24, 32, 48, 64];
/** Short products come in batches, as in the lower levels of a tree. */
const BATCH_COEFFICIENTS: number = 2 ** 13;
const LENGTHS: readonly number[] = [2, 3, 4, 5, 6, 7, 8, 10, 12, 16];
const MODULUS_DEGREE: number = 512;

type Probe = readonly [n: number, d: number, points: number];

/** Sizes at which the method and Brent–Kung take comparable times. */
const PROBES: readonly (readonly [Method, readonly Probe[]])[] = [
  [
    'horner',
    [
      [1, 200, 3000],
      [2, 14, 3000],
      [3, 10, 1000],
    ],
  ],
  [
    'tree',
    [
      [1, 1500, 1500],
      [1, 3000, 3000],
      [1, 3000, 12000],
    ],
  ],
  [
    'blocks',
    [
      [2, 60, 3600],
      [2, 96, 9216],
      [3, 28, 8000],
    ],
  ],
];

export function measureThresholds(): Record<string, number> {
  const ring = readRing(DEFAULT_RING);
  const products = LEAVES.map((length) => timeProducts(ring, length));
  const compositions = LENGTHS.map((length) => timeCompositions(ring, length));
  const thresholds = {
    [LEAF.key]: bestCut(LEAVES, products),
    [HORNER_LENGTH.key]: bestCut(LENGTHS, compositions),
  };
  for (const [method, probes] of PROBES) {
    const ratios = probes.map((probe) => overExpected(ring, method, probe, thresholds[LEAF.key]));
    const { key } = WEIGHT_PARAMETERS[method] as Parameter;
    thresholds[key] = Math.max(1, Math.round(100 * geometricMean(ratios)));
  }
  return thresholds;
}

/**
 * The size up to which to take the first of two ways, given their times at each size: the one that
 * loses the least, as a product of ratios. One noisy size cannot move it far. 0 means never.
 */
export function bestCut(sizes: readonly number[], times: readonly (readonly number[])[]): number {
  let [cut, least, loss] = [0, 0, 0];
  times.forEach(([first, second], at) => {
    loss += Math.log(first / second);
    if (loss < least) [cut, least] = [sizes[at], loss];
  });
  return cut;
}

function randomBatch<E>(ring: Ring<E>, rows: number, columns: number, seed: number): Matrix<E> {
  const name = { family: 'random', support: 'total', n: 1, d: 1, points: rows * columns, seed };
  return generateInstance(ring, name).points.reshape(rows, columns);
}

/** By the schoolbook, and by transforms. */
function timeProducts<E>(ring: Ring<E>, length: number): number[] {
  const columns = 16 * Math.ceil(BATCH_COEFFICIENTS / length / 16);
  return withScratch(() => {
    const [a, b] = [1, 2].map((seed) => ring.copyOf(randomBatch(ring, length, columns, seed)));
    const contexts = [length, 0].map((leaf) => ({ ...defaultContext(ring), leaf }));
    return race(
      contexts.map((context) => () => withScratch(() => product(context, a, b))),
      RACE,
    );
  });
}

/** By Horner's rule, and by Brent–Kung. */
function timeCompositions<E>(ring: Ring<E>, length: number): number[] {
  const input = [length, MODULUS_DEGREE, MODULUS_DEGREE + 1].map((rows, seed) =>
    randomBatch(ring, rows, 1, seed),
  );
  input[2].set(MODULUS_DEGREE, 0, ring.one);
  const variants = ['naive', 'brent-kung'].map((name) => readVariant('composition', name));
  return race(
    variants.map((variant) => () => composeBy(variant, ring, input, new Run())),
    RACE,
  );
}

/** The method's time over Brent–Kung's, as a multiple of what the shipped model expects of that ratio. */
function overExpected<E>(
  ring: Ring<E>,
  method: Method,
  [n, d, count]: Probe,
  leaf: number,
): number {
  const name = { family: 'random', support: 'total', n, d, points: count, seed: 1 };
  const { polynomial, points } = generateInstance(ring, name);
  const sizes = sizesOf(instanceOf(ring, [polynomial], count));
  const methods: Method[] = [method, 'matrix'];
  const works = methods.map((each) => {
    const variant = { algorithm: CANDIDATES[each], settings: { leaf: String(leaf) } };
    return () => evaluate(variant, ring, [polynomial], points);
  });
  const [own, unit] = race(works, RACE).map(
    (time, at) => time / expectedTime(methods[at], sizes, Infinity),
  );
  return own / unit;
}
