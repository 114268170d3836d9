import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../errors.js';
import { boundsOf } from '../instances/instance.js';
import { workspace } from '../testing/command.js';
import { pluginText } from '../testing/studies.js';
import { checkExperiment } from './check-experiment.js';
import { planStudy } from './plan.js';
import { readSizes } from './sizes.js';
import { tasksOf } from './study.js';

const plan = async (value, flags) =>
  planStudy(checkExperiment(value, 'e.ts'), { name: 'e.ts', flags });
const cells = async (value, flags) =>
  tasksOf((await plan(value, flags)).grids).map(({ cell }) => cell);

test.each([
  ['7', [7]],
  ['2^20', [1048576]],
  ['3..5', [3, 4, 5]],
  ['8..30+8', [8, 16, 24]],
  ['4..2^5x2', [4, 8, 16, 32]],
  ['2..6x1.3', [2, 3, 4, 6]],
])('the sizes %s', (text, sizes) => expect(readSizes(text, 1)).toEqual(sizes));

test('a grid takes what it lacks from the experiment, and flags override both', async () => {
  const experiment = {
    algorithms: 'brent-kung',
    set: { strassen: 'on' },
    theta: 1,
    d: 4,
    grids: [{}, { d: [9, 3], points: 5 }],
  };
  expect(await cells(experiment)).toMatchObject([
    { d: 4, points: 16, parameters: expect.stringContaining('strassen=on') },
    { d: 3, points: 5 },
    { d: 9, points: 5 },
  ]);
  expect(await cells(experiment, { theta: 0.5, d: 6 })).toMatchObject([{ d: 6, points: 6 }]);
});

test('each variable can have its own degree', async () => {
  const [cell] = await cells({ support: 'box:d:2d:d/4:3', d: 10, points: 1 });
  expect([cell.n, boundsOf(cell)]).toEqual([4, { total: 35, partial: [10, 20, 2, 3] }]);
});

test.each([
  [[], 'e.ts: expected an object'],
  [
    { algorithm: 'naive' },
    'e.ts: there is no field "algorithm"; there are: format_version, title, problem',
  ],
  [
    { format_version: 2, d: {}, later: 1 },
    'e.ts, field format_version: this version reads format 1',
  ],
  [{ theta: [1, 'x'] }, 'e.ts, field theta[1]: expected a number'],
  [{ measure: 'speed' }, 'e.ts, field measure: expected one of count, time, model'],
  [{ grids: [{}, { d: [] }] }, 'e.ts, field grids[1].d: it is empty'],
  [{ grids: [{ d: 1.5 }] }, 'e.ts, field grids[0].d: expected an integer ≥ 1'],
  [{ d: '9..3' }, 'e.ts, field d: the range "9..3" does not rise'],
  [{ theta: 1, points: 4 }, 'e.ts, field points: give theta or points, not both'],
  [{ algorithms: ['naive', 'fast'] }, 'e.ts, field algorithms: there is no algorithm "fast"'],
  [{ set: { leaf: 'big' } }, 'e.ts, field set: leaf must be'],
  [{ ring: 'GF(6)' }, 'e.ts, field ring: '],
  [{ family: 'mirror' }, 'e.ts, field family: there is no family "mirror"'],
  [{ support: 'box:d:d', n: 3 }, 'e.ts, field support: "box:d:d" has 2 variables'],
  [{ d: '1..1000', seed: [1, 2], points: '1..99' }, 'the study has 198000 cells'],
])('a bad experiment is refused by its field (%#)', (value, message) =>
  expect(cells(value)).rejects.toThrow(message),
);

