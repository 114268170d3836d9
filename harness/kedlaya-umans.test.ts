// What the Kedlaya–Umans algorithms promise beyond the conformance suites.
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { totalOperations } from '../algorithms/arithmetic/counter.js';
import { degreeBounds, monomialCount } from '../algorithms/arithmetic/multivariate/bounds.js';
import { fromColumns, randomValues } from '../algorithms/arithmetic/testing/rings.js';
import { compose } from '../algorithms/composition/compose.js';
import { MemoryLimitError } from '../algorithms/errors.js';
import { evaluate, prepare } from '../algorithms/evaluation/evaluate.js';
import * as passes from '../algorithms/evaluation/kedlaya-umans/passes.js';
import { ModelRun } from '../algorithms/model/model-run.js';
import { predictEvaluation } from '../algorithms/model/predict.js';
import { Run } from '../algorithms/run.js';
import { generateInstance } from './instances/instance.js';
import { countParts } from './measure/counting.js';
import { evaluateText } from './testing/evaluate-text.js';
import { readProblem } from './text/problem.js';
import { readRing } from './text/ring.js';
import { Source } from './text/source.js';
import { readUnivariate } from './text/univariate.js';
import { readVariant } from './text/variants.js';

vi.mock('../algorithms/evaluation/kedlaya-umans/passes.js', async (original) => {
  const actual = await original();
  return { ...actual, lookUp: vi.fn(actual.lookUp), firstResidues: vi.fn(actual.firstResidues) };
});
afterEach(() => void vi.resetAllMocks());

const P = '998244353';
const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
/** MULTIPOINT_ALL_VECTORS=1 takes every vector that fits in memory, which takes minutes. */
const MOST_BIT_COST = process.env.MULTIPOINT_ALL_VECTORS ? Infinity : 1e8;

/** Runs `name` on a seeded instance, and compares it with Brent–Kung. */
function measured(name, ringText, [n, d, points], options = {}) {
  const ring = readRing(ringText);
  const sizes = { family: 'random', support: 'total', n, d, points, seed: 1 };
  const { polynomial, points: at } = generateInstance(ring, sizes);
  const valuesBy = (text, over, run) =>
    evaluate(readVariant('evaluation', text), over, [polynomial], at, run).toArray().join();
  const [[values, { details }], counts] = countParts((counter, observer) => {
    const run = new Run({ observer, ...options });
    return [valuesBy(name, ring.counting(counter), run), run];
  });
  return { isRight: values === valuesBy('brent-kung', ring), details, counts };
}

function modelled(name, ringText, [n, d, points]) {
  const [run, bounds] = [new ModelRun(), degreeBounds(new Array(n).fill(d), d)];
  predictEvaluation(
    readVariant('evaluation', name),
    { ring: readRing(ringText), bounds, points },
    run,
  );
  return run;
}

/** Whether `check` ran. Only a table or a univariate form past the budget excuses it. */
function ifItFits(check) {
  try {
    check();
    return true;
  } catch (error) {
    if (!(error instanceof MemoryLimitError)) throw error;
    expect(error.message).toMatch(/^(a table of|the univariate form)/);
    return false;
  }
}

const atEachDepth = (name) => [1, 2, 3].map((depth) => `${name}:depth=${depth}`);

test.for([
  ['ku-exhaustive', ['Z/4', 'Z/1000']],
  ...atEachDepth('ku-multimodular').map((name) => [name, ['Z/4', 'Z/1000', `GF(${P})`]]),
  ...atEachDepth('ku-extension').map((name) => [
    name,
    ['Z/1000[z]/(z^2 + 1)', 'GF(5)[z]/(z^2 + 4)'],
  ]),
  ['ku-small-characteristic', ['GF(2)', 'GF(7)']],
])('the evaluation vectors pass with %s', { timeout: 3600_000 }, ([name, rings]) => {
  const variant = readVariant('evaluation', name);
  const vectors = ['prime-fields', 'other-rings'].flatMap((kind) => fixture(`evaluation-${kind}`));
  const passed = vectors.filter(({ ring: text, vars, polynomial, points, values }) => {
    const [ring, table] = [readRing(text), points.map((point) => point.join()).join('\n')];
    const problem = readProblem(ring, [new Source('f', polynomial)], new Source('p', table), vars);
    const instance = { ring, bounds: problem.polynomials[0].bounds, points: points.length };
    // The conformance suite checks these refusals.
    if (variant.algorithm.applies(instance) !== true) return false;
    const [{ bitCost }] = variant.algorithm.options(instance, variant.settings, Infinity);
    if (bitCost > MOST_BIT_COST) return false;
    return ifItFits(() =>
      expect(evaluateText(text, polynomial, table, { vars, variant })).toEqual(
        evaluateText(text, 'x', values.join('\n')),
      ),
    );
  });
  expect(passed.map(({ ring }) => ring)).toEqual(expect.arrayContaining(rings));
  if (MOST_BIT_COST === Infinity) console.log(`${name}: ${passed.length} vectors fit and pass`);
});

