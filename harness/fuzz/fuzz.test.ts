// The command, on our algorithms and on plug-ins with known faults.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../algorithms/registry.js';
import { workspace } from '../testing/command.js';
import { HAS_GP, gp } from './testing/gp.js';

const example = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
/** No test may fail because the machine is slow. */
const PATIENT = '--timeout 150 --shrink-seconds 150';

/** A plug-in that passes its right values, as `values`, through `body`. */
const spoiled = (body) => `
  const power = (ring, x, e) => e === 0 ? ring.one : e % 2 ? ring.mul(x, power(ring, x, e - 1)) : power(ring, ring.mul(x, x), e / 2);
  export default { name: 'mine', evaluate(ring, terms, points) {
    const values = points.map((point) => terms
      .map(({ coefficient, exponents }) => exponents.reduce((c, e, i) => ring.mul(c, power(ring, point[i], e)), coefficient))
      .reduce(ring.add, ring.zero));
    const same = (a, b) => ring.isZero(ring.sub(a, b));
    ${body};
    return values;
  } };`;

function fuzz(files, flags) {
  const space = workspace(files);
  const { status, stdout } = space.run(`fuzz --json ${flags}`.trim());
  return { ...space, status, ...JSON.parse(stdout) };
}

test('a short seeded run over everything finds nothing, and runs every algorithm', () => {
  const { status, findings, algorithms, cases, path } = fuzz({}, `--seed 2 --runs 110 ${PATIENT}`);
  expect(findings).toEqual([]);
  expect([status, cases, existsSync(path('fuzz-findings'))]).toEqual([0, 110, false]);
  expect(algorithms.map(({ name, result }) => [name, result])).toEqual(
    ALGORITHMS.map(({ name }) => [name, 'ok']),
  );
  const drawn = { evaluation: 70, composition: 20, panoramic: 20 };
  for (const { problem, ran, skipped } of algorithms)
    expect(Math.abs(ran + skipped - drawn[problem])).toBeLessThan(3);
});

