// Files of each stored format, as their version wrote them. Result files are in results/stored.test.ts.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { FUZZ_PROBLEMS } from './fuzz/problems.js';
import { readReplay } from './fuzz/replay.js';
import { workspace } from './testing/command.js';

const fixture = (name) => fileURLToPath(new URL(`fixtures/format-1/${name}`, import.meta.url));

test.each([
  ['evaluation', { 'polynomial.txt': 'x2', 'points.csv': 'x1,x2\n0,1\n0,0' }],
  [
    'composition',
    { 'f.txt': '3*x^3 + 6*x^2 + 4*x + 4', 'g.txt': '2*x + 1', 'h.txt': '3*x^2 + 2*x + 6' },
  ],
  [
    'panoramic',
    {
      'tower.txt': 'x1^2 + x1 + 1\nx2^2 + 5*x1*x2 + 6*x2\nx3 + 4',
      'input.txt': 'x2 + 6*x1 + 4, 6*x1*x2 + x2 + x1 + 3, x1 + 3, 1',
    },
  ],
])('a replay of %s means the same input', async (problem, files) => {
  const { input } = await readReplay(fixture(`replay-${problem}.json`));
  expect(FUZZ_PROBLEMS[problem].files(input)).toMatchObject(files);
});

test('an experiment means the same study', () => {
  const { runWords, read } = workspace();
  // The metadata has the whole study, so one cell of it is enough to run.
  const { status } = runWords([
    'sweep',
    fixture('experiment.ts'),
    '--shard',
    '1/40',
    '--out',
    'r.csv',
  ]);
  const { study, limits } = JSON.parse(read('r.meta.json'));
  const [naive, brentKung] = [
    { algorithm: 'naive' },
    {
      algorithm: 'brent-kung',
      parameters: expect.stringMatching(/(?=.*cutoffs=off).*strassen=off/),
    },
  ];
  const shared = { rings: ['GF(17)', 'Z/1000'], seeds: [7] };
  expect([status, Object.values(limits), study.title]).toEqual([
    0,
    [30, 512],
    'Every field of format 1',
  ]);
  expect(study.grids).toMatchObject([
    {
      ...shared,
      variants: [naive, brentKung],
      families: ['grid'],
      shapes: [{ n: 3 }],
      d: [2, 4, 8],
      theta: [0.5, 1],
      measure: ['count'],
    },
    {
      ...shared,
      variants: [{ algorithm: 'power-tables' }],
      shapes: [{ support: 'box:d:2d', n: 2 }],
      d: [3, 5, 6],
      points: [4],
    },
    { ...shared, problem: 'composition', d: [4], measure: ['time', 'model'] },
  ]);
});
