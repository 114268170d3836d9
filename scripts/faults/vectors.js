// Exits 0 if the build in the current folder gives every known answer in the folder that is named.
// Each algorithm runs with its default parameters, on every vector that it takes.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const [fixtures] = process.argv.slice(2);
const load = (path) => import(pathToFileURL(resolve('dist', `${path}.js`)).href);
const vectorsOf = (name) => JSON.parse(readFileSync(join(fixtures, `${name}.json`), 'utf8'));

const { describeRing, toPlain } = await load('algorithms/arithmetic/rings/plain');
const { compose } = await load('algorithms/composition/compose');
const { NotApplicableError, NotInvertibleError } = await load('algorithms/errors');
const { evaluate } = await load('algorithms/evaluation/evaluate');
const { REGISTRY } = await load('algorithms/registry');
const { Run } = await load('algorithms/run');
const library = await load('harness/library/index');
const { foundAt } = await load('harness/panoramic/check');
const { PROGRAMS } = await load('harness/panoramic/programs');
const { TowerReader } = await load('harness/panoramic/reader');
const { panoramaBy } = await load('harness/plugins/panoramic');
const { readProblem } = await load('harness/text/problem');
const { readRing } = await load('harness/text/ring');
const { Source } = await load('harness/text/source');
const { readUnivariate } = await load('harness/text/univariate');
const { valueText } = await load('reference/rings');

const source = (...lines) => new Source('a vector', lines.join('\n'));
const coefficientsOf = (ring, text) => readUnivariate(ring, [source(text)], 64).polynomials[0];
const textOf = (elements) => valueText(toPlain(elements));
const padded = (ring, list, length) => Array.from({ length }, (_, i) => list[i] ?? ring.zero);

/** For each problem: its files, and whether an algorithm gives the answer of a vector. */
const PROBLEMS = {
  evaluation: {
    files: ['evaluation-prime-fields', 'evaluation-other-rings'],
    agrees(variant, ring, { polynomial, points: rows, vars, values }) {
      const { polynomials, points } = readProblem(
        ring,
        [source(polynomial)],
        source(vars, ...rows),
      );
      const expected = values.map((text) => coefficientsOf(ring, text)[0] ?? ring.zero);
      return textOf(evaluate(variant, ring, polynomials, points).toArray()) === textOf(expected);
    },
  },
  composition: {
    files: ['composition'],
    agrees(variant, ring, { f, g, h, result }) {
      const input = [f, g, h].map((text) => ring.column(coefficientsOf(ring, text)));
      const expected = padded(ring, coefficientsOf(ring, result), input[2].rows - 1);
      return textOf(compose(variant, ring, input).toArray()) === textOf(expected);
    },
  },
  panoramic: {
    files: ['panoramic'],
    agrees(variant, ring, vector) {
      const [reader, entry] = [new TowerReader(ring), PROGRAMS.get(vector.program)];
      const [tower] = reader.readTower(source(...vector.tower));
      const read = entry.onPolynomials ? 'readPolynomials' : 'readRows';
      const input = reader[read](source(...vector.input)).rows.map((row) =>
        row.map((a) => tower.project(a)),
      );
      const branches = panoramaBy(
        variant,
        ring,
        tower,
        entry.program(),
        input,
        new Run(),
      ).branches.map(({ algebra, output }) =>
        toPlain([algebra.levels.map(({ top }) => top.modulus), output]),
      );
      return vector.points.every((coordinates, k) => {
        const point = {
          field: describeRing(ring),
          coordinates: coordinates.map(BigInt),
          embed: (c) => c,
        };
        const value = coefficientsOf(ring, vector.values[k]);
        const expected = entry.onPolynomials ? value : padded(ring, value, 1);
        return foundAt(point, branches, vector.points.length) === textOf(expected);
      });
    },
  },
};

const listed = (terms) =>
  String(terms.map(({ coefficient, exponents }) => `${coefficient} ${exponents}`).sort());
const termsOf = (pairs) => pairs.map(([coefficient, exponents]) => ({ coefficient, exponents }));

let answers = 0;
for (const { name, p, points, D, simplest, polynomial, remainder } of vectorsOf(
  'heterogeneous-bases',
)) {
  const field = library.ring(String(p));
  const pairs = [
    ...simplest.map(({ weight, terms }) => [library.simplestElement(field, points, weight), terms]),
    [library.quasiReduce(field, termsOf(polynomial), points, D).remainder, remainder],
  ];
  if (pairs.some(([found, known]) => listed(found) !== listed(termsOf(known))))
    throw new Error(`${name} is wrong`);
  answers++;
}
for (const [problem, { files, agrees }] of Object.entries(PROBLEMS)) {
  for (const algorithm of REGISTRY[problem]) {
    for (const vector of files.flatMap(vectorsOf)) {
      try {
        if (!agrees({ algorithm }, readRing(vector.ring), vector))
          throw new Error(`${algorithm.name} is wrong on a vector over ${vector.ring}`);
        answers++;
      } catch (error) {
        if (!(error instanceof NotApplicableError) || error instanceof NotInvertibleError)
          throw error;
      }
    }
  }
}
console.log(answers);
