// Reads polynomials and points together, and matches the columns to the variables.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import {
  type Polynomial,
  polynomialFromTerms,
} from '../../algorithms/arithmetic/multivariate/polynomial.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { InputError, counted, listed } from '../errors.js';
import { Parser } from './expression.js';
import { reserve } from './limits.js';
import { PointsFile } from './points.js';
import { lettersIfShort, refuseDoubt } from './short-form.js';
import type { Source } from './source.js';
import type { TermStack } from './term-stack.js';
import { afterBlank, namesIn } from './tokens.js';
import {
  Variables,
  folded,
  generatorClash,
  inNaturalOrder,
  shortFormLetters,
} from './variables.js';

export interface Problem<E> {
  readonly polynomials: Polynomial<E>[];
  /** A row for each variable, a column for each point. */
  readonly points: Matrix<E>;
}

/** This much of a polynomial shows enough of its variables to tell a header by. */
const SAMPLED_CHARACTERS: number = 2 ** 14;
const NAME_THEM: string = 'name the columns with --vars or a header';

/** The columns follow the header, or else `order`, or else the natural order of the variables. */
export function readProblem<E>(
  ring: Ring<E>,
  polynomialSources: readonly Source[],
  pointSource: Source,
  order?: readonly string[],
): Problem<E> {
  const clash = order?.find((name) => ring.generators.has(name));
  if (clash) throw new InputError(`--vars: ${generatorClash(clash)}`);
  const file = new PointsFile(ring, pointSource, foldedNames(polynomialSources));
  const variables = new Variables(file.names ?? order, { isLoose: file.names !== undefined });
  const sums = polynomialSources.map((source) => new Parser(ring, source, variables).polynomial());
  const used = new Set(variables.names.filter((_, index) => variables.isUsed(index)));
  const table = file.read((name) => used.has(name));
  const names = table.header ?? order ?? inNaturalOrder(variables.names);

  const isOnePoint = table.isFlat && table.cells.length === names.length;
  const columns = Math.max(1, isOnePoint ? names.length : (table.columns ?? names.length));
  if (names.length > 0 && columns !== names.length) {
    const mismatch = `the points in ${pointSource.name} have ${counted(columns, 'coordinate')}`;
    const found = `${counted(names.length, 'variable')} (${listed(names)})`;
    if (order) throw new InputError(`--vars names ${found}, but ${mismatch}`);
    const isShort = lettersIfShort(polynomialSources, ring.generators) !== undefined;
    const advice = `${mismatch}, for ${found}; ${isShort ? "to read Singular's short form, " : ''}${NAME_THEM}`;
    throw (
      variables.complaints[columns]?.(`one variable too many: ${advice}`) ?? new InputError(advice)
    );
  }
  if (variables.isOpen && table.cells.length > 0) {
    refuseDoubt(polynomialSources, ring.generators, variables, 0, NAME_THEM);
    refuseOrderInComment(pointSource, names);
  }

  const places = new Map(names.map((name, column) => [name, column]));
  const columnOf = variables.names.map((name) => places.get(name) ?? -1);
  const polynomials = sums.map((sum, i) => {
    const { budget, name } = polynomialSources[i];
    reserve(budget, 8 * sum.size * columns, `${name}: the terms`);
    sum.coefficients.length = sum.size;
    return polynomialFromTerms(
      ring,
      columns,
      exponentsByColumn(sum, columnOf, columns),
      sum.coefficients,
    );
  });
  const points = ring
    .matrix(columns, table.cells.length / columns)
    .assign((variable, point) => table.cells[point * columns + variable]);
  return { polynomials, points };
}

function foldedNames(sources: readonly Source[]): Set<string> {
  const names = new Set(
    sources.flatMap(({ plain }) => namesIn(plain.slice(0, SAMPLED_CHARACTERS))),
  );
  return new Set(
    [...names].flatMap((name) => [name, ...(shortFormLetters(name) ?? [])]).map(folded),
  );
}

/** NumPy writes its header as a comment. That counts for nothing, so it must not say another order. */
function refuseOrderInComment(source: Source, names: readonly string[]): void {
  const comments = source.plain.slice(0, afterBlank(source.plain, 0)).trimEnd();
  const start = comments.lastIndexOf('\n') + 1;
  const words = namesIn(comments.slice(start));
  if (words.join() === names.join() || words.toSorted().join() !== names.toSorted().join()) return;
  throw source.errorAt(
    start,
    `this comment has the variables in another order than ${listed(names)}; ${NAME_THEM}`,
  );
}

function exponentsByColumn<E>(
  { exponents, size, width }: TermStack<E>,
  columnOf: readonly number[],
  columns: number,
): Float64Array {
  if (width === columns && columnOf.every((column, variable) => column === variable))
    return exponents.subarray(0, size * width);
  const packed = new Float64Array(size * columns);
  columnOf.slice(0, width).forEach((column, variable) => {
    if (column < 0) return;
    for (let term = 0; term < size; term++)
      packed[term * columns + column] = exponents[term * width + variable];
  });
  return packed;
}
