// The work of each algorithm that `auto` may choose, as a few amounts that the sizes alone give. A
// time is a weighted sum of them. `npm run bench:auto -- --fit` fits the weights, and must be run
// again when an amount changes. The amounts are no counts, and are never reported.
import { ceilPowerOfTwo } from '../../arithmetic/integers.js';
import { type DegreeBounds, monomialCount } from '../../arithmetic/multivariate/bounds.js';
import { shearedBounds } from '../../arithmetic/multivariate/shear.js';
import { SCHOOLBOOK_DEGREE } from '../../arithmetic/rings/quotient/bilinear.js';
import { QuotientRing } from '../../arithmetic/rings/quotient/quotient-ring.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { windowShape } from '../../arithmetic/transforms/transform.js';
import { denseBytes, transformBytes } from '../../memory.js';
import type { Instance } from '../algorithm.js';
import { foldedBounds } from '../kedlaya-umans/sizes.js';

/** Rings of one kind run on the same code, and share their weights. */
export type RingKind =
  'word' | 'full-word' | 'two-limbs' | 'limbs' | 'small-quotient' | 'quotient' | 'plain';

/** `horner` and `terms` are the two ways of `naive`. */
export type Method = 'horner' | 'terms' | 'matrix' | 'tree' | 'blocks' | 'table';

/** Undefined where `auto` must not take the method. */
type Work = (sizes: Sizes, memoryBytes: number) => number[] | undefined;

export interface Sizes extends Required<Instance<unknown>> {
  readonly kind: RingKind;
  readonly variables: number;
  /** The monomials within the bounds. */
  readonly support: number;
  /** How a sum and a product of elements grow with the ring, where those of words take 1. */
  readonly linear: number;
  readonly quadratic: number;
}

/** A kernel takes as long for one column as for this many. */
const LANES: number = 4;
const HORNER_LANES: number = 32;
/** About as many points as Brent–Kung and the tree take in a batch, and as many blocks advance together. */
const MATRIX_BATCH: number = 1000;
const TREE_BATCH: number = 2 ** 13;
const GROUP_BLOCKS: number = 32;

function ringKind(ring: Ring<unknown>): RingKind {
  const { size, bits } = ring;
  if (size === undefined) return 'plain';
  if (ring instanceof QuotientRing)
    return ring.degree <= SCHOOLBOOK_DEGREE ? 'small-quotient' : 'quotient';
  return bits <= 30 ? 'word' : bits <= 32 ? 'full-word' : bits < 64 ? 'two-limbs' : 'limbs';
}

export function sizesOf({ ring, bounds, points, terms }: Instance<unknown>): Sizes {
  const support = monomialCount(bounds);
  // Over QQ it is the degree that makes the numbers long.
  const [linear, quadratic] =
    ring.size === undefined
      ? [1, ring.characteristic === 0n ? bounds.total : 0]
      : [ring.bytesPerElement / 4, ring.productCost];
  const [kind, variables] = [ringKind(ring), bounds.partial.length];
  return {
    ring,
    bounds,
    points,
    terms: terms ?? support,
    kind,
    variables,
    support,
    linear,
    quadratic,
  };
}

function roundUp(count: number, unit: number): number {
  return unit * Math.ceil(count / unit);
}

/** The monomials in the variables from `first` on. */
function monomialsFrom({ total, partial }: DegreeBounds, first: number): number {
  return monomialCount({ total, partial: partial.slice(first) });
}

/** The dense form and the tables beside it must leave room for the rest. */
function fitsDensely({ ring, bounds }: Sizes, memoryBytes: number): boolean {
  return 8 * denseBytes(ring, bounds) <= memoryBytes;
}

