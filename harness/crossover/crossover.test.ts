import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workspace } from '../testing/command.js';
import { row } from '../testing/rows.js';
import { pluginText } from '../testing/studies.js';
import { answerOf } from './answer.js';
import { breakEven, compare } from './comparison.js';
import { firstSizes, search } from './search.js';

const counts = (size, a, b) => compare(size, [[row({ ops: a })], [row({ ops: b })]], 'count', 1);
const timed = (ms, noise) => [
  row({ time_ms: ms, time_low_ms: ms / noise, time_high_ms: ms * noise }),
];
const over = (from, to, budget = 1000) => ({
  first: firstSizes([from, to], 2),
  resolution: 1,
  budget,
});

test('on any staircase the search finds what a dense sweep finds', () =>
  fc.assert(
    fc.asyncProperty(
      fc.double({ min: 0.5, max: 200, noNaN: true }),
      fc.integer({ min: 1, max: 3 }),
      async (factor, pad) => {
        const at = (d) => counts(d, d ** 4, factor * d ** 2 * 2 ** Math.ceil(Math.log2(pad * d)));
        const { comparisons, openGaps } = await search(over(2, 900), async (d) => at(d));
        const [found, dense] = [comparisons, Array.from({ length: 899 }, (_, i) => at(i + 2))].map(
          (list) => answerOf(list, false),
        );
        expect([found.firstWin?.size, found.always?.size, openGaps]).toEqual([
          dense.firstWin?.size,
          dense.always?.size,
          0,
        ]);
        expect(comparisons.length).toBeLessThan(200);
      },
    ),
    { seed: 1, numRuns: 40 },
  ));

test('a search that runs out of sizes or of time says so', async () => {
  const close = await search(over(4, 999, 30), async (d) => counts(d, d ** 4, 1.01 * d ** 4));
  expect([close.comparisons.length, close.openGaps > 0]).toEqual([30, true]);
  expect(answerOf(close.comparisons, false)).toMatchObject({
    firstWin: undefined,
    trend: { direction: 'steady' },
  });

  const cut = await search(over(4, 999), async (size) =>
    size > 70 ? { size, reason: '', isLimit: true } : counts(size, size ** 2, 500 * size),
  );
  expect([cut.comparisons.at(-1).size, cut.holes.length]).toEqual([64, 1]);
  expect(answerOf(cut.comparisons, false).trend.slope).toBeCloseTo(-1, 9);
});

test('in time, only a clear lead makes a crossover, and the interval holds the true one', async () => {
  const at = (d, b) => compare(d, [timed(d * d, 1.1), timed(b, 1.1)], 'time', 1);
  const { comparisons } = await search(over(4, 400), async (d) => at(d, 50 * d));
  const { always, interval } = answerOf(comparisons, true);
  expect(interval.map(({ size }) => size)).toEqual([39, 64]);
  expect(always.size).toBeGreaterThan(50);
  expect(always.size).toBeLessThanOrEqual(64);
  const slight = [4, 8, 16].map((d) => at(d, 0.9 * d * d));
  expect(answerOf(slight, true)).toMatchObject({ firstWin: undefined, always: undefined });
});

test('the break-even is the first number of polynomials that B wins', () => {
  const cell = (precompute, online) =>
    Object.entries({ total: precompute + online, precompute, online }).map(([phase, ops]) =>
      row({ phase, ops }),
    );
  const cells = [cell(10, 100), cell(910, 10)];
  expect(breakEven(compare(1, cells, 'count', 1))).toBe(11);
  expect([10, 11].map((k) => compare(1, cells, 'count', k).winner)).toEqual(['tie', 'b']);
  expect(breakEven(compare(1, [cell(0, 5), cell(1, 5)], 'count', 1))).toBeUndefined();
});

test('a planted crossover is located by count, and the same command resumes from its rows', () => {
  // B wins at 3 and 4, loses at 5 and 6, and wins from 7 on.
  const plugins = [
    pluginText('a', 'spend(1000 * d * d)'),
    pluginText('b', '', 'spend(d < 5 ? 8000 : 45000)'),
  ];
  const { run } = workspace({ 'planted.mjs': `export default [${plugins}]` });
  const line = 'crossover a b --plugin planted.mjs --n 1 --points 1 --d 2,8 --out r.csv';
  // Later versions may add keys to those of format 1.
  const stored = readFileSync(
    new URL('../fixtures/format-1/crossover.json', import.meta.url),
    'utf8',
  );
  expect(JSON.parse(run(`${line} --json`).stdout)).toMatchObject(JSON.parse(stored));
  const { stdout, stderr } = run(line);
  expect(stderr).toContain('has this study already');
  expect(stdout).toContain('First win: d = 3.\nAlways wins from: d = 7.');
});

test('by model it agrees with a dense sweep, along d and along θ, and says that it is modelled', () => {
  const { run, rows } = workspace();
  run('sweep -a naive,nz-probabilistic --d 40..100 --theta 1 --measure model --out r.csv');
  const totals = rows('r.csv').filter(({ phase }) => phase === 'total');
  const wins = (isWin) =>
    totals
      .filter((b, i) => i % 2 === 1 && b.ops - totals[i - 1].ops < 0 === isWin)
      .map(({ d }) => Number(d));
  const answer = JSON.parse(
    run('crossover naive nz-probabilistic --d 8,160 --measure model --json').stdout,
  );
  expect(answer).toMatchObject({
    source: 'model',
    first_win: wins(true)[0],
    d: wins(false).at(-1) + 1,
  });
  expect(answer.d).toBeGreaterThan(answer.first_win);

  const { stdout } = run('crossover naive nz-probabilistic --d 128 --theta 0.1,1 --measure model');
  expect(stdout).toMatch(/MODELLED[^]*Always wins \(modelled\) from: θ = 0\.\d+/);
});

test.each([
  [
    'naive remainder-tree --measure model',
    'no size could be compared; remainder-tree: it takes one variable',
  ],
  ['naive auto --n 2,3', 'takes one value of --n'],
  ['naive mine --external mine=true --measure count', 'has no counts'],
  ['naive auto --slurm 2', 'has no shards'],
])('crossover %s is refused', (words, message) =>
  expect(workspace().run(`crossover ${words}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  }),
);
