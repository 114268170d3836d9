// Reads polynomials and points together, and matches the columns to the variables.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import {
  type Polynomial,
  polynomialFromTerms,
} from '../../algorithms/arithmetic/multivariate/polynomial.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { InputError, counted } from '../errors.js';
import { readTerms } from './expression.js';
import { readPoints } from './points.js';
import type { Source } from './source.js';
import { Variables, generatorClash, naturalOrder } from './variables.js';

export interface Problem<E> {
  readonly polynomials: Polynomial<E>[];
  /** A row for each variable, a column for each point. */
  readonly points: Matrix<E>;
}

/** The columns follow the header, or else `order`, or else the natural order of the variables. */
export function readProblem<E>(
  ring: Ring<E>,
  polynomialSources: readonly Source[],
  pointSource: Source,
  order?: readonly string[],
): Problem<E> {
  const clash = order?.find((name) => ring.generators.has(name));
  if (clash) throw new InputError(`--vars: ${generatorClash(clash)}`);
  const table = readPoints(ring, pointSource);
  const declared = table.header ?? order;
  const variables = new Variables(declared);
  const termLists = polynomialSources.map((source) => readTerms(ring, source, variables));
  const names = declared ?? variables.names.toSorted(naturalOrder);

  const isOnePoint = table.isFlat && table.cells.length === names.length;
  const columns = Math.max(1, isOnePoint ? names.length : (table.columns ?? names.length));
  if (names.length > 0 && columns !== names.length) {
    const mismatch = `the points in ${pointSource.name} have ${counted(columns, 'coordinate')}`;
    const found = `${counted(names.length, 'variable')} (${names.join(', ')})`;
    if (order) throw new InputError(`--vars names ${found}, but ${mismatch}`);
    const advice = `${mismatch}, for ${found}; name the columns with --vars or a header`;
    throw (
      variables.complaints[columns]?.(`one variable too many: ${advice}`) ?? new InputError(advice)
    );
  }

  const columnOf = variables.names.map((name) => names.indexOf(name));
  const polynomials = termLists.map((terms) => {
    const packed = new Float64Array(terms.length * columns);
    terms.forEach(({ exponents }, term) =>
      exponents.forEach(
        (exponent, variable) => (packed[term * columns + columnOf[variable]] = exponent),
      ),
    );
    return polynomialFromTerms(
      ring,
      columns,
      packed,
      terms.map((term) => term.coefficient),
    );
  });
  const points = ring
    .matrix(columns, table.cells.length / columns)
    .assign((variable, point) => table.cells[point * columns + variable]);
  return { polynomials, points };
}
