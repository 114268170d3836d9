// The generators, the judges and the replay files, without a second process.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../errors.js';
import { workspace } from '../testing/command.js';
import { drawCases } from './campaign.js';
import { primesNear } from './draw/rings.js';
import { execute } from './execute.js';
import { TOO_MUCH_WORK } from './meter.js';
import { plainRing } from './plain-ring.js';
import { FUZZ_PROBLEMS } from './problems.js';
import { readReplay, writeFinding } from './replay.js';
import { HAS_GP, gp } from './testing/gp.js';

const SIMPLEST = { evaluation: 'naive', composition: 'naive', panoramic: 'directed' };

function take(count, seed, problems, ring = undefined) {
  const cases = drawCases(seed, problems, ring);
  return Array.from({ length: count }, () => cases.next().value);
}

const trialOf = (problem, input) => ({
  problem,
  algorithm: SIMPLEST[problem],
  settings: {},
  seed: 1,
  budgetMb: 64,
  input,
});
const outputOf = (problem, input) => execute(trialOf(problem, input)).output;

test('a case depends on the seed and on its number within its problem, and on nothing else', () => {
  const alone = take(4, 7, ['composition']);
  const mixed = take(25, 7, Object.keys(SIMPLEST)).filter(
    ({ problem }) => problem === 'composition',
  );
  expect(mixed.slice(0, 4)).toEqual(alone);
  expect(take(4, 8, ['composition'])).not.toEqual(alone);
});

test('over a ring that is no field, only Z/r with small distinct primes has panoramic cases', () => {
  const rings = ['GF(9)', 'Z/6', 'Z/4', 'Z/(2^61-1)*3', 'GF(3)[z]/(z^2 - 1)', 'QQ[z]/(z^2 + 1)'];
  expect(rings.filter((ring) => !FUZZ_PROBLEMS.panoramic.obstacle(ring))).toEqual(['GF(9)', 'Z/6']);
});

test('every ring that is drawn for a tower has cases', () => {
  const rings = new Set(
    fc.sample(FUZZ_PROBLEMS.panoramic.rings('tiny'), { seed: 1, numRuns: 600 }),
  );
  expect([...rings].filter(FUZZ_PROBLEMS.panoramic.obstacle)).toEqual([]);
});

test('the rings reach both sides of the kernels for moduli that are 1 modulo 2^16', () => {
  const rings = fc.sample(FUZZ_PROBLEMS.evaluation.rings('large'), { seed: 1, numRuns: 1500 });
  // The least and the largest such prime, the next one, one that is 1 modulo 2^15, and a composite.
  const wanted = [
    'GF(65537)',
    'GF(1073479681)',
    'GF(1073872897)',
    'GF(1073643521)',
    'Z/1073676289',
  ];
  expect(wanted.filter((ring) => !rings.includes(ring))).toEqual([]);
});

test('a prime is drawn also where no smaller one has its form', () => {
  // Below 2^13 no prime is 1 modulo 2^12.
  const rings = fc.sample(primesNear(13), { seed: 1, numRuns: 100 });
  expect(new Set(rings)).toEqual(new Set(['GF(8191)', 'GF(8209)', 'GF(8161)', 'GF(12289)']));
});

/** An output with one element changed, or nothing if it has none. */
const SPOIL = {
  evaluation: ([row, ...rows], bump) => row.length > 0 && [row.with(-1, bump(row.at(-1))), ...rows],
  composition: (list, bump) => list.length > 0 && list.with(0, bump(list[0])),
  panoramic: ({ branches }) => ({
    branches: branches.map(({ tower, output }) => ({ tower, output: output ? null : [] })),
  }),
};

describe.each(Object.keys(SIMPLEST))('%s', (name) => {
  const problem = FUZZ_PROBLEMS[name];
  const inputs = take(45, 3, [name])
    .filter(({ tier }) => tier === 'tiny' || tier === 'small')
    .map(({ input }) => input);

  test('a drawn case is valid, and reads back from its replay file', async () => {
    const { folder } = workspace();
    for (const input of inputs) {
      const trial = trialOf(name, input);
      const file = `${writeFinding(folder, { trial, fault: { kind: 'crash', reason: '' } })}/replay.json`;
      expect(await readReplay(file)).toEqual(trial);
    }
  });

  test('a spoiled output is caught, and the line for PARI/GP prints the expected value', async () => {
    const mismatches = [];
    for (const input of inputs) {
      const { oracle } = plainRing(input.ring);
      const output = SPOIL[name](outputOf(name, input), (a) => oracle.add(a, oracle.one));
      if (output) mismatches.push((await problem.judge(input, async () => output)).mismatch);
    }
    expect(mismatches.length).toBeGreaterThan(20);
    // PARI/GP groups the terms of a tower in its own way, so it compares the two itself.
    const compared = ({ gp: line, expected }) =>
      line.replace(
        /print\(liftall\((.*)\)\)$/,
        (_, value) =>
          `print((${value}) == ${expected === 'undefined' ? '"undefined"' : `one*(${expected})`})`,
      );
    if (HAS_GP) expect(gp(mismatches.map(compared))).toEqual(mismatches.map(() => '1'));
  });
});

