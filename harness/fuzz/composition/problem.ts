import { z } from 'zod';
import type { Value } from '../../../reference/rings.js';
import { compose, divide } from '../../../reference/univariate.js';
import { referenceCost } from '../../problems/workload.js';
import { freeVariable } from '../../text/univariate.js';
import { isWordRing, ringsFor } from '../draw/rings.js';
import { isSame, isZero, plainRing, trimmed } from '../plain-ring.js';
import type { FuzzProblem, Reduction, Wrong } from '../problem.js';
import { shorter } from '../reductions.js';
import { gpLine, gpRing, gpVariable, nestedText } from '../text.js';
import { VALUE } from '../value-schema.js';
import { type CompositionCase, monicModulus, polynomialsOf } from './case.js';
import { compositionCases } from './cases.js';

/** The reference multiplies at most about this many times for a check modulo h. */
const PRODUCTS: number = 1.5e5;

const shorterList = (key: 'f' | 'g' | 'u' | 'v'): Reduction<CompositionCase> =>
  function* (input, pieces) {
    for (const list of shorter(input[key], pieces)) yield { ...input, [key]: list };
  };

export const composition: FuzzProblem<CompositionCase, Value[]> = {
  weight: 2,
  rings: ringsFor,
  cases: compositionCases,
  isTrivial: ({ ring, f, u, v }) => isWordRing(ring) && f.length <= 4 && u.length + v.length <= 4,
  judge: async (input, run) => firstWrong(input, await run(input)),
  reductions: (['f', 'v', 'g', 'u'] as const).map(shorterList),
  mapElements: ({ ring, f, g, u, v, lead }, replace) => ({
    ring,
    f: f.map(replace),
    g: g.map(replace),
    u: u.map(replace),
    v: v.map(replace),
    lead: replace(lead),
  }),
  schema: z.object({
    ring: z.string(),
    f: z.array(VALUE),
    g: z.array(VALUE),
    u: z.array(VALUE),
    v: z.array(VALUE),
    lead: VALUE,
  }),
  isValid: ({ lead }) => !isZero(lead),
  summary: ({ f, g, u, v }) =>
    `f, g and h have ${f.length}, ${g.length} and ${u.length + v.length + 1} coefficients`,
  files: (input) => {
    const [f, g, h] = polynomialsOf(input).map((list) => polynomialText(input, list));
    return { 'f.txt': f, 'g.txt': g, 'h.txt': h };
  },
};

function polynomialText({ ring }: CompositionCase, list: readonly Value[]): string {
  const { arithmetic, generators } = plainRing(ring);
  return nestedText(list, [...generators, freeVariable(arithmetic)]);
}

/** The monic modulus of the check, and the reference's remainder. */
const known: WeakMap<CompositionCase, readonly Value[][]> = new WeakMap();

function expectedFor(input: CompositionCase): readonly Value[][] {
  const { description, oracle } = plainRing(input.ring);
  const { f, g, u, v } = input;
  const cost = 2 * (f.length + 1) * (u.length + v.length) ** 2 * referenceCost(description);
  const modulus = cost <= PRODUCTS || u.length === 0 ? monicModulus(input) : [...u, oracle.one];
  return [modulus, compose(f, g, modulus, oracle)];
}

function firstWrong(input: CompositionCase, result: Value[]): Wrong<CompositionCase> | undefined {
  const { arithmetic, description, oracle, generators } = plainRing(input.ring);
  const [modulus, expected] = known.get(input) ?? expectedFor(input);
  known.set(input, [modulus, expected]);
  const isWhole = modulus.length === input.u.length + input.v.length + 1;
  const actual = isWhole ? trimmed(result) : divide(result, modulus, oracle).remainder;
  const at = (list: Value[], degree: number): Value => list[degree] ?? oracle.zero;
  const degree = (actual.length > expected.length ? actual : expected).findIndex(
    (_, i) => !isSame(at(actual, i), at(expected, i)),
  );
  if (degree < 0) return undefined;

  const x = freeVariable(arithmetic);
  const [f, g, h] = [input.f, input.g, modulus].map((list) => polynomialText(input, list));
  const mismatch = {
    where: `the coefficient of ${x}^${degree}${isWhole ? '' : ` modulo the factor ${h} of h`}`,
    expected: nestedText(at(expected, degree), generators),
    actual: nestedText(at(actual, degree), generators),
    gp: gpLine(
      [...gpRing(description, generators), gpVariable(x)],
      `polcoef(lift(subst(one*(${f}), ${x}, Mod(one*(${g}), one*(${h}))), ${x}), ${degree}, ${x})`,
    ),
  };
  return { input, mismatch };
}
