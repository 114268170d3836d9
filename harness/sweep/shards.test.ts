import { chmodSync, mkdirSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { MAIN, workspace } from '../testing/command.js';
import { countsOf } from '../testing/studies.js';
import { planStudy } from './plan.js';
import { predictedSeconds } from './predicted-time.js';
import { secondsOf, shardOf } from './shards.js';
import { tasksOf } from './study.js';

test('shards share out every task once, by predicted cost, and keep timed instances together', async () => {
  const study = await planStudy({
    algorithms: ['naive', 'nz-probabilistic'],
    d: '32..320+32',
    theta: 1,
  });
  const all = tasksOf(study.grids);
  const seconds = predictedSeconds(all);
  const tasks = all.map((task, at) => ({ ...task, seconds: seconds[at] }));
  const shards = [1, 2].map((index) => shardOf(tasks, { index, count: 2 }));
  expect(new Set(shards.flat()).size).toBe(tasks.length);
  expect(shards.flat()).toHaveLength(tasks.length);
  expect(Math.max(...seconds) / Math.min(...seconds)).toBeGreaterThan(20);
  expect(secondsOf(shards[0]) / secondsOf(shards[1])).toBeCloseTo(1, 1);
  expect(new Set(shards[0].map(({ cell }) => cell.d)).size * 2).toBe(shards[0].length);
});

test('three shards merged are the unsharded run, and what is missing is named', () => {
  const { run, rows } = workspace();
  const line = 'sweep -a naive,nz-probabilistic --d 4,9 --theta 1 --measure count,model';
  run(`${line} --out whole.csv`);
  for (const index of [1, 2, 3])
    expect(run(`${line} --shard ${index}/3 --out ${index}.csv`).status).toBe(0);
  expect(run('merge 3.csv 1.csv 2.csv --out all.csv').status).toBe(0);
  expect(countsOf(rows('all.csv'))).toEqual(countsOf(rows('whole.csv')));

  const { status, stderr } = run('merge 1.csv 3.csv --out some.csv');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/missing: shard 2\/3\nmissing: .* d=/),
  ]);
  expect(run(`${line} --out some.csv`).stderr).toContain('resuming some.csv');
  expect(countsOf(rows('some.csv'))).toEqual(countsOf(rows('whole.csv')));
});

test.skipIf(process.platform === 'win32')(
  'the scripts for Slurm run the study, whatever its folder is called',
  () => {
    const { path, write, read, rows } = workspace();
    const folder = `a "b" c's $HOME`;
    mkdirSync(path(folder));
    // It runs each job at once, and notes its options.
    write(
      'sbatch',
      `#!/bin/sh
    printf '%s|' "$@" >> "${path('calls')}"; echo >> "${path('calls')}"
    for script; do :; done
    cd /
    case "$*" in *--array=1-2*) for i in 1 2; do SLURM_ARRAY_TASK_ID=$i sh "$script"; done; echo '7;cluster';; *) sh "$script"; echo 8;; esac`,
    );
    chmodSync(path('sbatch'), 0o755);
    const words = [
      'sweep',
      '-a',
      'naive',
      '--d',
      '2,3',
      '--measure',
      'model',
      '--ring',
      'GF(17)',
      '--slurm=2',
    ];
    const { status, stdout } = spawnSync(
      process.execPath,
      [MAIN, ...words, '--sbatch', "-p long --comment='a b' --array=1-9%4", '--out', "it's.csv"],
      {
        cwd: path(folder),
        encoding: 'utf8',
        env: { ...process.env, PATH: `${path('')}:${process.env.PATH}` },
      },
    );
    expect([status, stdout]).toEqual([0, '7 8\n']);
    const [array, merge] = read('calls').split('\n');
    expect(array).toMatch(/\|-p\|long\|--comment=a b\|.*\|--array=1-2%4\|/);
    expect(merge).toMatch(/\|-p\|long\|--comment=a b\|--dependency=afterany:7\|/);
    expect(rows(`${folder}/it's.csv`).filter((row) => row.phase === 'total')).toHaveLength(4);
  },
);
