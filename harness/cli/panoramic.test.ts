import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from '../testing/command.js';

const EXAMPLE = fileURLToPath(new URL('../../examples/panoramic-program.ts', import.meta.url));

function panoramic(ring, tower, program, input, flags = '', files = {}) {
  const space = workspace({ tower, input, ...files });
  return space.run(
    `panoramic --ring ${ring} --tower tower --program ${program} --input input ${flags}`.trim(),
  );
}

/** Each branch as "tower: output", in a fixed order. */
function branches(ring, tower, program, input, flags = '', files = {}) {
  const { stdout, stderr, status } = panoramic(
    ring,
    tower,
    program,
    input,
    `--json ${flags}`,
    files,
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout)
    .branches.map((branch) => `${branch.tower.join('; ')}: ${branch.output?.join(', ') ?? null}`)
    .sort();
}

test('the plain output, with the tree of splits', () => {
  expect(
    panoramic('QQ', 'x^3 - x\ny^2 - x - 2', 'quasi-inverse', 'x', '--tree').stdout.split('\n'),
  ).toEqual([
    'x^3 - x; y^2 - x - 2  (degree 6)',
    '├─* x^2 - 1  (degree 4, principal, branch 1)',
    '└─ x; y^2 - 2  (degree 2, branch 2)',
    '',
    ...['branch 1, degree 4', '  tower  x^2 - 1', '         y^2 - x - 2', '  value  x'],
    ...['branch 2, degree 2', '  tower  x', '         y^2 - 2', '  value  0', ''],
  ]);
});

test.each([
  ['determinant', 'x, 1\n1, x', '--recombine', ['x^2 - x: x - 1']],
  ['gcd', 'y^2 - x\ny - 1', '', ['x - 1: y - 1', 'x: 1']],
  ['gcd', '0\n0', '', ['x^2 - x: 0']],
  ['coprime-factors', 'y*(y - x)\ny', '', ['x - 1: y - 1, y', 'x: y']],
  ['separable-factors', 'y*(y - x)', '', ['x - 1: y^2 - y', 'x: 1, y']],
  ['product', 'x + 1, x + 2', '-a directed-accelerated', ['x^2 - x: 4*x + 2']],
  ['matrix-product', 'x, 1\n0, 2\n1, x\nx, 0', '', ['x^2 - x: 2*x, x, 2*x, 0']],
])('%s of %j', (program, input, flags, expected) =>
  expect(branches('QQ', 'x^2 - x', program, input, flags)).toEqual(expected),
);

test("a user's program in TypeScript or JavaScript, undefined where it inverts zero", () => {
  const expected = ['x + 1: null', 'x - 1: 0', 'x: 1'];
  expect(branches('QQ', 'x^3 - x', EXAMPLE, 'x')).toEqual(expected);
  const files = {
    'main.ts': "import { run } from './part.js';\nexport default run;",
    'part.ts':
      'export const run = (f: any, [[a]]: any) => (f.isZero(f.sub(a, 1)) ? 0 : f.inv(f.add(a, 1n)));',
    'old.js': 'module.exports = (f, [[a]]) => [f.isZero(f.sub(a, 1)) ? 0 : f.inv(f.add(a, 1))];',
  };
  for (const name of ['main.ts', 'old.js'])
    expect(branches('QQ', 'x^3 - x', name, 'x', '-a dynamic-continuation', files)).toEqual(
      expected,
    );
});

test('--radical takes each zero of a level once', () => {
  expect(branches('QQ', 'x^2 - x\ny^2 - x', 'quasi-inverse', 'y', '--radical')).toEqual([
    'x - 1; y^2 - 1: y',
    'x; y: 0',
  ]);
});

test('an empty tower takes Z/r as a field', () => {
  expect(branches('Z/105', '', 'quasi-inverse', '6')).toEqual(['35: 6', '3: 0']);
});

test.each([
  ['7', '2*x^2 + 1', 'tower, line 1, column 1: level 1 is not monic'],
  [
    '7',
    'x^2 - x\nx*y + 1',
    'line 2, column 1: level 2 is not monic: its leading coefficient in y is "x"',
  ],
  ['7', 'x^2 + y', 'level 1 is not triangular'],
  ['7', 'x^2 + 1\nx + 3', 'level 2 is not triangular'],
  ['QQ', '(x - 1)^2*x', 'level 1 is not separable: the factor x - 1 is repeated'],
  [
    'QQ',
    'x^2 - x\n\ny^2 - x',
    'line 3, column 1: level 2 is not separable: the factor y is repeated where x = 0',
  ],
  ['2', 'x^2 + 1', 'needs a larger characteristic', '--radical'],
  ['Z/15', 'x^2 + 1', 'Z/15 is none'],
  ['QQ', '', 'the tower is empty'],
  ['Z/12', '', 'the factor 2 is repeated', '', '2'],
  ['7', 'x^99999999999', 'the degrees here are too high'],
  ['2', 'x^2 + x\ny^2 + y', 'GF(2) has too few elements', '-a directed-accelerated'],
  [
    '7',
    'x^2 + 1',
    'quasi-inverse takes one element, but this has 1 line, of 2 elements',
    '',
    'x, 1',
  ],
  ['7', 'x^2 + 1', 'input, line 1, column 5: "w" is not one of the variables', '', 'x + w'],
])('over %s, the tower %j is refused', (ring, tower, cause, flags = '', input = 'x') => {
  const { stdout, stderr, status } = panoramic(ring, tower, 'quasi-inverse', input, flags);
  expect([stdout, status]).toEqual(['', 2]);
  expect(stderr).toContain(cause);
});

test.each([
  ['absent.js', '', 2, 'is no file'],
  ['a.ts', 'export default (f => {', 2, 'cannot load a.ts'],
  ['a.mjs', 'export const x = 1;', 2, 'must export a function'],
  ['a.mjs', 'export default () => "text";', 2, 'used text as an element'],
  ['a.mjs', 'export default () => { throw new Error("mine"); };', 1, 'failed: mine'],
  [
    'a.mjs',
    'let runs = 0; export default (f, [[a]]) => (f.isZero(runs++ ? f.mul(a, a) : f.add(a, a)) ? 0 : 1);',
    2,
    'cannot be replayed',
  ],
])('the program %s holding %j fails in one line', (name, text, code, cause) => {
  const { stderr, status } = panoramic(
    '7',
    'x^2 - x',
    name,
    'x',
    '-a dynamic-continuation',
    text ? { [name]: text } : {},
  );
  expect([status, stderr.trim().split('\n').length]).toEqual([code, 1]);
  expect(stderr).toContain(cause);
});

test('a sweep records the splits and the detailed cost, and its instances run', () => {
  const { run, rows } = workspace();
  expect(run('sweep --problem panoramic --family mirror,tall --d 6 --out r.csv').status).toBe(0);
  expect(rows('r.csv').filter((row) => row.phase === 'total')).toMatchObject([
    {
      algorithm: 'directed',
      status: 'ok',
      verified: '6',
      details: expect.stringMatching(/products=\d+.*splits=5:depth=1/),
    },
    { status: 'skipped' },
  ]);
  const command = run('instance r.csv 1 --out i')
    .stdout.trim()
    .replaceAll("'", '')
    .replace('multipoint ', '');
  expect(
    JSON.parse(run(`${command} --json`).stdout)
      .branches.map(({ output }) => output[0])
      .sort()
      .join(),
  ).toBe('1,2,3,4,5,6');
});