const horner: Work = ({ bounds, points, terms, variables, support, linear, quadratic }) => {
  if (terms < support) return undefined;
  const segments = monomialsFrom(bounds, 1);
  const tiles = Math.ceil(points / Math.max(HORNER_LANES, 2 ** 15 / segments));
  const [narrow, wide] = [roundUp(points, LANES), roundUp(points, HORNER_LANES)];
  return [
    1,
    variables * tiles,
    support * tiles,
    support * linear,
    points * variables * linear,
    narrow * segments * quadratic,
    points * support * linear,
    points * support * quadratic,
    narrow * support * quadratic,
    wide * support * quadratic,
  ];
};

const terms: Work = ({ bounds, points, terms, variables, support, linear, quadratic }) => {
  if (terms >= support) return undefined;
  // Each exponent that occurs is reached from the one before it, by squaring.
  const powers = bounds.partial.reduce((sum, degree) => {
    const exponents = Math.min(degree, terms);
    return sum + (exponents && exponents * (1 + 1.5 * Math.log2(degree / exponents)));
  }, 0);
  const [products, tiles] = [terms * variables, Math.ceil(points / 2 ** 12)];
  return [
    1,
    products * tiles,
    powers * tiles,
    products * points * linear,
    products * points * quadratic,
    powers * points * linear,
    powers * points * quadratic,
  ];
};

const matrix: Work = (sizes, memoryBytes) => {
  if (!fitsDensely(sizes, memoryBytes)) return undefined;
  const { points, terms, variables, support, linear, quadratic } = sizes;
  const [monomials, narrow] = [Math.sqrt(support), roundUp(points, LANES)];
  const batches = Math.ceil(points / Math.max(MATRIX_BATCH, 2 ** 15 / monomials));
  return [
    1,
    variables * batches,
    monomials * batches,
    support * batches * linear,
    terms < support ? terms * batches : 0,
    terms < support ? terms * variables * batches : 0,
    points * variables * linear,
    points * monomials * linear,
    narrow * monomials * quadratic,
    points * support * linear,
    points * support * quadratic,
    narrow * support * quadratic,
  ];
};

/** Of a transform for products with this many coefficients. */
interface TransformWork {
  readonly channels: number;
  readonly values: number;
  readonly butterflies: number;
  /** Into the auxiliary primes and back. */
  readonly conversions: number;
}

function transformWork({ ring, linear }: Sizes, length: number): TransformWork {
  const { channels, points } = ring.transform(windowShape(length, 1));
  const values = channels.length * points;
  const isOwn = channels.length === 1 && channels[0].size === ring.size;
  return {
    channels: channels.length,
    values,
    butterflies: values * Math.log2(2 * points),
    conversions: isOwn ? 0 : values * (channels.length + Math.min(linear, channels.length)),
  };
}

const tree: Work = (sizes, memoryBytes) => {
  const { ring, bounds, points, variables, linear, quadratic } = sizes;
  // Over QQ the numbers inside the trees grow far longer than the values.
  if (variables > 1 || ring.size === undefined || !fitsDensely(sizes, memoryBytes))
    return undefined;
  const size = Math.max(1, Math.min(points, ceilPowerOfTwo(bounds.total)));
  const [sets, levels] = [Math.ceil(points / size), Math.log2(2 * ceilPowerOfTwo(size))];
  const entries = 3 * ceilPowerOfTwo(size) * levels + 12 * (bounds.total + 1);
  const batches = Math.ceil(points / Math.max(size, TREE_BATCH));
  if (Math.ceil(sets / batches) * entries * transformBytes(ring, bounds.total + 1) > memoryBytes)
    return undefined;
  const [level, whole] = [transformWork(sizes, size), transformWork(sizes, 2 * bounds.total + 1)];
  const upper = Math.max(0, levels - 5);
  return [
    1,
    batches * levels,
    batches * upper * level.channels,
    batches * Math.log2(2 + bounds.total) * whole.channels,
    points * Math.min(levels, 5) * linear,
    points * Math.min(size, 32) * quadratic,
    sets * upper * level.butterflies,
    sets * upper * level.conversions,
    sets * whole.butterflies,
    batches * whole.butterflies,
    sets * whole.conversions,
  ];
};

