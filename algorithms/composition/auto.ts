import { ARITHMETIC_PARAMETERS } from '../parameters.js';
import { COMPOSITION_NEEDS, type CompositionAlgorithm } from './algorithm.js';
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
  prepare: (context, residue, length, run) => {
    const fits = brentKungBytes(context.ring, length, residue.g.rows) <= run.memoryBytes;
    const choice = length > HORNER_LENGTH && fits ? brentKung : naive;
    run.details.chose = choice.name;
    return choice.prepare(context, residue, length, run);
  },
};
