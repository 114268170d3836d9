// The cost model of finding a separating form, for uniformly random points of a finite field.
//
// A linear form takes one value on two points with probability 1/q. So it separates a batch with P
// pairs in its blocks with probability exp(−P/q). That decides how many batches keep x₁, how many
// are sheared, and how many need an extension of the field.
import { monomialCount, sum } from '../../arithmetic/multivariate/bounds.js';
import { shearedBounds } from '../../arithmetic/multivariate/shear.js';
import type { Listing } from '../../arithmetic/rings/listing.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { modelProducts, modelSums } from '../../model/matrix-products.js';
import { type ModelRun, NoModelError } from '../../model/model-run.js';
import { evenLots } from '../../model/ranges.js';
import { sizeQuotient } from '../../model/size-ring.js';
import { STEPS } from './algorithm-2-1.js';
import { type BlockSizes, modelWithForm } from './blocks-model.js';
import { GROUP_BLOCKS, GROUP_LANES } from './blocks.js';
import type { Job } from './coordinates.js';
import { PAIRS_AT_ONCE, TRIALS_IN_A_SMALL_FIELD } from './separating-form.js';
import { extensionDegree } from './small-fields.js';

/** An event that is expected less often than this in a whole run does not happen to generic points. */
const RARE: number = 0.02;
/** For the inversions in a quotient, the look-ups after a collision and the number of trials. */
const SMALL_EFFECTS: number = 0.05;
/** A shear transforms each coefficient as often as step 5 does, which is at most this share of a batch. */
const SHEAR_SHARE: number = 0.25;

interface Batch extends BlockSizes {
  readonly variables: number;
  readonly points: number;
  readonly pairs: number;
}

export interface FormModel {
  /** As `FormSearch.needs`. */
  needs(pairs: number): number;
  /**
   * The chances that a search in a field of q elements fails, and that it gives x₁ itself if it does
   * not. A given form separates with probability `separates`.
   */
  chances(q: number, batch: Batch, separates: number): Record<'fails' | 'keepsFirst', number>;
  /** Counts a search of that many trials. */
  count<E>(run: ModelRun, field: Ring<E>, batch: Batch, trials: number): void;
}

export const DRAW_MODEL: FormModel = {
  needs: (pairs) => 2 * pairs + 1,
  chances: (q, { pairs, variables }, separates) => ({
    fails: q > 2 * pairs ? 0 : (1 - separates) ** TRIALS_IN_A_SMALL_FIELD,
    keepsFirst: Math.min(q, 2 * pairs + 1) ** (1 - variables),
  }),
  count: (run, field, { variables, points }, trials) =>
    run.repeat(trials, () => {
      run.tally('trials', 1);
      modelProducts(field, (variables - 1) * points);
      modelSums(field, (variables - 1) * points);
      modelLookUps(run, field, points);
    }),
};

export const SEARCH_MODEL: FormModel = {
  needs: (pairs) => pairs + 1,
  chances: (q, { pairs }, separates) => ({
    fails: q > pairs ? 0 : Math.exp(q * Math.log1p(-separates)),
    keepsFirst: separates,
  }),
  count: (run, field, batch, trials) => {
    const { variables, points } = batch;
    // A search that fails does so at its first variable.
    const fails = trials === TRIALS_IN_A_SMALL_FIELD;
    run.repeat(fails ? 1 : variables - 1, () => modelForbid(run, field, batch));
    if (fails) return;
    modelProducts(field, (variables - 1) * (points + (variables - 2) / 2));
    modelSums(field, (variables - 1) * points);
  },
};

