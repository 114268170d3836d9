import type { Ring } from '../arithmetic/rings/ring.js';
import { modelOf } from '../model/predict.js';
import { ARITHMETIC_PARAMETERS, type Parameter, type Settings } from '../parameters.js';
import type { Run } from '../run.js';
import { COMPOSITION_NEEDS, type CompositionAlgorithm, type Residue } from './algorithm.js';
import { brentKung, brentKungBytes } from './brent-kung.js';
import { naive } from './naive.js';

/** For a short f, Brent–Kung saves too few products to repay its set-up. */
export const HORNER_LENGTH: Parameter = {
  key: 'horner-length',
  description: 'naive is chosen if f has at most this many coefficients',
  default: '5',
  words: [],
  least: 0,
};

export const auto: CompositionAlgorithm = {
  problem: 'composition',
  name: 'auto',
  summary: 'brent-kung, or naive for a very short f or a tight budget; it says which',
  source: 'a count of the products modulo h',
  needs: COMPOSITION_NEEDS,
  parameters: [...ARITHMETIC_PARAMETERS, HORNER_LENGTH],
  curve: () => undefined,
  prepare: (context, residue, length, run, settings) =>
    choose(context.ring, residue, length, run, settings).prepare(
      context,
      residue,
      length,
      run,
      settings,
    ),
  model: (context, residue, length, run, settings) =>
    modelOf(choose(context.ring, residue, length, run, settings))(
      context,
      residue,
      length,
      run,
      settings,
    ),
};

function choose<E>(
  ring: Ring<E>,
  { g }: Residue<E>,
  length: number,
  run: Run,
  settings: Settings,
): CompositionAlgorithm {
  const fits = brentKungBytes(ring, length, g.rows) <= run.memoryBytes;
  const choice = length > Number(settings[HORNER_LENGTH.key]) && fits ? brentKung : naive;
  run.details.chose = choice.name;
  return choice;
}
