import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { DIST, MAIN, workspace } from '../testing/command.js';

const totals = (rows) => rows.filter((row) => row.phase === 'total');

/** Options under which `naive` has `damage` done to the values that it writes into `out`. */
function withDamage({ write, path }, damage) {
  write(
    'damage.mjs',
    `import { naive } from '${new URL('algorithms/evaluation/naive.js', DIST)}';
    const { plan } = naive;
    naive.plan = (instance, ...rest) => {
      const honest = plan(instance, ...rest);
      const prepare = (points) => (out, f) => { honest.prepare(points)(out, f); ${damage} };
      return { ...honest, prepare };
    };`,
  );
  return { env: { ...process.env, NODE_OPTIONS: `--import=${pathToFileURL(path('damage.mjs'))}` } };
}

test('a sweep writes checked counts and times by phase and step, with its metadata', () => {
  const { run, rows, read } = workspace();
  const { status, stdout, stderr } = run(
    'sweep -a naive,remainder-tree,brent-kung:strassen=on --d 8 --theta 1 --out new/r.csv',
  );
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toContain('[3/3]');

  const [naive, skipped, variant] = totals(rows('new/r.csv'));
  expect(naive).toMatchObject({
    ring: 'GF(998244353)',
    points: '64',
    status: 'ok',
    verified: '64',
    omega: '',
  });
  expect(naive).toMatchObject({
    mul: String(44 * 64),
    ops: String(88 * 64),
    bit_cost: String(30 * 88 * 64),
  });
  const times = [naive.time_low_ms, naive.time_ms, naive.time_high_ms].map(Number);
  expect(times.filter((time) => time > 0).sort((a, b) => a - b)).toEqual(times);
  expect(Number(naive.peak_mb)).toBeGreaterThan(10);
  expect(skipped).toMatchObject({
    status: 'skipped',
    ops: '',
    time_ms: '',
    reason: expect.stringContaining('one variable'),
  });
  expect(variant.parameters).toBe('cutoffs=on:strassen=on:strassen-leaf=16');
  expect(
    rows('new/r.csv')
      .slice(0, 4)
      .map((row) => row.phase),
  ).toEqual(['total', 'precompute', 'online', 'horner']);
  expect(JSON.parse(read('new/r.meta.json'))).toMatchObject({
    format_version: 2,
    command: expect.arrayContaining(['sweep', '--theta']),
    versions: { node: process.versions.node },
    finished: expect.any(String),
  });
});

test('what was not asked for is empty, and earlier results are kept', () => {
  const { run, rows } = workspace();
  run('sweep -a naive --d 4 --points 0,4 --measure count --out r.csv');
  expect(run('sweep -a naive --d 4 --points 4 --measure time --out r.csv').stderr).toContain(
    'kept as r.csv.1.bak',
  );
  expect(totals(rows('r.csv.1.bak'))).toMatchObject([
    { theta: '', ops: '0' },
    { theta: '0.5', ops: '112', time_ms: '' },
  ]);
  expect(totals(rows('r.csv'))).toMatchObject([{ ops: '', samples: expect.stringMatching(/\d/) }]);
});

test.each([
  ['out.set(0, 9, 7)', 'count', 'wrong', 'point 10 gave 7'],
  ['if (!instance.ring.counter) out.set(0, 9, 7)', 'time', 'wrong', 'when it was timed'],
  ['throw new Error("broken")', 'count', 'error', 'broken'],
  ['process.exit(3)', 'count', 'error', 'status 3'],
])(
  'a cell that does %s makes the sweep exit 1, and has no figures',
  (damage, measure, status, reason) => {
    const space = workspace();
    const result = space.run(
      `sweep -a brent-kung,naive --d 4 --theta 1 --measure ${measure} --out r.csv`,
      withDamage(space, damage),
    );
    expect(result.status).toBe(1);
    expect(totals(space.rows('r.csv'))).toMatchObject([
      { status: 'ok' },
      { status, reason: expect.stringContaining(reason), ops: '', time_ms: '' },
    ]);
  },
);

