import type { Value } from '../../../reference/rings.js';
import { multiply } from '../../../reference/univariate.js';
import { plainRing } from '../plain-ring.js';
import type { Case } from '../problem.js';

/**
 * f(g) rem h, for h = lead·u·v with u and v monic. Where the reference cannot afford h, the result is
 * checked modulo u. Coefficients come lowest first, and those of u and v leave out the leading 1.
 */
export interface CompositionCase extends Case {
  readonly f: readonly Value[];
  readonly g: readonly Value[];
  readonly u: readonly Value[];
  readonly v: readonly Value[];
  readonly lead: Value;
}

export function monicModulus({ ring, u, v }: CompositionCase): Value[] {
  const { oracle } = plainRing(ring);
  return multiply([...u, oracle.one], [...v, oracle.one], oracle);
}

/** f, g and h. */
export function polynomialsOf(input: CompositionCase): (readonly Value[])[] {
  const { oracle } = plainRing(input.ring);
  return [input.f, input.g, monicModulus(input).map((c) => oracle.mul(c, input.lead))];
}
