// A reduction may leave a tower that is not separable, or an input that does not fit. Those are dropped.
import type { Value } from '../../../reference/rings.js';
import { plainRing } from '../plain-ring.js';
import type { Reduction } from '../problem.js';
import { shorter } from '../reductions.js';
import { type PanoramicCase, type Polynomial, constantIn } from './case.js';

/** The case with each polynomial replaced. `change` is told how many variables it has. */
export function mapPolynomials(
  input: PanoramicCase,
  change: (polynomial: Polynomial, variables: number) => Polynomial,
): PanoramicCase {
  return {
    ...input,
    levels: input.levels.map(({ shift, roots, rest }, height) => ({
      shift: change(shift, height),
      roots,
      rest: rest.map((c) => change(c, height)),
    })),
    input: input.input.map((row) => row.map((a) => change(a, input.levels.length))),
  };
}

export const PANORAMIC_REDUCTIONS: readonly Reduction<PanoramicCase>[] = [
  function* simplerProgram(input: PanoramicCase, pieces: number): Iterable<PanoramicCase> {
    if (input.program === 'quasi-inverse') return;
    for (const a of input.input.flat()) yield { ...input, program: 'quasi-inverse', input: [[a]] };
    if (typeof input.program === 'string') return;
    for (const program of shorter(input.program, pieces)) yield { ...input, program };
  },
  function* fewerLevels(input: PanoramicCase): Iterable<PanoramicCase> {
    const { zero } = plainRing(input.ring).oracle;
    for (let at = input.levels.length - 1; at >= 0 && input.levels.length > 1; at--) {
      // The variable of that level is set to zero.
      const without = (polynomial: Polynomial, variables: number): Polynomial => {
        if (variables <= at) return polynomial;
        const list = polynomial as Value[];
        return variables === at + 1
          ? (list[0] ?? constantIn(at, zero))
          : list.map((c) => without(c, variables - 1));
      };
      const mapped = mapPolynomials(input, without);
      yield { ...mapped, levels: mapped.levels.toSpliced(at, 1) };
    }
  },
  function* lowerLevels(input: PanoramicCase, pieces: number): Iterable<PanoramicCase> {
    for (const [at, level] of input.levels.entries()) {
      for (const key of ['roots', 'rest'] as const) {
        for (const list of shorter(level[key], pieces))
          yield { ...input, levels: input.levels.with(at, { ...level, [key]: list }) };
      }
    }
  },
  function* fewerInputs(input: PanoramicCase, pieces: number): Iterable<PanoramicCase> {
    const rows = input.input;
    // A matrix loses a row and a column; two matrices both do.
    for (let k = 0, size = rows[0].length; k < size && rows.length >= size; k++) {
      const kept = rows.filter((_, i) => i % size !== k);
      yield { ...input, input: kept.map((row) => row.toSpliced(k, 1)) };
    }
    for (const [i, row] of rows.entries())
      for (const list of shorter(row, pieces)) yield { ...input, input: rows.with(i, list) };
  },
];
