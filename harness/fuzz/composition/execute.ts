import { fromPlain, toPlain } from '../../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../../algorithms/arithmetic/rings/ring.js';
import type { Run } from '../../../algorithms/run.js';
import type { Value } from '../../../reference/rings.js';
import { composeBy } from '../../plugins/composition.js';
import { readVariant } from '../../text/variants.js';
import { type CompositionCase, polynomialsOf } from './case.js';

export function executeComposition(
  input: CompositionCase,
  algorithm: string,
  ring: Ring<unknown>,
  run: Run,
): Value[] {
  const columns = polynomialsOf(input).map((list) =>
    ring.column(list.map((c) => fromPlain(ring, c))),
  );
  return composeBy(readVariant('composition', algorithm), ring, columns, run)
    .toArray()
    .map(toPlain);
}
