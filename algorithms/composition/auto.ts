import type { Ring } from '../arithmetic/rings/ring.js';
import { modelOf } from '../model/predict.js';
import { ARITHMETIC_PARAMETERS } from '../parameters.js';
import type { Run } from '../run.js';
import { COMPOSITION_NEEDS, type CompositionAlgorithm, type Residue } from './algorithm.js';
import { brentKung, brentKungBytes } from './brent-kung.js';
import { naive } from './naive.js';

/** Up to this many coefficients in f, Brent–Kung saves too few products to repay its set-up. */
const HORNER_LENGTH: number = 7;

export const auto: CompositionAlgorithm = {
  problem: 'composition',
  name: 'auto',
  summary: 'brent-kung, or naive for a very short f or a tight budget; it says which',
  source: 'a count of the products modulo h',
  needs: COMPOSITION_NEEDS,
  parameters: ARITHMETIC_PARAMETERS,
  curve: () => undefined,
  prepare: (context, residue, length, run, settings) =>
    choose(context.ring, residue, length, run).prepare(context, residue, length, run, settings),
  model: (context, residue, length, run, settings) =>
    modelOf(choose(context.ring, residue, length, run))(context, residue, length, run, settings),
};

function choose<E>(
  ring: Ring<E>,
  { g }: Residue<E>,
  length: number,
  run: Run,
): CompositionAlgorithm {
  const fits = brentKungBytes(ring, length, g.rows) <= run.memoryBytes;
  const choice = length > HORNER_LENGTH && fits ? brentKung : naive;
  run.details.chose = choice.name;
  return choice;
}