const blocks: Work = (sizes, memoryBytes) => {
  const { ring, points, variables } = sizes;
  if (variables === 1 || ring.size === undefined || !fitsDensely(sizes, memoryBytes))
    return undefined;
  const size = Math.max(1, Math.min(points, sizes.bounds.partial[0]));
  // Where random points are likely to share a first coordinate within a block, the field is extended
  // and the polynomial sheared.
  const collisions = Math.min(points, 2 ** 17) * (size / 2);
  const degree = Math.max(1, Math.ceil(Math.log(1 + collisions) / Math.log(Number(ring.size))));
  const later = sizes.bounds.partial.map((_, variable) => variable).slice(1);
  const sheared = shearedBounds(sizes.bounds, later);
  const bounds = degree > 1 ? sheared : sizes.bounds;
  const length = bounds.partial[0] + size;
  // It must not fail for want of memory, even after a shear that was not expected.
  const widest = monomialsFrom(sheared, 1) * ceilPowerOfTwo(length) * (degree > 1 ? 4 * degree : 1);
  if (3 * widest * transformBytes(ring, length) > memoryBytes) return undefined;

  const entries = monomialsFrom(bounds, 1);
  const count = Math.ceil(points / size);
  const [lanes, groups] = [roundUp(count, LANES), Math.ceil(count / GROUP_BLOCKS)];
  const monomials = Math.sqrt(entries * Math.min(1, count / Math.sqrt(entries)));
  const levels = Math.log2(2 * size);
  const { channels, values, butterflies, conversions } = transformWork(sizes, length);
  const [own, widened] = degree > 1 ? [0, ceilPowerOfTwo(2 * degree - 1)] : [1, 0];
  const scale = own + widened;
  return [
    1,
    groups * levels * variables * channels,
    groups * monomials * channels,
    groups * values * scale,
    points * variables * sizes.linear,
    count * variables * size * Math.min(size, 32) * sizes.quadratic * scale,
    lanes * entries * values * scale,
    lanes * monomials * butterflies * scale,
    lanes * monomials * conversions * scale,
    count * variables * levels * butterflies * scale,
    count * variables * levels * conversions * scale,
    entries * butterflies * scale,
    entries * conversions * scale,
    widened,
    widened * count * (monomials + variables * levels) * butterflies,
    widened * entries * butterflies * (variables - 1),
  ];
};

const table: Work = (sizes, memoryBytes) => {
  const { ring, points, variables, support } = sizes;
  const r = Number(ring.size);
  if (sizes.kind !== 'word' || !fitsDensely(sizes, memoryBytes)) return undefined;
  const bounds = ring.isField ? foldedBounds(sizes.bounds, r) : sizes.bounds;
  const longest = Math.max(...bounds.partial) + 1;
  let [entries, products, largest] = [0, 0, 0];
  for (let done = 0; done < variables; done++) {
    const pass = r ** (done + 1) * monomialsFrom(bounds, done + 1);
    [entries, largest] = [entries + pass, Math.max(largest, pass)];
    products += r ** (done + 1) * monomialsFrom(bounds, done);
  }
  // Long polynomials, and all but the first variable of a large modulus, go through trees.
  const byTrees = longest > 512 || (r > 2 ** 10 && variables > 1);
  if ((byTrees ? 256 : 32) * largest > memoryBytes) return undefined;
  const levels = Math.log2(2 * longest);
  return [
    1,
    variables,
    support,
    bounds === sizes.bounds ? 0 : support,
    sizes.terms < support ? sizes.terms * variables : 0,
    points * variables,
    entries,
    r * longest * Number(!byTrees),
    byTrees ? 0 : products,
    !byTrees && r > 2 ** 10 ? products : 0,
    byTrees ? (entries + longest) * levels ** 2 : 0,
  ];
};

export const WORK: Readonly<Record<Method, Work>> = { horner, terms, matrix, tree, blocks, table };
