import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../algorithms/registry.js';
import { workspace } from '../testing/command.js';
import { program } from './program.js';

const FILES = {
  f: 'x^2 + y',
  g: '3*y',
  p: '1,2\n5,0\n',
  junk: 'x + y\n  ?',
  x: 'x',
  zero: '0',
  huge: 'x^1000000000000',
};

test('eval prints a row for each point and a column for each polynomial', () => {
  const { stdout, stderr, status } = workspace(FILES).run(
    'eval --ring 17 --poly f --poly g --points p',
  );
  expect([stdout, stderr, status]).toEqual(['3,6\n8,0\n', 'auto chose naive\n', 0]);
});

test('eval reads standard input, and UTF-16', () => {
  const { run } = workspace({ f: Buffer.from('\ufeffx^2 + 2*x + 3\r\n', 'utf16le') });
  const { stdout, stderr } = run('eval --ring GF(17) --poly f --points - -a nz-probabilistic', {
    input: '\ufeff5\n',
  });
  expect([stdout, stderr]).toEqual([
    '4\n',
    'in so few variables, nz-probabilistic reduces to remainder-tree\n',
  ]);
});

test('eval says so if there are no points', () => {
  const { run } = workspace({ ...FILES, none: '' });
  const { stdout, stderr, status } = run('eval --ring 17 --poly f --points none -a naive');
  expect([stdout, stderr, status]).toEqual(['', 'none has no points\n', 0]);
});

test('compose prints f(g) rem h, and says which modulus GF(4) has', () => {
  const { run } = workspace({ f: 't^2 + t', g: 'z*y + 1', h: 'y^3' });
  const { stdout, stderr } = run('compose --ring GF(4) f g h');
  expect(stdout).toBe('z*y^2 + y^2 + z*y\n');
  expect(stderr).toBe('GF(4) is taken as GF(2)[z]/(z^2 + z + 1)\nauto chose naive\n');
});

test.each([
  ['eval --ring 17 --poly junk --points p', 'junk, line 2, column 3'],
  ['eval --ring 17 --poly absent --points p', 'cannot read absent: no such file'],
  ['eval --ring 17 --poly - --points -', 'only one file'],
  ['eval --ring GF(6) --poly f --points p', 'Z/6'],
  ['eval --ring 17 --poly f --points p -a remainder-tree', 'remainder-tree does not apply'],
  ['eval --ring 15 --poly f --points p -a nz-deterministic', 'it needs a field'],
  ['eval --ring 17 --poly f --points p --set lief=3', 'no parameter "lief"'],
  ['eval --poly f --points p', '--ring'],
  ['sweep --d 4,x --out r.csv', '--d'],
  ['sweep --theta 1 --points 5 --out r.csv', 'cannot be used with'],
  ['sweep --family spiral --out r.csv', 'shared-x'],
  ['sweep --out .', 'not a regular file'],
  ['report f --out page', 'not the CSV of a sweep'],
  ['compose --ring 7 x x zero', 'zero: h is zero'],
  ['compose --ring 7 f x x', 'f, line 1, column 7: expected a polynomial in x alone'],
  ['compose --ring 7 x x x -a nz-deterministic', 'for composition'],
  [
    'sweep --problem composition --family grid --out r.csv',
    'the families of composition are random',
  ],
  ['compose --ring 7 huge x x', 'huge: a polynomial of degree 1000000000000'],
  ['report --out f', 'a file has the name of its folder'],
  ['evil', 'Did you mean eval?'],
  ['list --jsno', 'Did you mean --json?'],
])('%s is refused in a line or two, with status 2', (line, cause) => {
  const { stdout, stderr, status } = workspace(FILES).run(line);
  expect([stdout, status]).toEqual(['', 2]);
  expect(stderr).toContain(cause);
  expect(stderr.trim().split('\n').length).toBeLessThanOrEqual(2);
});

test.each(program().commands.map((command) => command.name()))(
  '%s --help has an example',
  (command) => {
    const { stdout, status } = workspace().run(`${command} --help`);
    expect(status).toBe(0);
    expect(stdout).toContain(`Example:\n  multipoint ${command} `);
  },
);

test('list names every algorithm, and its parameters', () => {
  const { run } = workspace();
  expect(JSON.parse(run('list --json').stdout)).toMatchObject(
    ALGORITHMS.map(({ problem, name }) => ({ problem, name })),
  );
  expect(run('list').stdout).toContain('strassen-leaf');
});