test('running out of time or memory is a row, and no failure', () => {
  const space = workspace();
  expect(
    space.run(
      'sweep -a naive --d 4 --theta 1 --timeout 0.5 --out t.csv',
      withDamage(space, 'for (;;);'),
    ).status,
  ).toBe(0);
  expect(
    space.run('sweep -a naive --d 4 --points 5,1000000000 --memory 5 --out m.csv').status,
  ).toBe(0);
  expect([...space.rows('t.csv'), ...space.rows('m.csv')].map((row) => row.status)).toEqual([
    'timeout',
    'memory',
    'memory',
  ]);
});

test('an interrupted sweep keeps its rows, and says that it did not finish', async () => {
  const space = workspace();
  const words = 'sweep -a brent-kung,naive --d 4 --theta 1 --measure count --out r.csv'.split(' ');
  const child = spawn(process.execPath, [MAIN, ...words], {
    cwd: space.folder,
    ...withDamage(space, 'for (;;);'),
  });
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([130, null]);
  expect(totals(space.rows('r.csv'))).toMatchObject([{ algorithm: 'brent-kung', status: 'ok' }]);
  expect(JSON.parse(space.read('r.meta.json')).finished).toBeNull();
});

test("instance writes a row's input, and the command that evaluates it", () => {
  const { run, read, write } = workspace();
  run(
    'sweep -a brent-kung --ring 101 --family grid --support box --d 1 --points 4 --measure count --out r.csv',
  );
  const { stdout } = run('instance r.csv 2 --out i');
  expect(stdout).toBe(
    "multipoint eval --poly i/polynomial.txt --points i/points.csv --ring 'GF(101)' --seed 1 -a brent-kung\n",
  );

  const [a, b, c, d] = /^(\d+)\*x1\*x2 \+ (\d+)\*x2 \+ (\d+)\*x1 \+ (\d+)\n$/
    .exec(read('i/polynomial.txt'))
    .slice(1)
    .map(Number);
  const points = read('i/points.csv')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  const values = points.map(([x, y]) => `${(a * x * y + b * y + c * x + d) % 101}\n`);
  expect(values).toHaveLength(4);
  expect(run(stdout.trim().replaceAll("'", '').replace('multipoint ', '')).stdout).toBe(
    values.join(''),
  );

  expect(run('instance r.csv 99 --out i')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no row 99'),
  });
  write('i/points.csv', 'mine');
  expect([run('instance r.csv 2 --out i').status, read('i/points.csv')]).toEqual([2, 'mine']);
});

test.each(['QQ', 'GF(9)[w]/(w^2+z+1)'])(
  'a sweep over %s is checked, and its ring reads back',
  (ring) => {
    const { run, rows } = workspace();
    expect(
      run(
        `sweep -a naive,nz-probabilistic --ring ${ring} --family grid --d 3 --theta 1 --measure count --out r.csv`,
      ).status,
    ).toBe(0);
    const cell = {
      status: 'ok',
      verified: '9',
      bit_cost: ring === 'QQ' ? '' : expect.stringMatching(/\d/),
    };
    expect(totals(rows('r.csv'))).toMatchObject([cell, cell]);
    run('instance r.csv 1 --out i');
    expect(
      run(`eval --ring ${ring} --poly i/polynomial.txt --points i/points.csv`)
        .stdout.trim()
        .split('\n'),
    ).toHaveLength(9);
  },
);

test('a sweep of compositions is checked whole or modulo a factor, and is charted', () => {
  const { run, rows, read } = workspace();
  expect(
    run('sweep --problem composition -a naive,brent-kung --d 16,64 --measure count --out r.csv')
      .status,
  ).toBe(0);
  expect(
    totals(rows('r.csv')).map((row) => [row.problem, row.status, row.verified, row.points].join()),
  ).toEqual(['16', '16', '8', '8'].map((verified) => `composition,ok,${verified},`));
  const command = run('instance r.csv 1 --out i')
    .stdout.trim()
    .replaceAll("'", '')
    .replace('multipoint ', '');
  expect(run(command).stdout).toMatch(/^\d+\*x\^15 \+ /);
  run('report r.csv --out page');
  expect(read('page/charts/r-operations-against-degree.svg')).toContain(
    'composition, GF(998244353)',
  );
  expect(read('page/index.html')).toContain('<td>2.00</td>');
});
