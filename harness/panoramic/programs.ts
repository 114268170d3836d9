// The programs that `multipoint panoramic` knows by name, and the input that each takes.
import type { Program } from '../../algorithms/panoramic/program.js';
import {
  determinant,
  product,
  quasiInverse,
} from '../../algorithms/panoramic/programs/elements.js';
import {
  coprimeFactors,
  gcd,
  separableFactors,
} from '../../algorithms/panoramic/programs/polynomials.js';
import {
  dense,
  lateSplit,
  mirror,
  rootIndex,
  tall,
} from '../../algorithms/panoramic/programs/workloads.js';

export interface ProgramEntry {
  /** For an algebra of this degree. The matrix product is no program, and has none. */
  readonly program?: (degree: number) => Program;
  /** Whether the lines of its input, and the rows of its output, are polynomials in one more variable. */
  readonly onPolynomials?: boolean;
  /** Its input, in words. */
  readonly takes: string;
  /** `lengths` has the number of elements on each line. */
  fits(lengths: readonly number[]): boolean;
}

const ONE_ELEMENT: Omit<ProgramEntry, 'program'> = {
  takes: 'one element',
  fits: (lengths) => lengths.join() === '1',
};
const ANY: Pick<ProgramEntry, 'fits'> = { fits: (lengths) => lengths.length > 0 };

export const WORKLOADS: Readonly<
  Record<string, Required<Pick<ProgramEntry, 'program'>> & ProgramEntry>
> = {
  'root-index': { ...ONE_ELEMENT, program: rootIndex },
  'late-split': { ...ONE_ELEMENT, program: lateSplit },
  mirror: { ...ONE_ELEMENT, program: mirror },
  dense: {
    program: () => dense,
    takes: 'an element, and a line of elements',
    fits: (lengths) => lengths.length === 2 && lengths[0] === 1,
  },
  tall: {
    program: () => tall,
    takes: 'two elements on one line',
    fits: (lengths) => lengths.join() === '2',
  },
};

export const PROGRAMS: ReadonlyMap<string, ProgramEntry> = new Map(
  Object.entries<ProgramEntry>({
    'quasi-inverse': { ...ONE_ELEMENT, program: () => quasiInverse },
    determinant: {
      program: () => determinant,
      takes: 'a square matrix, in comma-separated rows',
      fits: (lengths) => lengths.length > 0 && lengths.every((length) => length === lengths.length),
    },
    gcd: {
      program: () => gcd,
      onPolynomials: true,
      takes: 'two polynomials, one a line',
      fits: (lengths) => lengths.length === 2,
    },
    'coprime-factors': {
      ...ANY,
      program: () => coprimeFactors,
      onPolynomials: true,
      takes: 'polynomials, one a line',
    },
    'separable-factors': {
      program: () => separableFactors,
      onPolynomials: true,
      takes: 'one polynomial',
      fits: (lengths) => lengths.length === 1,
    },
    product: { ...ANY, program: () => product, takes: 'one element or more' },
    'matrix-product': {
      takes: 'two square matrices of one size, one below the other',
      fits: (lengths) =>
        lengths.length > 0 && lengths.every((length) => 2 * length === lengths.length),
    },
    ...WORKLOADS,
  }),
);

export function usersProgram(program: Program): ProgramEntry {
  return { program: () => program, takes: 'comma-separated rows', fits: () => true };
}
