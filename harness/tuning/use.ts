// Who takes the tuned thresholds: `eval` and `compose` unless told not to, and a study only if told to.
import type { ProblemName } from '../../algorithms/algorithm.js';
import { type Settings, resolveSettings } from '../../algorithms/parameters.js';
import { InputError, quote } from '../errors.js';
import { type VariantFor, printSettings, readChoice } from '../text/variants.js';
import { processorName, readThresholds, tuningPath } from './file.js';
import { thresholdsFor } from './thresholds.js';

/** As `readVariant`, with `tuned` in place of the defaults. `onUse` is told those that it took. */
export function readTunedVariant<P extends ProblemName>(
  problem: P,
  text: string,
  shared: Settings,
  tuned: Settings,
  onUse?: (used: Settings) => void,
): VariantFor<P> {
  const choice = readChoice(problem, text, shared);
  const used = thresholdsFor(choice.algorithm, choice.settings, tuned);
  if (Object.keys(used).length > 0) onUse?.(used);
  const settings = resolveSettings(choice.algorithm.parameters, { ...choice.settings, ...used });
  return { ...choice, settings };
}

/** For a command whose output no threshold can change. So a faulty file is reported and passed over. */
export async function readCommandVariant<P extends ProblemName>(
  problem: P,
  text: string,
  shared: Settings,
  isUntuned: boolean = false,
): Promise<VariantFor<P>> {
  const path = tuningPath();
  let tuned: Settings | undefined;
  try {
    if (!isUntuned) tuned = await readThresholds(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`the default thresholds are used: ${error.message}`);
  }
  return readTunedVariant(problem, text, shared, tuned ?? {}, (used) =>
    console.error(`thresholds from ${path}: ${printSettings(used)}`),
  );
}

/** For `--tuned`, which must not fall back on the defaults. */
export async function demandThresholds(): Promise<Settings> {
  const path = tuningPath();
  const tuned = await readThresholds(path);
  if (tuned) return tuned;
  throw new InputError(
    `--tuned: ${path} has no thresholds for ${quote(processorName())}; run multipoint tune`,
  );
}
