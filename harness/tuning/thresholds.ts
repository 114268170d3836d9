// The parameters that `multipoint tune` measures. They change which way is taken, and never a value.
import type { Algorithm } from '../../algorithms/algorithm.js';
import { HORNER_LENGTH } from '../../algorithms/composition/auto.js';
import { WEIGHT_PARAMETERS } from '../../algorithms/evaluation/auto.js';
import { LEAF, type Parameter, type Settings } from '../../algorithms/parameters.js';

export const THRESHOLDS: readonly Parameter[] = [
  LEAF,
  HORNER_LENGTH,
  ...new Set(Object.values(WEIGHT_PARAMETERS)),
];

/**
 * The tuned values that this algorithm takes in place of its defaults, beside the settings that are
 * `given`. Another parameter with the same key, such as the leaf of an amortized tree, takes none.
 */
export function thresholdsFor(algorithm: Algorithm, given: Settings, tuned: Settings): Settings {
  const open = THRESHOLDS.filter(
    (threshold) =>
      algorithm.parameters.includes(threshold) &&
      threshold.key in tuned &&
      !(threshold.key in given) &&
      !(given.cutoffs === 'off' && threshold.withoutCutoffs !== undefined),
  );
  return Object.fromEntries(open.map(({ key }) => [key, tuned[key]]));
}