/** The model of `prepare`, for a batch of that many points in blocks of at most `limit`. */
export function modelBatch<E>(
  form: FormModel,
  job: Job,
  run: ModelRun,
  K: Ring<E>,
  { points, limit }: Record<'points' | 'limit', number>,
): () => void {
  const batch = batchOf(job.bounds.partial.length, points, limit);
  if (K.size === undefined)
    throw new NoModelError(`its count depends on how often random elements of ${K.name} collide`);
  const q = Number(K.size);
  // The blocks keep their size if one of them has no point twice.
  const repeats = -Math.expm1(-batch.pairs / batch.count / q ** batch.variables);
  if (repeats ** batch.count > RARE)
    throw new NoModelError(`its count depends on which points repeat, and in ${K.name} many do`);
  run.dependsOnData(K.generators.size > 0 ? SMALL_EFFECTS : 0);
  run.part(STEPS[1], () => modelLookUps(run, K, points));

  const separates = Math.exp(-batch.pairs / q);
  const { fails, keepsFirst } = form.chances(q, batch, separates);
  const degree = extensionDegree(K, K.characteristic as bigint, form.needs(batch.pairs));
  const shortcuts = job.settings.shortcut === 'on' ? separates : 0;
  const batches = run.weight;
  /** The share of the batches to which a thing happens. It changes their count by up to `effect` times. */
  const share = (chance: number, effect: number): number => {
    const variance = batches * chance * (1 - chance);
    const doubtful = Math.min(batches, Math.ceil(3 * Math.sqrt(variance)));
    if (variance > RARE) run.dependsOnData(SMALL_EFFECTS + (effect * doubtful) / batches);
    return Math.round(chance * batches) / batches;
  };
  if ((1 - separates) * batches > RARE) run.dependsOnData(SMALL_EFFECTS);
  const later = job.bounds.partial.map((_, i) => i).slice(1);
  // A shear takes some work of its own, and widens a box.
  const widening = monomialCount(shearedBounds(job.bounds, later)) / monomialCount(job.bounds);
  const shearing = widening - 1 + SHEAR_SHARE;
  const extended = share((1 - shortcuts) * fails, 4 * degree * widening);
  const skipped = Math.min(1 - extended, share(shortcuts, shearing));
  const found = 1 - extended - skipped;
  const kept =
    shortcuts > 0 || found === 0 ? 0 : Math.min(found, share(keepsFirst * found, shearing));

  const trials = Math.min(Math.round(1 / separates), TRIALS_IN_A_SMALL_FIELD / 2);
  const withSearch = <F>(
    field: Ring<F>,
    tries: number,
    sheared: readonly number[],
  ): (() => void) => {
    run.part('separating-form', () => {
      form.count(run, field, batch, tries);
      run.repeat(later.length, () => field.isZero(field.one));
    });
    return modelWithForm(job, run, field, batch, sheared);
  };
  const branches = [
    run.twoPhases(skipped, () => modelWithForm(job, run, K, batch, [])),
    run.twoPhases(kept, () => withSearch(K, trials, [])),
    run.twoPhases(found - kept, () => withSearch(K, trials, later)),
    run.twoPhases(extended, () => {
      run.details.extension = Math.max(degree, Number(run.details.extension ?? 0));
      run.part('separating-form', () => form.count(run, K, batch, TRIALS_IN_A_SMALL_FIELD));
      return withSearch(sizeQuotient(K, degree, true), 1, later);
    }),
  ];
  return () => branches.forEach((evaluate) => evaluate());
}

function batchOf(variables: number, points: number, limit: number): Batch {
  const blocks = evenLots(points, limit);
  const count = Math.ceil(points / limit);
  return {
    variables,
    points,
    count,
    size: Math.max(...blocks.map(({ size }) => size)),
    pairs: blocks.reduce((pairs, lot) => pairs + (lot.count * lot.size * (lot.size - 1)) / 2, 0),
    groups: evenLots(count, GROUP_BLOCKS, GROUP_LANES),
  };
}

function modelLookUps<E>(run: ModelRun, field: Ring<E>, count: number): void {
  run.repeat(count, () => (field.listing as Listing<E>).key(field.one));
}

/** The model of `forbid`, for every group. */
function modelForbid<E>(
  run: ModelRun,
  field: Ring<E>,
  { size, count, points, groups }: Batch,
): void {
  const pairs = (count * size * (size - 1)) / 2;
  // A short block repeats one point, and that pair has no quotient.
  const quotients = pairs - (count * size - points);
  const inversions = sum(groups.map((group) => group.count * inversionsIn(size, group.size)));
  modelSums(field, 2 * pairs);
  modelProducts(field, 4 * quotients - 3 * inversions);
  run.repeat(inversions, () => field.inv(field.one));
  // Each denominator is tested, and each quotient looked up.
  field.zeroPositions(field.matrix(1, pairs + quotients));
}

/** A gap between rows that has enough pairs has an inversion of its own. The later ones share. */
function inversionsIn(size: number, width: number): number {
  const sharing = Math.min(size - 1, Math.ceil(PAIRS_AT_ONCE / width) - 1);
  let inversions = size - 1 - sharing;
  for (let rows = sharing, held = 0; rows >= 1; rows--) {
    held += rows * width;
    if (held >= PAIRS_AT_ONCE || rows === 1) [inversions, held] = [inversions + 1, 0];
  }
  return inversions;
}