test('any value is an experiment or a clear refusal', () => {
  const words = fc.constantFrom(
    'naive',
    'count',
    'box',
    'panoramic',
    '2..5',
    '17',
    'box:d',
    '2^2000',
    'auto:leaf=1',
    '',
  );
  const leaf = fc.oneof(
    words,
    fc.nat(9),
    fc.double(),
    fc.anything({ withBigInt: true, maxDepth: 1 }),
  );
  const names =
    'title problem algorithms set ring family support n d theta points seed measure timeout memory'.split(
      ' ',
    );
  const fields = fc.dictionary(
    fc.constantFrom(...names),
    fc.oneof(leaf, fc.array(leaf, { maxLength: 2 })),
    { maxKeys: 3 },
  );
  const withGrids = fc
    .tuple(fields, fields)
    .map(([shared, grid]) => ({ ...shared, grids: [grid] }));
  return fc.assert(
    fc.asyncProperty(fc.oneof(fields, withGrids, leaf), async (value) => {
      const error = await cells(value).then(
        () => undefined,
        (thrown) => thrown,
      );
      if (error)
        expect([error instanceof InputError, error.message]).toEqual([
          true,
          expect.not.stringContaining('\n'),
        ]);
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test('any bytes as an experiment file are refused in one line', () => {
  const { run, write } = workspace();
  const samples = fc.sample(fc.uint8Array({ minLength: 20, maxLength: 200 }), {
    seed: 1,
    numRuns: 2,
  });
  for (const [at, bytes] of [
    ...samples,
    '',
    'throw null',
    'export default { get d() { throw 1 } }',
  ].entries()) {
    const name = at === 0 ? 'e.ts' : 'e.mjs';
    write(name, bytes);
    expect(run(`sweep ${name} --out r.csv`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^multipoint: .*e\.(ts|mjs).*\n$/),
    });
  }
});

test('a .ts experiment runs from any folder, with the plug-in beside it', () => {
  const { path } = workspace({
    'mine.mjs': `export default ${pluginText('mine', '')}`,
    'e.ts': `import type { Experiment } from 'multipoint-lab';
      export default { plugin: 'mine.mjs', algorithms: 'mine', support: 'box:d:1', d: 2, points: 3, measure: ['count', 'model'] } satisfies Experiment;`,
  });
  const { run, rows } = workspace();
  expect(run(`sweep ${path('e.ts')} --out r.csv`).status).toBe(0);
  expect(rows('r.csv').slice(0, 2)).toMatchObject([
    { source: 'model', status: 'skipped', reason: 'mine has no cost model' },
    { source: 'measured', status: 'ok', verified: '3', support: 'box:d:1' },
  ]);
});

test('our experiments are found by name', () => {
  const { run, rows } = workspace();
  expect(
    run('sweep default-study --measure model --n 2 --d 2^20 --theta 1 --out r.csv').status,
  ).toBe(0);
  const totals = rows('r.csv').filter((row) => row.phase === 'total');
  expect(totals.map((row) => row.status)).toEqual(['ok', 'ok', 'ok', 'ok']);
  expect(totals[0]).toMatchObject({
    algorithm: 'naive',
    source: 'model',
    ops: '1.20892927838e+24',
    verified: '',
  });
  expect(run('sweep start --out r.csv').stderr).toContain('no such experiment; ours are');
});

test.each([
  ['e.TS', 'utf16le', '\ufeff'],
  ['e.mjs', 'latin1', ''],
  ['e.JS', 'utf8', ''],
])('%s in %s keeps its text', (name, encoding, mark) => {
  const text = `${mark}export default { title: 'Nüsken', algorithms: 'naive', d: 2, theta: 1, measure: 'model' };`;
  const { run, read } = workspace({ [name]: Buffer.from(text, encoding) });
  expect(run(`sweep ${name} --out r.csv`).status).toBe(0);
  expect(JSON.parse(read('r.meta.json')).study.title).toBe('Nüsken');
});

test('an empty file is not the default study', () => {
  const { status, stderr } = workspace({ 'e.js': '\n' }).run('sweep e.js --out r.csv');
  expect([status, stderr]).toEqual([2, 'multipoint: e.js: the file is empty\n']);
});
