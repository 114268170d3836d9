import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from '../testing/command.js';
import { isCanonical } from './canonical.js';

const EXAMPLE = fileURLToPath(new URL('../../examples/plugin.ts', import.meta.url));
const INPUT = { f: 'x^2*y + 2*x + 3', g: 'x*y', p: 'x,y\n5,1\n2,7\n' };
const EVAL = 'eval --ring 17 --poly f --points p -a mine';
const plugin = (body) => `export default { name: 'mine', ${body} };`;

test('the TypeScript example runs from any folder, and prepares once for two polynomials', () => {
  const { run } = workspace(INPUT);
  const { stdout, stderr } = run(
    `eval --ring 17 --poly f --poly g --points p --plugin ${EXAMPLE} -a power-tables`,
  );
  expect([stdout, stderr]).toEqual(['4,5\n1,14\n', '']);
});

test('a file may hold several plug-ins, with parameters, and import the library', () => {
  const { run } = workspace({
    ...INPUT,
    x: 'x + 1',
    h: '2*x^2 + 2',
    'mine.mjs': `
      import { NotApplicableError } from 'multipoint-lab';
      export default [
        { name: 'mine', counted: false, parameters: { leaf: { default: 'a', words: ['a', 'b'] }, step: { default: 2 } },
          evaluate: (ring, terms, points, { parameters }) =>
            points.map(([x]) => ring.toInteger(x) * BigInt(parameters.leaf === 'a' ? 1 : parameters.step)) },
        { name: 'mine', problem: 'composition', compose: (ring, f, g, h) => h.slice(0, -1) },
        { name: 'never', evaluate() { throw new NotApplicableError('not today'); } },
      ];`,
  });
  const flags = '--plugin mine.mjs';
  expect(run(`${EVAL}:step=3 --set leaf=b ${flags}`).stdout).toBe('15\n6\n');
  expect(run(`${EVAL} --set leaf=4 ${flags}`).stderr).toContain(
    '--set, for mine: leaf must be a or b',
  );
  // It is handed a monic h.
  expect(run(`compose --ring 17 x x h -a mine ${flags}`).stdout).toBe('1\n');
  expect(run(`${EVAL} -a never ${flags}`)).toMatchObject({
    status: 2,
    stderr: 'multipoint: never does not apply: not today\n',
  });
  expect(
    JSON.parse(run(`list --json ${flags}`).stdout)
      .slice(-3)
      .map(({ problem, name }) => `${problem} ${name}`),
  ).toEqual(['evaluation mine', 'composition mine', 'evaluation never']);
});

test.each([
  ['export const a = 1;', 2, 'must export as its default an object'],
  ['export default {', 2, 'cannot load mine.mjs'],
  [plugin(''), 2, 'must have one function named evaluate or prepare'],
  [plugin("name: 'naive', evaluate() {}"), 2, 'evaluation already has an algorithm naive'],
  [plugin("name: 'a:b', evaluate() {}"), 2, '"a:b" is no name'],
  [plugin('parameters: { m: 3 }, evaluate() {}'), 2, 'parameters.m: expected { default: 16'],
  [plugin('evaluate: () => [1]'), 1, 'mine returned 1 item for the values, not 2'],
  [
    plugin('evaluate: () => [1, 17]'),
    1,
    'returned 17 for point 2, which is no reduced element of GF(17)',
  ],
  [plugin('async evaluate() {}'), 1, 'returned a promise'],
  [
    plugin('evaluate: (ring) => ring.inv(ring.zero)'),
    1,
    /mine threw "division by zero" at .*mine.mjs:1$/m,
  ],
  [plugin('evaluate: (ring) => ring.toInteger(ring.one)'), 1, 'toInteger needs counted: false'],
])('the plug-in %s ends in one line, with status %i', (text, status, message) => {
  const result = workspace({ ...INPUT, 'mine.mjs': text }).run(`${EVAL} --plugin mine.mjs`);
  expect(result.stderr).toMatch(message);
  expect([result.status, result.stdout, result.stderr.split('\n').length]).toEqual([status, '', 2]);
});

/** Evaluates by a program for Node, whose arguments are in `words`. */
function external(code, rest = '', ring = '17') {
  const { runWords } = workspace({
    ...INPUT,
    'my program.cjs': `const words = process.argv.slice(2); ${code}`,
  });
  const program = `mine="${process.execPath}" 'my program.cjs' ${rest}`;
  return runWords([...EVAL.split(' '), '--ring', ring, '--external', program]);
}

test('an external program gets its own words, the ring and two files, and no shell sees them', () => {
  const { stderr, status } = external(
    `const read = (path) => require('fs').readFileSync(path, 'utf8');
     console.error(JSON.stringify([...words.slice(0, -2), ...words.slice(-2).map(read)])); process.exit(2);`,
    `"a b" $HOME ; *`,
    'GF(9)',
  );
  expect(status).toBe(2);
  expect(JSON.parse(stderr.split('does not apply: ')[1])).toEqual([
    ...['a b', '$HOME', ';', '*', 'GF(3)[z]/(z^2 + 1)'],
    ...[expect.stringMatching(/x1\^2\*x2 \+ 2\*x1\n$/), 'x1,x2\n2,1\n2,1\n'],
  ]);
});

test('its values are read as ring elements', () => {
  expect(external(`console.log(' Mod(4, 17)\\r\\n\\r\\n-16')`).stdout).toBe('4\n1\n');
  const utf16 = `process.stdout.write(Buffer.from('\\ufeff4\\r\\n1', 'utf16le'))`;
  expect(external(utf16).stdout).toBe('4\n1\n');
});

test.each([
  ['console.log(4)', '', 1, 'mine printed 1 value for 2 points'],
  ['console.log("4\\nError")', '', 1, 'the output of mine, line 2, column 1'],
  ['console.error("oh\\ndear"); process.exit(3)', '', 1, 'mine ended with status 3: dear'],
  ['', '"open', 2, 'ends inside a quote'],
])('the external program %s %s ends with status %i', (code, rest, status, message) => {
  const result = external(code, rest);
  expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
});

test('a program that cannot be started is refused before any work', () => {
  const { run } = workspace(INPUT);
  expect(run('list --external mine=./absent')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no executable file "./absent"'),
  });
  expect(run('list --external mine').stderr).toContain('expected NAME=PROGRAM');
});

test('only the stored form of an element is canonical', () => {
  const [Z7, QQ] = [{ kind: 'residues', modulus: 7n }, { kind: 'rationals' }];
  const square = { kind: 'quotient', base: Z7, modulus: [1n, 0n, 1n] };
  const fraction = (numerator, denominator) => ({ numerator, denominator });
  const accepted = (ring, values) => values.filter((value) => isCanonical(value, ring));
  expect(accepted(Z7, [0, 6n, 7, -1, 1.5, NaN, '3', null])).toEqual([0, 6n]);
  expect(
    accepted(QQ, [fraction(-1n, 2n), fraction(2n, 4n), fraction(1n, -2n), fraction(1n, 0n), 1n]),
  ).toEqual([fraction(-1n, 2n)]);
  expect(accepted(square, [[1, 2], [1], [1, 7], new Array(2), 1])).toEqual([[1, 2]]);
});
