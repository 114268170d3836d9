// Checks the build in the current folder against the known answers:   vectors.js FIXTURES [CHECK …]
// A check is an algorithm at its default parameters, on every vector that it takes. It throws at a wrong
// answer. Otherwise this prints, for each check, the number of answers and, if none is named, the modules it ran.
import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Kedlaya–Umans would take hours on some vectors, and skips those that need more work than this. */
const MOST_WORK = 4e7;

const [fixtures, ...named] = process.argv.slice(2);
const load = (path) => import(pathToFileURL(resolve('dist', `${path}.js`)).href);
const vectorsOf = (name) => JSON.parse(readFileSync(join(fixtures, `${name}.json`), 'utf8'));

const { describeRing, toPlain } = await load('algorithms/arithmetic/rings/plain');
const { compose } = await load('algorithms/composition/compose');
const { NotApplicableError, NotInvertibleError } = await load('algorithms/errors');
const { evaluate } = await load('algorithms/evaluation/evaluate');
const { ALGORITHMS } = await load('algorithms/registry');
const { Run } = await load('algorithms/run');
const { Meter } = await load('harness/fuzz/meter');
const { quasiReduce, simplestElement } = await load('harness/library/bases');
const { ring: ringOf } = await load('harness/library/rings');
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
    agrees(variant, ring, { polynomial, points: rows, vars, values }, run) {
      const { polynomials, points } = readProblem(
        ring,
        [source(polynomial)],
        source(vars, ...rows),
      );
      const expected = values.map((text) => coefficientsOf(ring, text)[0] ?? ring.zero);
      return (
        textOf(evaluate(variant, ring, polynomials, points, run).toArray()) === textOf(expected)
      );
    },
  },
  composition: {
    files: ['composition'],
    agrees(variant, ring, { f, g, h, result }, run) {
      const input = [f, g, h].map((text) => ring.column(coefficientsOf(ring, text)));
      const expected = padded(ring, coefficientsOf(ring, result), input[2].rows - 1);
      return textOf(compose(variant, ring, input, run).toArray()) === textOf(expected);
    },
  },
  panoramic: {
    files: ['panoramic'],
    agrees(variant, ring, vector, run) {
      const [reader, entry] = [new TowerReader(ring), PROGRAMS.get(vector.program)];
      const [tower] = reader.readTower(source(...vector.tower));
      const read = entry.onPolynomials ? 'readPolynomials' : 'readRows';
      const input = reader[read](source(...vector.input)).rows.map((row) =>
        row.map((a) => tower.project(a)),
      );
      const branches = panoramaBy(variant, ring, tower, entry.program(), input, run).branches.map(
        ({ algebra, output }) => toPlain([algebra.levels.map(({ top }) => top.modulus), output]),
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

function checkBases() {
  const vectors = vectorsOf('heterogeneous-bases');
  for (const { name, p, points, D, simplest, polynomial, remainder } of vectors) {
    const field = ringOf(String(p));
    const pairs = [
      ...simplest.map(({ weight, terms }) => [simplestElement(field, points, weight), terms]),
      [quasiReduce(field, termsOf(polynomial), points, D).remainder, remainder],
    ];
    if (pairs.some(([found, known]) => listed(found) !== listed(termsOf(known))))
      throw new Error(`${name} is wrong`);
  }
  return vectors.length;
}

function checkAlgorithm(algorithm) {
  const { files, agrees } = PROBLEMS[algorithm.problem];
  const isSlow = /^(ku-|kedlaya)/.test(algorithm.name);
  const answered = files.flatMap(vectorsOf).filter((vector) => {
    const plain = readRing(vector.ring);
    const [ring, run] = isSlow
      ? [plain.counting(new Meter(MOST_WORK)), new Run({ memoryMb: 8 })]
      : [plain, new Run()];
    try {
      if (agrees({ algorithm }, ring, vector, run)) return true;
    } catch (error) {
      if (error instanceof NotApplicableError && !(error instanceof NotInvertibleError))
        return false;
      throw error;
    }
    throw new Error(`${algorithm.name} is wrong on a vector over ${vector.ring}`);
  });
  return answered.length;
}

const checks = [
  ...ALGORITHMS.map((algorithm) => [
    `${algorithm.problem}/${algorithm.name}`,
    () => checkAlgorithm(algorithm),
  ]),
  ['heterogeneous-bases', checkBases],
].filter(([name]) => named.length === 0 || named.includes(name));

const session = new Session();
session.connect();
await session.post('Profiler.enable');
if (named.length === 0) await session.post('Profiler.startPreciseCoverage', { callCount: true });
const results = {};
for (const [name, check] of checks) {
  const answers = check();
  const { result = [] } =
    named.length === 0 ? await session.post('Profiler.takePreciseCoverage') : {};
  results[name] = { answers, modules: result.map(({ url }) => url.split('/dist/').at(-1)) };
}
console.log(JSON.stringify(results));