test.for([1, 2, 3])('the composition vectors pass at depth %i', (depth) => {
  for (const { ring: text, f, g, h, result } of fixture('composition')) {
    const ring = readRing(text);
    const isLong = f.length > 300 && MOST_BIT_COST < Infinity;
    if (!ring.isField || isLong) continue;
    const sources = [f, g, h, result].map((source) => new Source('f', source));
    const lists = readUnivariate(ring, sources, 64).polynomials;
    const input = lists.slice(0, 3).map((list) => ring.column(list));
    const methods = ring.size > 1000n ? ['ku-multimodular'] : ['ku-extension'];
    if (ring.size < 1000n && depth === 1) methods.push('ku-small-characteristic');
    for (const multivariate of methods) {
      const name = `kedlaya-umans:multivariate=${multivariate}:depth=${depth}`;
      const found = compose(readVariant('composition', name), ring, input).toArray();
      expect(found).toEqual(found.map((_, i) => lists[3][i] ?? ring.zero));
    }
  }
});

test.each([
  [2, 8, '47, 211^2', '557, 61^2', '1425, 47^2'],
  [2, 32, '129, 727^2', '4228, 241^2', '22206, 199^2'],
  [3, 8, '47, 211^3', '566, 67^3', '1600, 53^3'],
  [4, 4, '31, 127^4', '249, 37^4', '510, 29^4'],
])('(%i, %i) has the known numbers of tables, and largest ones', (n, d, ...expected) => {
  const tablesOf = ({ details }) => `${details.tables}, ${details['largest-table']}`;
  const at = (depth) => [`ku-multimodular:depth=${depth}`, P, [n, d, 1000]];
  expect([1, 2, 3].map((depth) => tablesOf(modelled(...at(depth))))).toEqual(expected);
  const run = measured(...at(2));
  expect([run.isRight, tablesOf(run)]).toEqual([true, expected[1]]);
});

describe('the tables are built and read', () => {
  const cases = [
    ['ku-exhaustive', '101', '101'],
    ['ku-multimodular:depth=2', P, '998244353>101>29'],
    ['ku-extension', 'Z/1000[z]/(z^2+1)', '1000>43'],
  ];

  test.each(cases)('%s looks up every point in every table', (name, ring, moduli) => {
    const { isRight, details, counts } = measured(name, ring, [2, 3, 50]);
    expect([isRight, details.moduli]).toEqual([true, moduli]);
    expect(passes.lookUp).toHaveBeenCalledTimes(details.tables);
    expect(counts.get('look-up').zeroTests).toBe(50 * details.tables);
    // The last variable alone takes 4 products for each entry, or as many as the prime if it folds.
    const products = passes.lookUp.mock.calls
      .map(([{ modulus }]) => Number(modulus))
      .reduce((sum, p) => sum + p * p * Math.min(p, 4), 0);
    expect(counts.get('tables').mul).toBeGreaterThan(products);
  });

  test.each(cases)('%s goes wrong if one table is wiped', async (name, ring) => {
    const { lookUp } = await vi.importActual('../algorithms/evaluation/kedlaya-umans/passes.js');
    passes.lookUp.mockImplementationOnce((field, out, table, points) => {
      table.entries.fill(0x01010101);
      lookUp(field, out, table, points);
    });
    expect(measured(name, ring, [2, 3, 50]).isRight).toBe(false);
  });
});

