import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../testing/command.js';
import { processorName, readTunings } from './file.js';
import { bestCut } from './measure.js';
import { THRESHOLDS } from './thresholds.js';
import { readTunedVariant } from './use.js';

const FIXTURE = readFileSync(new URL('../fixtures/tuning-1.json', import.meta.url), 'utf8');
const OURS = FIXTURE.replace('"A processor"', JSON.stringify(processorName()));
const EVAL = 'eval --ring 17 --poly f --points p';

function tuned(text) {
  const space = workspace({
    f: 'x^2 + 1',
    h: 'x^3 + 2',
    p: '4\n',
    ...(text && { 't.json': text }),
  });
  const env = { ...process.env, MULTIPOINT_TUNING: 't.json' };
  return { ...space, run: (line) => space.run(line, { env }) };
}

test('a cut is where the first way stops paying, whatever one noisy size says', () => {
  const cut = (...ratios) =>
    bestCut(
      [2, 4, 8, 16, 32],
      ratios.map((ratio) => [ratio, 1]),
    );
  expect(cut(0.5, 0.7, 0.9, 1.2, 2)).toBe(8);
  expect(cut(0.5, 1.1, 0.7, 1.5, 0.95)).toBe(8);
  expect(cut(2, 2, 2, 2, 2)).toBe(0);
});

test('a threshold stands in for a default, and for nothing else', () => {
  const leaf = (text, shared = {}) =>
    readTunedVariant('evaluation', text, shared, { leaf: '5' }).settings.leaf;
  expect(leaf('nz-probabilistic')).toBe('5');
  expect([leaf('auto:leaf=9'), leaf('auto', { leaf: '9' })]).toEqual(['9', '9']);
  expect(leaf('auto:cutoffs=off')).toBe('0');
  expect(leaf('amortized')).toBe(readTunedVariant('evaluation', 'amortized', {}, {}).settings.leaf);
});

test('tune stores every threshold in the configuration folder, beside those of other machines', () => {
  const { run, path, read, write } = workspace();
  const env = { ...process.env, MULTIPOINT_TUNING: '', XDG_CONFIG_HOME: path('') };
  const file = 'multipoint-lab/tuning.json';
  expect(run('tune --show', { env }).stderr).toContain(`${path(file)} has no thresholds`);
  expect(existsSync(path(file))).toBe(false);
  mkdirSync(path('multipoint-lab'));
  write(file, FIXTURE);

  const { stdout, status } = run('tune', { env });
  const { thresholds } = JSON.parse(read(file)).processors[processorName()];
  expect([status, Object.keys(thresholds)]).toEqual([0, THRESHOLDS.map(({ key }) => key)]);
  expect(stdout).toMatch(new RegExp(`^nz-weight +${thresholds['nz-weight']} +100$`, 'm'));
  expect(run('tune --show', { env }).stdout).toBe(stdout);
  run('tune --reset', { env });
  expect(read(file)).toBe(FIXTURE);
});

test('eval and compose take the thresholds of format 1, and say so', () => {
  const { run } = tuned(OURS);
  expect(run(EVAL)).toMatchObject({
    stdout: '0\n',
    stderr:
      'thresholds from t.json: leaf=4:naive-weight=90:tree-weight=110:nz-weight=120\nauto chose naive\n',
  });
  expect(run('compose --ring 17 f f h').stderr).toBe(
    'thresholds from t.json: leaf=4:horner-length=2\nauto chose brent-kung\n',
  );
  expect(run('compose --ring 17 f f h --untuned').stderr).toBe('auto chose naive\n');
  expect(tuned(FIXTURE).run(EVAL).stderr).toBe('auto chose naive\n');
});

test('a weight moves the choice of auto', () => {
  const { stdout, stderr } = tuned(OURS.replace('90', '100000000')).run(EVAL);
  expect(stdout).toBe('0\n');
  expect(stderr).toMatch(/auto chose (?!naive)/);
});

test('a sweep counts by the file only with --tuned, and its rows have the thresholds', () => {
  const total = (text, flags = '') => {
    const { run, rows } = tuned(text);
    run(`sweep -a remainder-tree --n 1 --d 64 --theta 1 --measure count --out a.csv${flags}`);
    const { ops, parameters } = rows('a.csv').find(({ phase }) => phase === 'total');
    return { ops, parameters };
  };
  const [plain, asked] = [total(), total(OURS, ' --tuned')];
  expect(total(OURS)).toEqual(plain);
  expect(asked.ops).not.toBe(plain.ops);
  expect(asked.parameters).toContain('leaf=4');
  expect(total(undefined, ' --set leaf=4')).toEqual(asked);
});

test('--tuned never falls back on the defaults', () => {
  for (const line of ['sweep --tuned --out a.csv', 'crossover naive auto --tuned']) {
    const { stderr, status } = tuned(FIXTURE).run(line);
    expect([status, stderr]).toEqual([2, expect.stringContaining('run multipoint tune')]);
  }
});

test('eval passes over a faulty file, and tune leaves it as it is', () => {
  const { run, read } = tuned('{,');
  expect(run(EVAL)).toMatchObject({
    stdout: '0\n',
    stderr: expect.stringContaining('the default thresholds are used: t.json, line 1, column 2'),
  });
  expect([run('tune').status, read('t.json')]).toEqual([2, '{,']);
});

test.each([
  ['"format_version": 1', '"format_version": 2', 'its format, 2, is newer than this program'],
  ['"format_version": 1,', '', 'at format_version: expected the number 1'],
  ['4,', 'NaN,', '"leaf": NaN,'],
  ['"leaf": 4,', '"leaf": 4', 'line 12, column 9: this is not JSON'],
  ['"leaf"', '"laef"', 'there is no threshold "laef"; did you mean leaf?'],
  ['4,', '-4,', 'thresholds.leaf: expected an integer ≥ 0, but found "-4"'],
  ['4,', '"4",', 'but found text in quotes'],
  ['"thresholds"', '"limits"', 'at processors."A processor".thresholds: expected an object'],
])('a file with %s turned into %s is refused', async (from, to, message) => {
  const { path } = tuned(FIXTURE.replace(from, to));
  await expect(readTunings(path('t.json'))).rejects.toThrow(message);
});

test('a file that Notepad saved is read', async () => {
  const { path } = tuned(Buffer.from(`\ufeff${FIXTURE.replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(await readTunings(path('t.json'))).toEqual(JSON.parse(FIXTURE).processors);
});
