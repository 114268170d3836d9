// Panoramic evaluation, for the library's users. Polynomials go in and come out as text.
import type { Program } from '../../algorithms/panoramic/program.js';
import { InputError, quote, suggestion } from '../errors.js';
import { equationsOf } from '../panoramic/domain.js';
import { PROGRAMS, usersProgram } from '../panoramic/programs.js';
import { readPanoramicProblem, solve } from '../panoramic/solve.js';
import { Source } from '../text/source.js';
import { readVariant } from '../text/variants.js';
import { type Options, runFor } from './options.js';
import type { Field, Ring } from './rings.js';

/** Ordinary code for a field. It gives an element, a row of them, or rows of them. */
export type FieldProgram = <E>(
  field: Field<E>,
  input: readonly (readonly E[])[],
) => E | readonly E[] | readonly (readonly E[])[];

export interface Branch {
  /** A monic polynomial for each level. */
  readonly tower: string[];
  /** The rows of the program's output; null where it inverts zero. */
  readonly output: string[][] | null;
}

export interface PanoramicOptions extends Options {
  /** As `--recombine` and `--radical`. */
  readonly recombine?: boolean;
  readonly radical?: boolean;
}

/**
 * Runs a function, or a program of `multipoint panoramic` by its name, over a tower. The tower and the
 * input are the lines of that command's files.
 * @example panoramic(ring('QQ'), ['x^2 - x'], 'quasi-inverse', ['2*x']).map(({ output }) => output?.join()).sort() // ['0', '1/2']
 */
export function panoramic(
  field: Ring,
  tower: readonly string[],
  program: string | FieldProgram,
  input: readonly string[],
  options: PanoramicOptions = {},
): Branch[] {
  const variant = readVariant('panoramic', options.algorithm ?? 'directed');
  const [name, entry] =
    typeof program === 'function'
      ? ['the program', usersProgram(program as Program)]
      : [program, PROGRAMS.get(program)];
  if (entry === undefined)
    throw new InputError(
      `there is no program ${quote(String(name))}; ${suggestion(String(name), [...PROGRAMS.keys()])}`,
    );
  const texts = [
    new Source('the tower', tower.join('\n')),
    new Source('the input', input.join('\n')),
  ];
  const problem = readPanoramicProblem(field.arithmetic, texts, entry, name, options.radical);
  return solve(problem, variant, runFor(options), options).map(({ domain, rows }) => ({
    tower: equationsOf(domain),
    output: rows?.map((row) => [...row]) ?? null,
  }));
}
