// What PARI/GP 2.15 and Singular 4.3 really print, and the values that they find: see fixtures/print.sh.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluateText } from '../testing/evaluate-text.js';

const GF256 = 'GF(2)[z]/(z^8+z^4+z^3+z+1)';

test.each([
  ['pari-rationals', 'QQ'],
  ['pari-residues', '101'],
  ['pari-columns', 'QQ'],
  ['pari-floats', 'QQ'],
  ['pari-field', GF256],
  ['pari-quotient', 'Z/1000[z]/(z^2+1)'],
  ['singular-prime', '101', ['x', 'y']],
  ['singular-entries', 'QQ', ['x', 'y']],
  ['singular-list', 'QQ', ['d', 'e']],
  ['singular-indexed', '32003'],
  ['singular-field', GF256, ['x', 'y']],
  ['singular-gaussian', 'QQ[z]/(z^2+1)', ['x', 'y']],
])('%s', (name, ring, vars = undefined) => {
  const [f, points, values] = ['f', 'p', 'v'].map((kind) =>
    readFileSync(new URL(`fixtures/${name}.${kind}`, import.meta.url), 'utf8'),
  );
  const expected = evaluateText(ring, 'x', `x\n${values}`);
  expect(expected.length).toBeGreaterThan(1);
  expect(evaluateText(ring, f, points, { vars })).toEqual(expected);
});
