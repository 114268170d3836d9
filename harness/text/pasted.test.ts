// Polynomials as they are pasted from a prompt or a paper.
import { describe, expect, test } from 'vitest';
import { evaluateText } from '../testing/evaluate-text.js';
import { readRing } from './ring.js';
import { Source } from './source.js';
import { printUnivariate, readUnivariate } from './univariate.js';

const at23 = (text, points = 'x,y\n2,3') => evaluateText('QQ', text, points).join();

test.each([
  '3x²y − y + 1',
  '3·x²⋅y – y + 1',
  '3×x^{2}\u00a0y\u200b - y + １',
  '3 \\cdot x^{2} \\, y - \\left(y - 1\\right)',
  '6·2⁻¹x²y - y + x⁰',
  '? f = 3*x^2*y - y + 1',
  'sage: 3*x^2*y - y + 1',
  'In[1]:= 3 x^2 y - y + 1',
  'Out[7]//InputForm= 3*x^2*y - y + 1',
  'Out[2]: 3*x**2*y - y + 1',
  'f[x_, y_] := 3 x^2 y - y + 1 (* f *)',
  '/* two\nlines */ _[1]=3x2y-y+1',
  '```gp\n%3 = 3*x^2*y \\\n - y + 1\n```\n',
  '\u001b[1;34m%1 = \u001b[0m3*x^2*y - y + 1\u001b[0m',
  "Poly(3*x**2*y - y + 1, x, y, domain='ZZ')",
  '3.000e+00*x^2*y - 1e1*y/10 + 1.0',
  '3𝑥²𝑦 − 𝑦 + 1',
])('%j', (text) => expect(at23(text)).toBe('34'));

test.each([
  ['x₁₀ + 10x₂', '1,2', '12'],
  ['x_{1} + 10 x_{2}', 'x2,x1\n1,2', '12'],
  ['3e+2', '5', '17'],
  ['3e+2 + x', 'x\n5', '305'],
  ['1e+05*x', '2', '200000'],
  ['2x2 + 3x3', '1,10', '32'],
])('%j at %j', (text, points, value) => expect(at23(text, points)).toBe(value));

test.each([
  ['1.2346e+08*x', 'x\n1', 'column 1: "1.2346e+08" may have been rounded'],
  ['1.000000000000000000 E40*x', '1', 'may have been rounded'],
  ['1//2*x', '1', 'column 3: expected a number'],
  ['sqrt(2)*x', '1,2', 'column 1: "sqrt(2)" is a function'],
  ['x + O(x^5)', '1,2', 'column 5: "O" is a function'],
  ['Poly(x, x, modulus=7)', '1', 'this is modulo "7", but the ring is QQ'],
  ['3x2y+y2', '1,2', 'column 2: "x2y" may be a variable, or a power in Singular'],
  ['3x2y-y+x', '1,2', "to read Singular's short form, name the columns"],
  ['x1 + x2', 'x,y\n1,2', 'column 1: "x1" is not one of the variables (x, y)'],
  ['x2y', 'x,y,x2\n1,2,3', '"x2y" is not one of the variables'],
  ['   2\n3⋅x ⋅y + 1', '1,2', 'line 2, column 1: expected an operator'],
  ['x + X', 'X\n1', '"X" and "x" both match the column "X"'],
])('%j at %j is refused', (text, points, message) =>
  expect(() => at23(text, points)).toThrow(message),
);

describe('in one variable', () => {
  const ring = readRing('101');
  const read = (...texts) => {
    const { polynomials, variable } = readUnivariate(
      ring,
      texts.map((text) => new Source('f', text)),
      64,
    );
    return polynomials.map((list) => printUnivariate(ring, list, variable).trim()).join();
  };

  test("Singular's short form is read where no other reading has one variable", () => {
    expect(read('x3+2x+1')).toBe('x^3 + 2*x + 1');
    expect(read('t2', 't3+1')).toBe('t^2,t^3 + 1');
    expect(read('x2^2 + 1')).toBe('x2^2 + 1');
    expect(() => read('x2+1')).toThrow('"x2" may be a variable, or a power');
  });
});
