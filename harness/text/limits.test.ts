import { expect, test } from 'vitest';
import { evaluateText } from '../testing/evaluate-text.js';
import { printPolynomial } from './print.js';
import { readProblem } from './problem.js';
import { readRing } from './ring.js';
import { Source } from './source.js';

const read = (ring, f, points = '', budget = {}) =>
  readProblem(readRing(ring), [new Source('f', f, budget)], new Source('p', points, budget));

test.each(
  [
    [
      '998244353',
      '(x + y + w + 1)^1000',
      'column 16: this is too large to multiply out; give it expanded, or raise --expand',
    ],
    ['QQ', '(x + 10^10000)^3000', '--expand'],
    ['998244353', '(x^2 + x + 1)^100000', '--expand'],
    ['QQ', '3^1000000/5^700000', 'column 10: this is too large'],
    ['GF(2)[z]/(z^100000 + z + 1)', '(z + 1)^999999999999999', '--expand'],
    ['7', `1${'0'.repeat(10 ** 7)}`, 'this number has too many digits'],
    ['7', 'x^9007199254740991*x', 'a degree must be below 2^53'],
    ['7', '(x^9007199254740991 + 1)*(x + 1)', 'a degree must be below 2^53'],
  ].map(([ring, f, message]) => ({ ring, f, message, start: f.slice(0, 30) })),
)('over $ring, $start is refused', ({ ring, f, message }) =>
  expect(() => read(ring, f)).toThrow(message),
);

test('--expand moves the limit on multiplying out', () => {
  expect(() => read('998244353', '(x + 1)^300', '', { expand: 0.00001 })).toThrow('--expand');
  expect(read('998244353', '(x + 1)^300').polynomials[0].coefficients.rows).toBe(301);
});

test('an expanded text needs none of that limit', () => {
  const f = Array.from({ length: 3000 }, (_, i) => `(3*z + ${i})*x^${i} - x/2`).join(' + ');
  expect(() => read('GF(7)[z]/(z^2 + 1)', f, '', { expand: 0 })).not.toThrow();
});

test('nor do the elements of a quotient of high degree, or small denominators', () => {
  const element = Array.from({ length: 2000 }, (_, i) => `z^${i}`).join(' + ');
  expect(() => read('GF(2)[z]/(z^2000 + z + 1)', 'x', element, { expand: 0 })).not.toThrow();
  expect(() => read('Z/2^2048', 'x', '1/3\n'.repeat(100), { expand: 0 })).not.toThrow();
  expect(evaluateText('GF(8)[w]/(w^3 + w + z)', 'z^2*w^2 - z*z*w*w + z^3 + w^3', '0')).toEqual([
    'w + 1',
  ]);
});

test('terms and points that exceed --memory are refused', () => {
  const budget = { memory: 1 };
  const terms = Array.from({ length: 40_000 }, (_, i) => `x^${i}`).join('+');
  expect(() => read('7', terms, '', budget)).toThrow(
    /f, line 1, .* the terms would take .* --memory sets it/,
  );
  expect(() => read('7', 'x', '1\n'.repeat(10 ** 6), budget)).toThrow(
    'p: the points would take about 23 MB',
  );
});

test('a power over a small prime field is sparse, and prints so', () => {
  const [f] = read('2', '(x + y + 1)^1099511627776').polynomials;
  expect(printPolynomial(readRing('2'), f, ['x', 'y']).trim().split(' + ').sort()).toEqual([
    '1',
    '1*x^1099511627776',
    '1*y^1099511627776',
  ]);
});

test.each(['QQ', 'Z/1000', '7', 'GF(9)'])('over %s, a power is the repeated product', (ring) => {
  for (const sum of ['(2*x - y/11 + 5)', '(x^3 + 2*x^2 - x + 4 + y - y)', '(x*y - 1)']) {
    const [power, product] = [`${sum}^23`, sum.repeat(23)];
    expect(evaluateText(ring, `${power} - ${product} + x*y`, '2,3\n-1,0')).toEqual(
      evaluateText(ring, 'x*y', '2,3\n-1,0'),
    );
  }
});

test('a row has a limit on its cells', () => {
  expect(() => read('7', 'x', '1,'.repeat(70_000))).toThrow('a row has at most 65536 cells');
});

test('the deepest nesting fits the call stack', () => {
  const horner = `${'1 + x*('.repeat(1000)}1${')'.repeat(1000)}`;
  expect(evaluateText('QQ', horner, '1')).toEqual(['1001']);
});

test.each([
  ['Z/2^1048577', 'more than 1048576 bits'],
  ['GF(2^44497-1)', 'at most 20000 bits'],
  ['Z/2^10000[z]/(z^100000)', 'an element would have more than'],
  [`7${Array.from({ length: 65 }, (_, i) => `[z${i}]/(z${i})`).join('')}`, 'more than 64 nested'],
])('the ring %j is refused', (text, message) => expect(() => readRing(text)).toThrow(message));