test('a fault at two points with one first coordinate is shrunk to two points, and replays', () => {
  const { run, read, write } = workspace({
    'mine.mjs': spoiled(
      `points.forEach((p, k) => { values[k] = values[points.findIndex((q) => same(p[0], q[0]))]; })`,
    ),
  });
  const { status, stdout } = run(`fuzz --plugin mine.mjs -a mine --runs 100 ${PATIENT}`);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    new RegExp(
      [
        'FAILED: mine \\(evaluation\\) gave a wrong result',
        'ring +GF\\(2\\)',
        'size +2 variables, degree 1, 1 term, 2 points',
        'polynomial +x2',
        'points +x1,x2\\s+0,(0\\s+0,1|1\\s+0,0)',
        'differs at +point 2, \\(0, [01]\\)',
        'expected +[01]',
        'actual +[01]',
        'PARI/GP +one = Mod\\(1, 2\\).*',
        'replay +multipoint fuzz --replay \\S+ --plugin mine.mjs',
      ].join('\\n +'),
    ),
  );
  const [, command, file] = /replay +multipoint (fuzz --replay (\S+).*)/.exec(stdout);
  expect(JSON.parse(read(file))).toMatchObject({ format: 'multipoint-replay', format_version: 1 });
  expect(run(command)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('differs at  point 2'),
  });
  // The files beside it are those that `eval` reads.
  const folder = file.replace('/replay.json', '');
  const values = run(
    `eval --ring 2 --poly ${folder}/polynomial.txt --points ${folder}/points.csv`,
  ).stdout;
  expect(values.split('\n')[1]).toBe(/expected +(\d)/.exec(stdout)[1]);
  expect(run(`fuzz --replay ${file}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('add it with --plugin'),
  });
  write('mine.mjs', spoiled(''));
  expect(run(command).status).toBe(0);
});

test.each([
  ['throw new Error("oops")', '', 'crash', /mine threw "oops" at .*mine.mjs:\d+/],
  ['process.kill(process.pid, "SIGSEGV")', '--shrink-seconds 0', 'crash', /ended with SIGSEGV/],
  ['for (;;);', '--timeout 2 --shrink-seconds 0', 'hang', /no answer within 2 s/],
  [
    'for (const held = []; ; ) held.push(Buffer.alloc(2 ** 24, 1))',
    '--memory 256 --shrink-seconds 0',
    'memory',
    /more than 256 MB/,
  ],
])('%s is a finding, and the other algorithms go on', (body, flags, kind, reason) => {
  // Only Linux reports the memory of another process.
  if (kind === 'memory' && !existsSync('/proc/self/status')) return;
  const files = { 'mine.mjs': spoiled(`if (points.length >= 3) { ${body} }`) };
  const { status, findings, algorithms, read } = fuzz(
    files,
    `--plugin mine.mjs -a mine,naive --ring 7 --runs 8 ${PATIENT} ${flags}`,
  );
  expect([status, findings[0]]).toMatchObject([
    1,
    { algorithm: 'mine', kind, reason: expect.stringMatching(reason) },
  ]);
  const { points } = JSON.parse(read(`${findings[0].folder}/replay.json`)).input;
  expect(flags === '' ? points.length === 3 : points.length >= 3).toBe(true);
  expect(algorithms[1]).toMatchObject({ name: 'naive', result: 'ok', ran: 8 });
});

test('a fault that needs earlier cases is reported as it was found', () => {
  // One case makes a call for each of its polynomials, so three at most.
  const body =
    'globalThis.calls = (globalThis.calls ?? 0) + 1; if (globalThis.calls === 6) values[0] = ring.add(values[0], ring.one)';
  const { findings } = fuzz(
    { 'mine.mjs': spoiled(body) },
    `--plugin mine.mjs -a mine --ring 7 --runs 12 ${PATIENT}`,
  );
  expect(findings).toMatchObject([{ kind: 'wrong', state: 'flaky' }]);
});

test('an algorithm that was asked for and never ran is a failure', () => {
  const { status, stdout } = workspace().run(
    'fuzz -a directed-accelerated,directed --ring Z/6 --runs 1',
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /directed-accelerated +NEVER RAN +0 +1 +1: Z\/r has no tower to accelerate/,
  );
  expect(stdout).toContain('asked for but never ran: directed-accelerated');
});

test('a hanging external program ends with its trial, and leaves no files', () => {
  const { runWords, read, path, folder } = workspace({
    'hang.cjs':
      "require('fs').appendFileSync('pids', process.pid + ' '); setInterval(() => {}, 1000);",
  });
  const program = `mine="${process.execPath}" hang.cjs`;
  const words = [
    'fuzz',
    '--external',
    program,
    ...'-a mine --timeout 2 --shrink-seconds 0'.split(' '),
  ];
  expect(runWords(words, { env: { ...process.env, TMPDIR: folder } }).stdout).toContain(
    'mine (evaluation) hung',
  );
  const pids = existsSync(path('pids')) ? read('pids').trim().split(' ') : [];
  const states = pids.map(
    (pid) => spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout ?? '',
  );
  expect(states.filter((state) => /^[RS]/.test(state))).toEqual([]);
  expect(readdirSync(folder).filter((name) => name.startsWith('multipoint-'))).toEqual([]);
});

test('the example plug-ins pass, and a dropped branch or a short remainder does not', () => {
  const files = {
    'wrong.mjs': `
      import right from ${JSON.stringify(example('panoramic-plugin.js'))};
      export default [
        { ...right, name: 'dropped', split: (...all) => right.split(...all).slice(0, 2) },
        { name: 'constant', problem: 'composition', compose: (ring, f) => f.slice(0, 1) },
      ];`,
  };
  const plugins = ['wrong.mjs', example('panoramic-plugin.js'), example('plugin.ts')].map(
    (path) => `--plugin ${path}`,
  );
  const { algorithms, findings } = fuzz(
    files,
    `${plugins.join(' ')} -a restart,dropped,constant,power-tables --ring 101 --runs 150 ${PATIENT}`,
  );
  expect(algorithms.map(({ result }) => result)).toEqual(['ok', 'failed', 'failed', 'ok']);
  expect(findings.find(({ algorithm }) => algorithm === 'dropped')).toMatchObject({
    size: expect.stringContaining('1 level, degree 3'),
    actual: '0 branches hold the point',
  });
  expect(findings.find(({ algorithm }) => algorithm === 'constant')).toMatchObject({
    size: 'f, g and h have 2, 1 and 2 coefficients',
    expected: '1',
    actual: '0',
  });
  if (HAS_GP)
    expect(gp(findings.map((finding) => finding.gp))).toEqual(
      findings.map(({ expected }) => expected),
    );
});

test.runIf(HAS_GP)('PARI/GP passes as an external program', () => {
  const { status, algorithms } = fuzz(
    {},
    `--external pari=${example('pari.sh')} -a pari --runs 40 ${PATIENT}`,
  );
  expect([status, algorithms[0].ran]).toEqual([0, 40]);
});
