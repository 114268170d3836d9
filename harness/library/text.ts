// Reading and printing, for the library's users. The texts are those that the commands take.
import { InputError, counted, quote } from '../errors.js';
import { Parser } from '../text/expression.js';
import { PointsFile } from '../text/points.js';
import { printPolynomial as printPacked } from '../text/print.js';
import { Source } from '../text/source.js';
import { Variables, folded, generatorClash, isName } from '../text/variables.js';
import { Element, type Ring } from './rings.js';
import { type Term, type Terms, packedPolynomial, wrappedTerms } from './terms.js';

function checkNames({ arithmetic }: Ring, variables: readonly string[]): void {
  if (!Array.isArray(variables) || variables.length === 0)
    throw new InputError('name one variable or more');
  variables.forEach((name, index) => {
    if (typeof name !== 'string' || !isName(name))
      throw new InputError(`variables[${index}] is no name`);
    if (arithmetic.generators.has(name)) throw new InputError(generatorClash(name));
    if (variables.indexOf(name) < index)
      throw new InputError(`the variables have ${quote(name)} twice`);
  });
}

/**
 * The distinct, non-zero terms, with an exponent for each of the variables.
 * @example readPolynomial(ring('GF(7)'), '8*x^2*y', ['x', 'y'])[0].exponents // [2, 1]
 */
export function readPolynomial(ring: Ring, text: string, variables: readonly string[]): Terms {
  checkNames(ring, variables);
  const source = new Source('the polynomial', text);
  const terms = new Parser(ring.arithmetic, source, new Variables(variables)).polynomial().terms();
  return wrappedTerms(
    ring,
    terms.map(({ coefficient, exponents }) => ({
      coefficient,
      exponents: variables.map((_, v) => exponents[v] ?? 0),
    })),
  );
}

/**
 * The points of a table or a list, with their coordinates in the order of the variables. A header must name each of them.
 * @example readPoints(ring('GF(7)'), 'y,x\n1,9', ['x', 'y']).join() // '2,1'
 */
export function readPoints(ring: Ring, text: string, variables: readonly string[]): Element[][] {
  checkNames(ring, variables);
  const wanted = new Set(variables.map(folded));
  const file = new PointsFile(ring.arithmetic, new Source('the points', text), wanted);
  const {
    header,
    cells,
    columns = variables.length,
    isFlat,
  } = file.read((name) => wanted.has(folded(name)));
  const width = isFlat && cells.length === variables.length ? cells.length : columns;
  if (header === undefined && width !== variables.length)
    throw new InputError(
      `the points have ${counted(width, 'coordinate')}, for ${counted(variables.length, 'variable')}`,
    );
  const places = variables.map((name, index) => (header ? columnOf(header, name) : index));
  return Array.from({ length: cells.length / width }, (_, point) =>
    places.map((place) => new Element(ring, cells[point * width + place])),
  );
}

function columnOf(header: readonly string[], variable: string): number {
  if (header.includes(variable)) return header.indexOf(variable);
  const alike = header.filter((name) => folded(name) === folded(variable));
  if (alike.length !== 1)
    throw new InputError(`the points: the header has no column ${quote(variable)}`);
  return header.indexOf(alike[0]);
}

/**
 * One line, which `readPolynomial` and PARI/GP read back.
 * @example printPolynomial(ring('GF(7)'), [{ coefficient: -1, exponents: [2, 1] }], ['x', 'y']) // '6*x^2*y'
 */
export function printPolynomial(
  ring: Ring,
  terms: readonly Term[],
  variables: readonly string[],
): string {
  checkNames(ring, variables);
  return printPacked(
    ring.arithmetic,
    packedPolynomial(ring, variables.length, terms),
    variables,
  ).trimEnd();
}