test('beyond the sample of the reference, one wrong value in 3000 is still caught', async () => {
  const input = {
    ring: 'GF(65537)',
    variables: 1,
    polynomials: [
      Array.from({ length: 3000 }, (_, e) => ({ coefficient: BigInt(e + 1), exponents: [e] })),
    ],
    points: Array.from({ length: 3000 }, (_, k) => [BigInt(k)]),
  };
  const judged = (spoil) =>
    FUZZ_PROBLEMS.evaluation.judge(input, async (given) => [
      spoil(outputOf('evaluation', given)[0], given),
    ]);
  expect(await judged((row) => row)).toBeUndefined();
  // Wrong at one place, wrong at one point, and wrong only on the shuffled points.
  const atPlace = await judged((row) => row.with(1234, 0n));
  expect(atPlace.mismatch).toMatchObject({
    where: expect.stringContaining('point 1235,'),
    actual: '0',
  });
  const atPoint = await judged((row, { points }) =>
    row.map((value, k) => (points[k][0] === 77n ? 5n : value)),
  );
  expect(atPoint.mismatch.where).toBe('point 78, (77)');
  const shuffled = await judged((row, given) => (given === input ? row : row.with(9, 0n)));
  expect([shuffled.input === input, shuffled.mismatch.where.split(',')[0]]).toEqual([
    false,
    'point 10',
  ]);
});

test('the meter stops a run by its count, the same in every run', () => {
  const [{ input }] = take(1, 1, ['composition'], 'GF(101)');
  const trial = {
    ...trialOf('composition', { ...input, f: [1n, 2n, 3n], v: [1n, 2n] }),
    workLimit: Infinity,
  };
  const { work } = execute(trial);
  expect(execute({ ...trial, workLimit: work })).toMatchObject({ status: 'done', work });
  expect(execute({ ...trial, workLimit: work - 1 })).toMatchObject({
    status: 'skipped',
    reason: TOO_MUCH_WORK,
  });
});

/** A file of format 1, which every later version must read. */
const STORED = `{"format":"multipoint-replay","format_version":1,"problem":"evaluation","algorithm":"brent-kung",
  "parameters":{"strassen":"on"},"seed":5,"budget_mb":64,"input":{"ring":"QQ[z]/(z^2 + 1)","variables":1,
  "polynomials":[[{"coefficient":[{"numerator":"-1","denominator":"2"},{"numerator":"0","denominator":"1"}],"exponents":[2]}]],
  "points":[[[{"numerator":"0","denominator":"1"},{"numerator":"1","denominator":"1"}]]]}}`;

test('a replay file of format 1 opens', async () => {
  const trial = await readReplay(workspace({ file: STORED }).path('file'));
  expect(trial).toMatchObject({ algorithm: 'brent-kung', settings: { strassen: 'on' }, seed: 5 });
  expect(FUZZ_PROBLEMS.evaluation.files(trial.input)).toEqual({
    'polynomial.txt': '-1/2*x1^2',
    'points.csv': 'x1\nz',
  });
});

test.each([
  [STORED.slice(0, 100), 'this is not JSON'],
  ['[]', 'this is no replay.json'],
  [
    STORED.replace('"format_version":1', '"format_version":2'),
    'it has format 2, and this version reads 1',
  ],
  [STORED.replace('[2]', '[-2]'), 'input.polynomials.0.0.exponents.0'],
  [STORED.replace('[2]', '[2,1]'), 'no case of evaluation'],
  [STORED.replace('"-1"', '"-2"'), 'no case of evaluation'],
  [STORED.replace('QQ[z]', 'RR[z]'), 'this is no ring'],
])('a damaged replay file is refused: %#', async (text, message) => {
  const error = await readReplay(workspace({ file: text }).path('file')).catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([
    true,
    expect.stringContaining(message),
  ]);
});
