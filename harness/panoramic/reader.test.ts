import { expect, test } from 'vitest';
import { readRing } from '../text/ring.js';
import { Source } from '../text/source.js';
import { elementOf, equationsOf, printElement } from './domain.js';
import { TowerReader } from './reader.js';

const TOWER = 'x^3 - x\ny^2 - x - 2';

function read(tower, input = '', method = 'readRows') {
  const reader = new TowerReader(readRing('QQ'));
  const [domain] = reader.readTower(new Source('tower', tower));
  const { rows } = reader[method](new Source('input', input));
  const printed = rows.map((row) =>
    row.map((a) => printElement(domain, elementOf(domain, a))).join(),
  );
  return { tower: equationsOf(domain).join('\n'), input: printed.join(';') };
}

test.each([
  '# two levels\nx³ − x\n\ny² − x − 2\n',
  '%1 = x^3 - x\n%2 = y^2 + (-x - 2)',
  'T[1]=x3-x\nT[2]=y2-x-2',
  'x3-x,\ny2-x-2',
  'f :=\n  x^3 -\n  x;\ny^2 - (x\n + 2);',
  'x^3 \\\n - x\n"y^2 - x - 2"',
])('the tower %j', (text) => expect(read(text).tower).toBe(TOWER));

test.each([
  'x, 1000\n-2, y + 1',
  '"x";"1.000,0"\n-2.0;y + 1',
  'sep=;\nx;1000;\n;;\n-2;y + 1;',
  'x\t1e3\n-2\ty + 1',
  'x, 1000;\n-2, y +\n 1;',
  '[x, 1000; -2, y + 1]',
  '%3 = \n[ x  1000]\n\n[-2 y + 1]\n',
  '{{x, 1000}, {-2, 1 + y}}',
  'm[1,1]=x\nm[1,2]=1000\nm[2,1]=-2\nm[2,2]=y+1',
])('the matrix %j', (text) => expect(read(TOWER, text).input).toBe('x,1000;-2,y + 1'));

test('an element, and polynomials, in either form', () => {
  expect(['3 x^2 y', '3x2y', 'a = 3*x^2*y;'].map((text) => read(TOWER, text).input)).toEqual(
    Array(3).fill('3*x^2*y'),
  );
  expect(read(TOWER, 't2-x2y\nt+1', 'readPolynomials').input).toBe('-x^2*y,0,1;1,1');
});

test.each([
  ['x2+1', '', 'tower, line 1, column 1: "x2" may be a variable, or a power'],
  ['x^2000 - 2\ny^2000 - 3', '', 'line 2, column 1: the degrees here are too high'],
  [
    Array.from({ length: 65 }, (_, i) => `x${i}`).join('\n'),
    '',
    'line 65, column 1: a tower has at most 64',
  ],
  [TOWER, 'x, , 1', 'input, line 1, column 4: this cell is empty'],
  [TOWER, 'x, 1.2E+11', 'may have been rounded'],
  [TOWER, 'x^99999999', 'at most 16777216 coefficients'],
])('%j with %j is refused', (tower, input, message) =>
  expect(() => read(tower, input)).toThrow(message),
);
