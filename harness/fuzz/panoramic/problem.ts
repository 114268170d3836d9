import { z } from 'zod';
import type { Value } from '../../../reference/rings.js';
import { counted } from '../../errors.js';
import { PROGRAMS } from '../../panoramic/programs.js';
import { freeVariable, freeVariables } from '../../text/univariate.js';
import { isWordRing } from '../draw/rings.js';
import { plainRing } from '../plain-ring.js';
import type { FuzzProblem } from '../problem.js';
import { nestedText } from '../text.js';
import { VALUE } from '../value-schema.js';
import {
  NAMED_PROGRAMS,
  type PanoramicCase,
  type Splitting,
  moduliOf,
  pointsOfCase,
} from './case.js';
import { PANORAMIC_RINGS, panoramicCases } from './cases.js';
import { OPERATIONS, codeText } from './code.js';
import { firstMismatch } from './judge.js';
import { PANORAMIC_REDUCTIONS, mapPolynomials } from './reductions.js';

const NATURAL: z.ZodType<number> = z.int().min(0);
/** The reference lists the points of a tower. */
const HIGHEST_DEGREE: number = 4096;

export const panoramic: FuzzProblem<PanoramicCase, Splitting> = {
  weight: 2,
  rings: () => PANORAMIC_RINGS,
  obstacle: (ring) =>
    plainRing(ring).arithmetic.isField || pointsOfCase({ ring, levels: [] }).length > 0
      ? undefined
      : 'the cases need a field, or Z/r for a product of distinct small primes',
  cases: panoramicCases,
  isTrivial: (input) => isWordRing(input.ring) && degreeOf(input) <= 8,
  judge: async (input, run) => {
    const mismatch = firstMismatch(input, await run(input));
    return mismatch && { input, mismatch };
  },
  reductions: PANORAMIC_REDUCTIONS,
  mapElements: (input, replace) => {
    const mapped = (polynomial: Value, variables: number): Value =>
      variables === 0
        ? replace(polynomial)
        : (polynomial as Value[]).map((c) => mapped(c, variables - 1));
    const levels = input.levels.map((level) => ({ ...level, roots: level.roots.map(replace) }));
    return mapPolynomials({ ...input, levels }, mapped);
  },
  schema: z.object({
    ring: z.string(),
    levels: z
      .array(z.object({ shift: VALUE, roots: z.array(VALUE), rest: z.array(VALUE) }))
      .max(12),
    program: z.union([
      z.enum(NAMED_PROGRAMS),
      z.array(
        z.object({ operation: z.enum(OPERATIONS), a: NATURAL, b: NATURAL, constant: NATURAL }),
      ),
    ]),
    input: z.array(z.array(VALUE)),
  }),
  isValid: (input) => {
    const { program } = input;
    const lengths = input.input.map((row) => row.length);
    const fits = typeof program !== 'string' || PROGRAMS.get(program)?.fits(lengths) === true;
    const hasInput = lengths.length > 0 && !lengths.includes(0);
    return fits && hasInput && degreeOf(input) <= HIGHEST_DEGREE && pointsOfCase(input).length > 0;
  },
  summary: (input) => {
    const { levels, program } = input;
    const tower =
      levels.length === 0
        ? 'no tower'
        : `${counted(levels.length, 'level')}, degree ${degreeOf(input)}`;
    return `${tower}, ${typeof program === 'string' ? program : `a program of ${counted(program.length, 'step')}`}`;
  },
  files: (input) => {
    const { arithmetic, generators } = plainRing(input.ring);
    const names = [...generators, ...freeVariables(arithmetic, input.levels.length)];
    const line = (row: readonly Value[]): string =>
      input.program === 'gcd'
        ? nestedText(row, [...names, freeVariable(arithmetic)])
        : row.map((a) => nestedText(a, names)).join(', ');
    const { program } = input;
    return {
      'tower.txt': moduliOf(input)
        .map((modulus, level) => nestedText(modulus, names.slice(0, generators.length + level + 1)))
        .join('\n'),
      'input.txt': input.input.map(line).join('\n'),
      'program.txt':
        typeof program === 'string' ? program : codeText(program, input.input.flat().length),
    };
  },
};

function degreeOf({ levels }: PanoramicCase): number {
  return levels.reduce((product, { roots, rest }) => product * (roots.length + rest.length), 1);
}
