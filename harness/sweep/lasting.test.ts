// Sweeps that are killed, run out of time or fill the disk.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { randomStream } from '../instances/random.js';
import { MAIN, workspace } from '../testing/command.js';
import { countsOf, pluginText, processesIn, until } from '../testing/studies.js';

const totals = (rows) => rows.filter((row) => row.phase === 'total');
const start = (folder, line) =>
  spawn(process.execPath, [MAIN, ...line.split(' ')], { cwd: folder });
const MODELS = 'sweep -a naive,brent-kung --d 2..11 --theta 1 --measure model';

test('a sweep that is killed at 20 random moments ends with the counts of an unbroken one', async () => {
  const { folder, run, rows, read, path } = workspace({
    'study.mjs': `export default { algorithms: ['naive', 'nz-probabilistic'], theta: 1, grids: [
      { d: '2..25', measure: 'model' }, { d: [4, 6], measure: 'count' }, { d: 5 }] };`,
  });
  const began = performance.now();
  expect(run('sweep study.mjs --out whole.csv').status).toBe(0);
  const [unbrokenMs, whole] = [performance.now() - began, countsOf(rows('whole.csv'))];
  const random = randomStream(1, 'sample');

  let [kills, file, before] = [0, 0, []];
  while (kills < 20) {
    const out = `${file}.csv`;
    const sweep = start(folder, `sweep study.mjs --out ${out}`);
    const closed = once(sweep, 'close');
    // Some moments fall in its start, and most shortly after it has said something.
    if (random.index(4) > 0) await once(sweep.stderr, 'data');
    await Promise.race([closed, setTimeout((unbrokenMs / 4) * (random.index(1000) / 1000) ** 2)]);
    sweep.kill('SIGKILL');
    const [, signal] = await closed;
    expect(await until(() => processesIn(folder).length === 0)).toBe(true);
    const now = existsSync(path(out)) ? countsOf(rows(out)) : [];
    expect(now).toEqual(expect.arrayContaining(before));
    expect(whole).toEqual(expect.arrayContaining(now));
    expect(new Set(now).size).toBe(now.length);
    if (signal) [kills, before] = [kills + 1, now];
    else {
      expect(now).toEqual(whole);
      [file, before] = [file + 1, []];
    }
  }
  expect(run(`sweep study.mjs --out ${file}.csv`).status).toBe(0);
  expect(countsOf(rows(`${file}.csv`))).toEqual(whole);
  expect(JSON.parse(read(`${file}.meta.json`)).finished).not.toBeNull();
}, 600_000);

test('a second sweep is kept out, and a busy cell does not outlive a killed one', async () => {
  const busy = pluginText('busy', `writeFileSync('busy', ''); for (;;)`);
  const { folder, run, path } = workspace({
    'busy.mjs': `import { writeFileSync } from 'node:fs'; export default ${busy}`,
  });
  const line = 'sweep --plugin busy.mjs -a busy --d 2 --theta 1 --out r.csv';
  const sweep = start(folder, line);
  try {
    expect(await until(() => existsSync(path('busy')))).toBe(true);
    expect(run(line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is writing r.csv'),
    });
  } finally {
    sweep.kill('SIGKILL');
  }
  expect(await until(() => processesIn(folder).length === 0)).toBe(true);
});

test.skipIf(process.platform === 'win32')(
  'a full disk is a clear error, and the rows so far stay',
  () => {
    const { folder, run, rows, read, write } = workspace();
    const words = [process.execPath, MAIN, ...`${MODELS} --out r.csv`.split(' ')];
    const full = spawnSync('sh', ['-c', 'ulimit -f 10; exec "$@"', 'sh', ...words], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect(full.status).toBe(1);
    const kept = totals(rows('r.csv')).length;
    expect(kept).toBeGreaterThan(2);
    expect(full.stderr).toContain(`cannot write r.csv: file too large; it keeps ${kept} cells`);

    // As after a power cut: the last cell has lost a row, and part of another.
    write('r.csv', read('r.csv').replace(/.{30}\n.*\n$/, ''));
    expect(run(`${MODELS} --out r.csv`).stderr).toContain(
      `resuming r.csv, which has ${kept - 1} cells`,
    );
    expect(read('r.csv')).toBe(run(`${MODELS} --out -`).stdout);
  },
);

test('after a time-out larger sizes are skipped, until the limit is raised', () => {
  const { run, rows } = workspace({
    'slow.mjs': `export default ${pluginText('slow', 'if (d >= 3) wait(1500)')}`,
  });
  const line =
    'sweep --plugin slow.mjs -a slow --d 5,4,3 --points 1 --measure count --jobs 2 --out r.csv';
  expect(run(`${line} --timeout 1`).status).toBe(0);
  expect(totals(rows('r.csv'))).toMatchObject([
    { d: '3', status: 'timeout' },
    {
      d: '4',
      status: 'skipped',
      reason: expect.stringContaining('at d=3 N=1 it took more than 1 s'),
    },
    { d: '5', status: 'skipped' },
  ]);
  expect(run(`${line} --timeout 1`).stderr).toContain('has this study already');
  run(`${line} --timeout 100`);
  expect(totals(rows('r.csv')).map((row) => row.status)).toEqual(['ok', 'ok', 'ok']);
});

test('another study is set aside whole, and comes back if it was unfinished', () => {
  const { run, read, write } = workspace();
  run(`${MODELS} --out r.csv`);
  const whole = read('r.csv');
  write('r.csv', whole.split('\n').slice(0, 5).join('\n') + '\n');
  write('r.meta.json', JSON.stringify({ ...JSON.parse(read('r.meta.json')), finished: null }));
  const part = read('r.csv');

  expect(run(`${MODELS} --seed 2 --out r.csv`).stderr).toContain('is of another study');
  expect([read('r.csv.1.bak'), read('r.csv').includes(',1,total,')]).toEqual([part, false]);
  expect(run(`${MODELS} --out r.csv`).stderr).toContain('resuming r.csv, which has 1 cell');
  expect([read('r.csv'), read('r.csv.2.bak').includes(',2,total,')]).toEqual([whole, true]);
});

test('timed cells take turns, and never overlap', () => {
  const log = (name) =>
    pluginText(name, `appendFileSync('log', '${name}'); wait(12); appendFileSync('log', '.')`);
  const { run, read } = workspace({
    'log.mjs': `import { appendFileSync } from 'node:fs'; export default [${log('a')}, ${log('b')}]`,
  });
  expect(
    run('sweep --plugin log.mjs -a a,b --d 1 --points 1 --measure time --jobs 4 --out r.csv')
      .status,
  ).toBe(0);
  expect(read('log')).toMatch(/^([ab]\.)+$/);
  expect(read('log').replaceAll('.', '')).toMatch(/(abba){3}$/);
});
