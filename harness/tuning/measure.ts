// Measures this machine's thresholds, over the default ring and on one thread.
import { geometricMean } from 'simple-statistics';
import { DEFAULT_LEAF } from '../../algorithms/arithmetic/context.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { HORNER_LENGTH } from '../../algorithms/composition/auto.js';
import { WEIGHT_PARAMETERS } from '../../algorithms/evaluation/auto.js';
import { CANDIDATES, expectedTime } from '../../algorithms/evaluation/auto/estimate.js';
import { type Method, sizesOf } from '../../algorithms/evaluation/auto/work.js';
import { evaluate, instanceOf } from '../../algorithms/evaluation/evaluate.js';
import { LEAF, type Parameter } from '../../algorithms/parameters.js';
import { Run } from '../../algorithms/run.js';
import { type SeededInstance, generateInstance } from '../instances/instance.js';
import { composeBy } from '../plugins/composition.js';
import { DEFAULT_RING, readRing } from '../text/ring.js';
import { readVariant } from '../text/variants.js';
import { type RaceOptions, race } from './race.js';

const RACE: RaceOptions = { rounds: 15, turnMs: 3 };
const LEAVES: readonly number[] = [4, 8, 12, 16, 24, 32, 48];
/** A leaf that gains less than this over the default has gained by chance. */
const LEAST_GAIN: number = 1.05;
const LENGTHS: readonly number[] = [2, 3, 4, 5, 6, 7, 8, 10, 12, 16];
const MODULUS_DEGREE: number = 512;

type Probe = readonly [n: number, d: number, points: number];

/** Whole evaluations, since a lone product says little of those that share their transforms. */
const LEAF_PROBES: readonly (readonly [Method, Probe])[] = [
  ['tree', [1, 1500, 1500]],
  ['blocks', [2, 20, 1000]],
  ['blocks', [2, 40, 1600]],
  ['blocks', [2, 64, 4096]],
  ['blocks', [3, 10, 1000]],
  ['blocks', [3, 14, 1000]],
];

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
  const compositions = LENGTHS.map((length) => timeCompositions(ring, length));
  const thresholds = {
    [LEAF.key]: bestLeaf(ring),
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

function randomColumn<E>(ring: Ring<E>, rows: number, seed: number): Matrix<E> {
  const name = { family: 'random', support: 'total', n: 1, d: 1, points: rows, seed };
  return generateInstance(ring, name).points.reshape(rows, 1);
}

function instanceAt<E>(ring: Ring<E>, [n, d, points]: Probe): SeededInstance<E> {
  return generateInstance(ring, { family: 'random', support: 'total', n, d, points, seed: 1 });
}

function evaluation<E>(
  ring: Ring<E>,
  { polynomial, points }: SeededInstance<E>,
  method: Method,
  leaf: number,
): () => unknown {
  const variant = { algorithm: CANDIDATES[method], settings: { leaf: String(leaf) } };
  return () => evaluate(variant, ring, [polynomial], points);
}

function bestLeaf<E>(ring: Ring<E>): number {
  const times = LEAF_PROBES.map(([method, probe]) => {
    const instance = instanceAt(ring, probe);
    return race(
      LEAVES.map((leaf) => evaluation(ring, instance, method, leaf)),
      RACE,
    );
  });
  const means = LEAVES.map(
    (leaf, at) =>
      geometricMean(times.map((row) => row[at])) / (leaf === DEFAULT_LEAF ? LEAST_GAIN : 1),
  );
  return LEAVES[means.indexOf(Math.min(...means))];
}

/** By Horner's rule, and by Brent–Kung. */
function timeCompositions<E>(ring: Ring<E>, length: number): number[] {
  const input = [length, MODULUS_DEGREE, MODULUS_DEGREE + 1].map((rows, seed) =>
    randomColumn(ring, rows, seed),
  );
  input[2].set(MODULUS_DEGREE, 0, ring.one);
  const variants = ['naive', 'brent-kung'].map((name) => readVariant('composition', name));
  return race(
    variants.map((variant) => () => composeBy(variant, ring, input, new Run())),
    RACE,
  );
}

/** The method's time over Brent–Kung's, as a multiple of what the shipped model expects of that ratio. */
function overExpected<E>(ring: Ring<E>, method: Method, probe: Probe, leaf: number): number {
  const instance = instanceAt(ring, probe);
  const sizes = sizesOf(instanceOf(ring, [instance.polynomial], instance.points.columns));
  const methods: Method[] = [method, 'matrix'];
  const works = methods.map((each) => evaluation(ring, instance, each, leaf));
  const [own, unit] = race(works, RACE).map(
    (time, at) => time / expectedTime(methods[at], sizes, Infinity),
  );
  return own / unit;
}
