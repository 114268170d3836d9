// A linear form y = x₁ + λ₂x₂ + … + λₙxₙ that differs on the distinct points of every block.
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { invertEach } from '../../arithmetic/matrices/entrywise.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type Listing, markNumbers } from '../../arithmetic/rings/listing.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { NotApplicableError } from '../../errors.js';
import type { Run } from '../../run.js';
import { type Blocks, type Group, separates } from './blocks.js';

export type ListedField<E> = Ring<E> & { readonly listing: Listing<E> };

export interface SeparatingForm<E> {
  /** λ₂ … λₙ; none for y = x₁. */
  readonly weights: readonly E[];
  /** y at each point. */
  readonly values: Matrix<E>;
}

export type FormSearch = <E>(
  field: ListedField<E>,
  points: Matrix<E>,
  blocks: Blocks,
  run: Run,
) => SeparatingForm<E>;

/** In a field of the size that Theorem 2.8 asks for, each trial fails with probability below 1/2. */
const TRIALS_IN_A_SMALL_FIELD: number = 64;
/** Pairs are divided this many at a time, with one inversion. */
const PAIRS_AT_ONCE: number = 2 ** 13;

function tooSmall<E>(field: ListedField<E>, needed: number): NotApplicableError {
  const isKnown = field.characteristic !== undefined;
  const remedy = isKnown
    ? `a field of ${needed} elements or more always serves`
    : 'in an own field it tries only multiples of 1';
  return new NotApplicableError(
    `found no separating form for these points in ${field.name}; ` +
      `${remedy}, and brent-kung takes any field`,
  );
}

/** Theorem 2.8, Las Vegas: draw the weights from more than 2·Σ C(|block|, 2) elements, and test. */
export function drawForm<E>(
  field: ListedField<E>,
  points: Matrix<E>,
  blocks: Blocks,
  run: Run,
): SeparatingForm<E> {
  const { listing } = field;
  const wanted = BigInt(2 * blocks.pairs + 1);
  const choices = field.size !== undefined && field.size < wanted ? field.size : wanted;
  const isLargeEnough = field.characteristic === 0n || (field.size ?? 0n) >= wanted;
  const values = field.matrix(1, points.columns);
  for (let trial = 0; isLargeEnough || trial < TRIALS_IN_A_SMALL_FIELD; trial++) {
    run.tally('trials', 1);
    const weights = Array.from({ length: points.rows - 1 }, () =>
      listing.element(run.random(choices)),
    );
    values.copyFrom(points.row(0));
    weights.forEach((weight, i) => field.addScaled(values, values, points.row(i + 1), weight));
    if (separates(listing, blocks, values)) return { weights, values };
  }
  throw tooSmall(field, Number(wanted));
}

/**
 * Lemma 2.1: if u separates the projections on the later variables, x + λu separates those that
 * include x, unless λ = (x(b) − x(a))/(u(a) − u(b)) for two points a, b of one block. Θ(n·N·d).
 */
export function searchForm<E>(
  field: ListedField<E>,
  points: Matrix<E>,
  blocks: Blocks,
): SeparatingForm<E> {
  const { listing } = field;
  const candidates = listing.distinct(blocks.pairs + 1);
  const forbidden = new Uint8Array(Math.ceil(candidates / 8));
  const values = field.copyOf(points.row(points.rows - 1));
  let weights: E[] = [];
  for (let variable = points.rows - 2; variable >= 0; variable--) {
    const x = points.row(variable);
    forbidden.fill(0);
    for (const group of blocks.groups)
      withScratch(() => forbid(field, forbidden, group, x, values));

    let index = 0;
    while (index < candidates && (forbidden[Math.floor(index / 8)] >> (index % 8)) & 1) index++;
    if (index === candidates) throw tooSmall(field, blocks.pairs + 1);
    const lambda = listing.element(BigInt(index));
    weights = [lambda, ...weights.map((weight) => field.mul(lambda, weight))];
    field.addScaled(values, x, values, lambda);
  }
  return { weights, values };
}

/** Marks the λ that each pair in the group's blocks forbids. */
function forbid<E>(
  field: ListedField<E>,
  forbidden: Uint8Array,
  { members, counts }: Group,
  x: Matrix<E>,
  u: Matrix<E>,
): void {
  const width = counts.length;
  // A block with fewer points repeats its first one, which forbids nothing new.
  const filled = members.map((member, place) => (member < 0 ? members[place % width] : member));
  const [xs, us] = [field.gather(x, filled), field.gather(u, filled)];
  const [rises, runs] = [0, 1].map(() => field.matrix(1, PAIRS_AT_ONCE + filled.length));
  let held = 0;
  // Pairs that are the same number of rows apart are the differences of two windows.
  for (let gap = width; gap < filled.length; gap += width) {
    const pairs = filled.length - gap;
    field.subEach(
      rises.columnRange(held, held + pairs),
      xs.columnRange(gap),
      xs.columnRange(0, pairs),
    );
    field.subEach(
      runs.columnRange(held, held + pairs),
      us.columnRange(0, pairs),
      us.columnRange(gap),
    );
    held += pairs;
    if (held < PAIRS_AT_ONCE && pairs > width) continue;
    withScratch(() =>
      markQuotients(field, forbidden, rises.columnRange(0, held), runs.columnRange(0, held)),
    );
    held = 0;
  }
}

function markQuotients<E>(
  field: ListedField<E>,
  bits: Uint8Array,
  above: Matrix<E>,
  below: Matrix<E>,
): void {
  const zeros = field.zeroPositions(below);
  if (zeros.length > 0) {
    const defined = new Int32Array(below.size - zeros.length);
    for (let at = 0, skipped = 0; at < below.size; at++) {
      if (skipped < zeros.length && zeros[skipped] === at) skipped++;
      else defined[at - skipped] = at;
    }
    [above, below] = [field.gather(above, defined), field.gather(below, defined)];
  }
  invertEach(field, below);
  field.mulEach(above, above, below);
  markNumbers(field.listing, above, bits);
}