test.each(['2', '7', 'Z/1000', P, 'Z/2^32', 'Z/2^64', 'Z/4[z]/(z^3)', 'Z/1000[z]/(z^2+1)'])(
  'over %s, the largest integer values are recovered',
  (text) => {
    const ring = readRing(text);
    const name = ring.generators.size === 0 ? 'ku-multimodular' : 'ku-extension';
    for (const bounds of [[1], [40], [1, 1, 1], [5, 2]].map((partial) => degreeBounds(partial))) {
      // Seed 3 makes every number r − 1.
      const worst = randomValues(ring, 3);
      const coefficients = fromColumns(ring, [worst.list(monomialCount(bounds))]);
      const points = fromColumns(ring, worst.table(2, bounds.partial.length));
      const [found, expected] = [name, 'naive'].map((algorithm) =>
        evaluate(readVariant('evaluation', algorithm), ring, [{ bounds, coefficients }], points),
      );
      expect(found.toArray()).toEqual(expected.toArray());
    }
  },
);

test.each([
  ['ku-small-characteristic', 'GF(2^8)', [2, 8, 40], { h: 16, extension: 1, degree: 128 }],
  ['ku-small-characteristic', 'GF(2^8)', [3, 4, 40], { h: 16, extension: 1, degree: 1024 }],
  ['ku-small-characteristic', 'GF(3^3)', [2, 5, 200], { h: 9, extension: 2 }],
  ['ku-small-characteristic', 'GF(4)', [2, 8, 20], { h: 16, extension: 2 }],
  ['ku-small-characteristic', 'GF(4)[w]/(w^2+w+z)', [2, 3, 20], { h: 8, extension: 3 }],
  ['ku-small-characteristic', 'GF(2^8)', [1, 9, 20], { 'reduced-to': 'remainder-tree' }],
  ['ku-small-characteristic:segments=2', 'GF(2^8)', [1, 15, 20], { h: 8, segments: '2' }],
  ['ku-extension', 'Z/1000[z]/(z^2+1)', [2, 8, 100], { 'largest-table': '89^2' }],
  ['ku-extension:depth=1', 'GF(998244353^2)', [2, 3, 9], { depth: '1' }],
  ['ku-extension:segments=2', 'GF(9)', [1, 30, 50], { 'largest-table': '31^2' }],
  ['ku-multimodular:segments=3', 'Z/6', [1, 63, 50], { 'largest-table': '29^3' }],
  ['ku-multimodular:depth=1', 'GF(2^61-1)', [2, 2, 20001], { batches: 1 }],
  ['ku-multimodular:depth=99999999999', P, [2, 3, 9], {}],
  ['ku-exhaustive', 'Z/40000', [1, 600, 9], { tables: 1 }],
  ['kedlaya-umans', P, [1, 30, 50], { chose: 'remainder-tree' }],
  ['kedlaya-umans', P, [2, 30, 50], { chose: 'naive' }],
  ['kedlaya-umans', '101', [2, 30, 5000], { chose: 'ku-exhaustive' }],
  ['kedlaya-umans', P, [2, 24, 700000], { chose: 'ku-multimodular', depth: '1', segments: '1' }],
])('%s runs over %s at %j, as its model counts', (name, ring, sizes, expected) => {
  const { isRight, details, counts } = measured(name, ring, sizes);
  expect({ isRight, ...details }).toMatchObject({ isRight: true, ...expected });
  const worked = (parts) => new Map([...parts].filter(([, part]) => totalOperations(part) > 0));
  expect(worked(modelled(name, ring, sizes).counts)).toEqual(worked(counts));
});

test('a model that samples its primes stays within its tolerance', () => {
  const job = ['ku-multimodular:depth=1:table-leaf=0', 'Z/2^400', [1, 2, 10]];
  const [model, { counts }] = [modelled(...job), measured(...job)];
  const ratio = model.counts.get('total').bitCost / counts.get('total').bitCost;
  expect(model.tolerance).toBeGreaterThan(0);
  expect(Math.abs(ratio - 1)).toBeLessThan(model.tolerance);
});

test('the dispatch segments once the points outweigh the larger tables', () => {
  const choiceAt = (points) => modelled('kedlaya-umans', P, [2, 255, points]).details;
  expect(choiceAt(1e9)).toMatchObject({ chose: 'ku-multimodular', segments: '1' });
  expect(choiceAt(1e15)).toMatchObject({ chose: 'ku-multimodular', segments: '2' });
});

