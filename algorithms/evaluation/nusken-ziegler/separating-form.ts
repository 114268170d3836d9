// A linear form y = x₁ + λ₂x₂ + … + λₙxₙ that differs on the distinct points of every block.
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { invertEach } from '../../arithmetic/matrices/entrywise.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type Listing, markNumbers } from '../../arithmetic/rings/listing.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { Run } from '../../run.js';
import { type Blocks, type Group, separates } from './blocks.js';

/** Distinct elements of a field, to take weights from. */
export type Supply<E> = Pick<Listing<E>, 'element' | 'distinct'>;

export interface SeparatingForm<E> {
  /** λ₂ … λₙ; none for y = x₁. */
  readonly weights: readonly E[];
  /** y at each point. */
  readonly values: Matrix<E>;
}

export interface FormSearch {
  /** This many elements always serve. */
  needs(blocks: Blocks): number;
  /** Finds nothing only in a supply of fewer. */
  find<E>(
    field: Ring<E>,
    supply: Supply<E>,
    points: Matrix<E>,
    blocks: Blocks,
    run: Run,
  ): SeparatingForm<E> | undefined;
}

/** In a supply of the size that Theorem 2.8 asks for, each trial fails with probability below 1/2. */
export const TRIALS_IN_A_SMALL_FIELD: number = 16;
/** Pairs are divided this many at a time, with one inversion. */
export const PAIRS_AT_ONCE: number = 2 ** 13;

/** Theorem 2.8, Las Vegas: draw the weights from more than 2·Σ C(|block|, 2) elements, and test. */
export const DRAW: FormSearch = {
  needs: (blocks) => 2 * blocks.pairs + 1,
  find: (field, supply, points, blocks, run) => {
    const choices = supply.distinct(DRAW.needs(blocks));
    const values = field.matrix(1, points.columns);
    for (
      let trial = 0;
      choices === DRAW.needs(blocks) || trial < TRIALS_IN_A_SMALL_FIELD;
      trial++
    ) {
      run.tally('trials', 1);
      const weights = Array.from({ length: points.rows - 1 }, () =>
        supply.element(run.random(BigInt(choices))),
      );
      values.copyFrom(points.row(0));
      weights.forEach((weight, i) => field.addScaled(values, values, points.row(i + 1), weight));
      if (separates(field, blocks, values)) return { weights, values };
    }
    return undefined;
  },
};

/**
 * Lemma 2.1: if u separates the projections on the later variables, x + λu separates those that
 * include x, unless λ = (x(b) − x(a))/(u(a) − u(b)) for two points a, b of one block. Θ(n·N·d).
 */
export const SEARCH: FormSearch = {
  needs: (blocks) => blocks.pairs + 1,
  find: <E>(field: Ring<E>, supply: Supply<E>, points: Matrix<E>, blocks: Blocks) => {
    const candidates = supply.distinct(SEARCH.needs(blocks));
    const values = field.copyOf(points.row(points.rows - 1));
    let weights: E[] = [];
    for (let variable = points.rows - 2; variable >= 0; variable--) {
      const x = points.row(variable);
      const isAllowed = field.listing
        ? byTable(field, blocks, x, values, candidates)
        : byTrial(field, blocks, x, values, supply);
      let index = 0;
      while (index < candidates && !isAllowed(index)) index++;
      if (index === candidates) return undefined;
      const lambda = supply.element(BigInt(index));
      weights = [lambda, ...weights.map((weight) => field.mul(lambda, weight))];
      field.addScaled(values, x, values, lambda);
    }
    return { weights, values };
  },
};

/** Whether the λ of that number is allowed. */
type Verdict = (index: number) => boolean;

function byTable<E>(
  field: Ring<E>,
  blocks: Blocks,
  x: Matrix<E>,
  u: Matrix<E>,
  candidates: number,
): Verdict {
  const forbidden = new Uint8Array(Math.ceil(candidates / 8));
  for (const group of blocks.groups) withScratch(() => forbid(field, forbidden, group, x, u));
  return (index) => ((forbidden[Math.floor(index / 8)] >> (index % 8)) & 1) === 0;
}

/** Where a quotient cannot be looked up, each λ is tried in turn. */
function byTrial<E>(
  field: Ring<E>,
  blocks: Blocks,
  x: Matrix<E>,
  u: Matrix<E>,
  supply: Supply<E>,
): Verdict {
  const form = field.matrix(1, x.columns);
  return (index) => {
    field.addScaled(form, x, u, supply.element(BigInt(index)));
    return separates(field, blocks, form, [x, u]);
  };
}

/** Marks the λ that each pair in the group's blocks forbids. */
function forbid<E>(
  field: Ring<E>,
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
  field: Ring<E>,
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
  markNumbers(field.listing as Listing<E>, above, bits);
}