describe('memory', () => {
  test.each([
    [
      'ku-multimodular:depth=1',
      P,
      [4, 4, 9],
      /127\^4 values at depth 1 \(depth=[23] would fit\) would take about 2\d\d MB/,
    ],
    [
      'ku-multimodular:depth=1',
      P,
      [2, 1500, 9],
      /\(no depth or segmentation fits\) would take about \d+ MB/,
    ],
    ['ku-exhaustive', P, [2, 3, 9], /998244353\^2 values .* more memory than any machine has/],
    ['ku-exhaustive', 'Z/2^2000', [2, 3, 9], /more memory than any machine has/],
    ['ku-small-characteristic', 'GF(2^8)', [6, 4, 9], /h = 32 in 6 variables/],
    ['ku-small-characteristic', 'GF(2^127-1)', [9, 2, 9], /more memory than any machine has/],
  ])('%s over %s at %j is refused before a table is built', (name, ring, sizes, message) => {
    expect(() => measured(name, ring, sizes, { memoryMb: 100 })).toThrow(message);
    expect(passes.firstResidues).not.toHaveBeenCalled();
  });

  test('too many primes are refused, and a segmentation that needs fewer is named', () => {
    expect(() => measured('ku-multimodular', 'Z/2^64', [1, 20000, 9])).toThrow(
      /too many for its Chinese remaindering \(.*segments=2 would fit\)/,
    );
  });

  test('points that are prepared all at once are held to the budget', () => {
    const [ring, run] = [readRing(P), new Run({ memoryMb: 1 })];
    const variant = readVariant('evaluation', 'ku-multimodular');
    expect(() => prepare(variant, ring, ring.zeros(2, 1e5), degreeBounds([1, 1]), run)).toThrow(
      '100000 points at once would take',
    );
  });

  test('depth=auto goes deeper, and the points go in batches, to stay within the budget', () => {
    const { isRight, details } = measured('ku-multimodular', P, [3, 2, 9000], { memoryMb: 0.25 });
    expect(isRight).toBe(true);
    expect(Number(details.depth)).toBeGreaterThan(1);
    expect(details.batches).toBeGreaterThan(1);
  });
});

describe('composition', () => {
  function composed(name, ringText, degree, options) {
    const [ring, run] = [readRing(ringText), new Run(options)];
    const random = randomValues(ring, 1);
    const input = [degree, degree, degree + 1].map((rows) =>
      fromColumns(ring, [random.list(rows)]),
    );
    input[2].set(degree, 0, ring.one);
    const [found, expected] = [name, 'brent-kung'].map((text, i) =>
      compose(readVariant('composition', text), ring, input, i === 0 ? run : undefined).toArray(),
    );
    expect(found).toEqual(expected);
    return run.details;
  }

  test.each([
    ['', P, 256, { variables: 2, points: 7651, multivariate: 'ku-multimodular' }],
    ['', 'GF(2^8)', 16, { variables: 2, points: 91, multivariate: 'ku-extension' }],
    ['', '2', 16, { 'field-extension': 7 }],
    ['', 'GF(4)', 12, { 'field-extension': 3 }],
    ['multivariate=ku-exhaustive', '97', 16, { multivariate: 'ku-exhaustive' }],
    ['variables=3', P, 27, { variables: 3, points: 157 }],
    ['variables=1', P, 9, { variables: 1 }],
    ['multivariate=ku-small-characteristic', 'GF(2^8)', 16, { variables: 2, h: 8 }],
    ['multivariate=nz-probabilistic', P, 64, { multivariate: 'nz-probabilistic' }],
    ['multivariate=nz-deterministic', 'GF(9)', 16, { 'field-extension': 3 }],
    ['multivariate=naive', P, 40, { points: 430 }],
  ])('with "%s" over %s at degree %i agrees with Brent–Kung', (settings, ring, degree, details) => {
    expect(composed(`kedlaya-umans:${settings}`, ring, degree)).toMatchObject(details);
  });

  test('it says what would serve instead', () => {
    expect(() => composed('kedlaya-umans:multivariate=ku-multimodular', '7', 16)).toThrow(
      'multivariate=ku-extension takes any',
    );
    expect(() => composed('kedlaya-umans:variables=6:depth=1', P, 64)).toThrow(
      /variables=2 would fit/,
    );
  });
});
