import { describe, expect, test } from 'vitest';
import { generateInstance } from '../instances/instance.js';
import { evaluateText } from '../testing/evaluate-text.js';
import { printPolynomial } from './print.js';
import { readProblem } from './problem.js';
import { readRing } from './ring.js';
import { shellCommand } from './shell.js';
import { Source } from './source.js';
import { printSettings, readSharedSettings, readVariant, variantLabel } from './variants.js';

describe('polynomials', () => {
  const at23 = (text) => Number(evaluateText('101', text, 'x,y\n2,3')[0]);

  test.each([
    ['3*x^2*y - y + 1', 34],
    ['3*x**2*y - y + 1', 34],
    ['1 - y + 3 x^2 y', 34],
    ['3x2y-y+1', 34],
    ['3x2y^2', 7],
    ['3*y*x^2 + (-y + 1)', 34],
    ['f = 3*x^2*y\n  - y +\n 1;\n', 34],
    ['poly f = x;', 2],
    ['f(x, y) := x', 2],
    ['%12 = x', 2],
    ['# a comment\r\nOut[3]= x // another\r\n', 2],
    ['10\\\n2*x', 2],
    ['Mod(3, 101)*x + Mod(-1, 101)', 5],
    ['-x^2', 97],
    ['x*-y - -1', 96],
    ['x − y', 100],
    ['(x + y)^3 (x - 1)', 24],
    ['x/2 + 2^-1*y*2', 4],
    ['1/2 x', 1],
    ['x^(2) + 3.0', 7],
    ['0^0 + x^0 + (x - x)^5', 2],
    [`101${'0'.repeat(300)}*x + 1`, 1],
    ['x^1000000000000', 1],
    ['x^(10^12)', 1],
    ['x^(2^53 - 1)', 29],
    ['x^{3*2^20 + 1}', 59],
  ])('%j', (text, value) => expect(at23(text)).toBe(value));

  test.each([
    ['x + y $', 'line 1, column 7: unexpected character "$"'],
    ['x + y)', 'line 1, column 6: expected an operator or the end'],
    ['x + y 5', 'line 1, column 7: expected an operator or the end'],
    ['x + y junk', 'line 1, column 7: "junk" is not one of the variables'],
    ['x + y\nx + 1', 'line 2, column 1: expected an operator or the end'],
    ['x;\n\n  y', 'line 3, column 3: expected nothing after ";"'],
    ['x +\n', 'line 1, column 4: expected a number'],
    ['', 'line 1, column 1: expected a number'],
    ['(x + y', 'column 7: expected ")"'],
    ['x^y', 'column 3: expected an integer exponent'],
    ['x^2^3', 'column 4: expected an operator'],
    ['x^-1', 'column 2: a polynomial can be divided only by a constant'],
    ['x/101', 'column 2: division by zero'],
    ['1.5*x', 'column 1: "1.5" is not exact'],
    ['Mod(1, 7)*x', 'column 8: this is modulo "7", but the ring is GF(101)'],
    ['x^9007199254740992', 'below 2^53'],
    ['x^(2^53)', 'below 2^53'],
    ['x^(9^99999999999)', 'below 2^53'],
    ['x^(2^-1)', 'column 6: expected an integer exponent'],
    ['(x^9007199254740991)^2', 'below 2^53'],
    ['(x + y + 1)^99999999', 'column 12: this is too large to multiply out'],
    ['('.repeat(5000), 'column 1001: more than 1000 nested'],
    ['x\u001b[2J', 'column 2: unexpected character "\\u001b"'],
  ])('%j is refused', (text, message) => expect(() => at23(text)).toThrow(message));

  test('what is printed reads back, also when it is long', () => {
    const ring = readRing('998244353');
    const { polynomial } = generateInstance(ring, {
      family: 'random',
      support: 'total',
      n: 2,
      d: 60,
      points: 0,
      seed: 1,
    });
    const text = printPolynomial(ring, polynomial, ['x', 'y']);
    const [again] = readProblem(ring, [new Source('f', text)], new Source('p', '')).polynomials;
    expect(again.coefficients.toArray()).toEqual(polynomial.coefficients.toArray());
  });
});

describe('points', () => {
  const values = (text, vars) => evaluateText('101', 'x + 10*y', text, { vars }).join();

  test.each([
    '1,2\n3,4\n',
    '1;2\r\n3;4',
    '1\t2\r3\t4',
    '  1   2\n\n3 4  \n',
    'y, x\n2, 1\n4, 3',
    '"x","y"\n"1","2"\n"3","4"',
    'sep=;\nx;y;\n1;2;\n3;4;\n;;\n',
    '# two points\nx y unused\n1 2 9 # the first\n3 4 9',
    'Mod(1, 101) Mod(2, 101)\n-98 2^2',
    '(3-1)/2, 2.0\n+3, 105',
    '2 - 1 2\n3 2 ^ 2',
    '[[1, 2], [3, 4]]',
    'points = [(1, 2),\n (3, 4),\n];',
    '{{1, 2}, {3, 4}}',
    '[ <1, 2>, <3, 4> ]',
    '[1, 2; Mod(3, 101), 4]',
    '[1 2]\n[3 4]',
    '(1, 2)\n(3, 4)',
  ])('%j', (text) => expect(values(text)).toBe('21,43'));

  test.each([
    ['1,2\n3', 'p, line 2, column 2: this point has 1 coordinate, but the first point has 2'],
    ['x,y\n1,2,3', 'p, line 2, column 5: this point has 3 coordinates, but the header has 2'],
    ['1,2\n,4', 'p, line 2, column 1: this cell is empty'],
    ['1,2\n3,four', 'p, line 2, column 3: expected a number, but found "four"'],
    ['1,2\n3,1.23E+11', 'p, line 2, column 3: "1.23E+11" may have been rounded'],
    ['1,2\n#N/A,4', 'p, line 2, column 1: "#N/A" is a spreadsheet'],
    ['1,2\n3,#DIV/0!', 'p, line 2, column 3'],
    ['1;2\n3;4,5', 'p, line 2, column 3: "4,5" is not exact'],
    ['x,x\n1,2', 'p, line 1, column 3: the header names "x" twice'],
    ['x,z\n1,2', 'f, line 1, column 8: "y" is not one of the variables (x, z)'],
    ['1\n2', 'f, line 1, column 8: one variable too many'],
    ['1,2,3', 'have 3 coordinates, for 2 variables (x, y); name the columns'],
    ['[[1, 2], [3, 4]', 'p, line 1, column 1: this bracket is never closed'],
    ['[[1, 2), [3, 4]]', 'p, line 1, column 7: expected "]"'],
    ['[[1, 2], 3]', 'p, line 1, column 10: expected one point in brackets'],
    ['[[1, 2]] junk', 'p, line 1, column 10: expected nothing after'],
  ])('%j is refused', (text, message) => expect(() => values(text)).toThrow(message));

  test('columns follow the header, then --vars, then the natural order', () => {
    expect(values('x,y\n1,2', ['y', 'x'])).toBe('21');
    expect(values('1,2', ['y', 'x'])).toBe('12');
    expect(evaluateText('101', '10*x10 + x2', '1,2')).toEqual(['21']);
    expect(() => values('1,2', ['x', 'y', 'z'])).toThrow('--vars names 3 variables');
  });

  test('a flat list is the points of one variable, or one point', () => {
    expect(evaluateText('101', 'x^2', '[1, 2, 3]')).toEqual(['1', '4', '9']);
    expect(values('[1, 2]')).toBe('21');
  });

  test('there may be none, and a constant takes any number of columns', () => {
    expect(['', '[]', 'x,y\n'].map((text) => values(text))).toEqual(['', '', '']);
    expect(evaluateText('101', '7', '1,2,3')).toEqual(['7']);
  });
});

describe('rings', () => {
  test.each([
    ['998244353', 'GF(998244353)'],
    [' GF( 2^61 - 1 ) ', 'GF(2305843009213693951)'],
    ['Z/2^64', 'Z/18446744073709551616'],
    ['561', 'Z/561'],
    ['Z/7', 'GF(7)'],
    ['QQ', 'QQ'],
    ['256', 'Z/256'],
    ['GF(256)', 'GF(2)[z]/(z^8 + z^4 + z^3 + z + 1)'],
    ['GF(7)[z]/(z^2-1)', 'GF(7)[z]/(z^2 + 6)'],
    ['Z/1000 [t] / ((t+1)^2)', 'Z/1000[t]/(t^2 + 2*t + 1)'],
    ['GF(4)[w]/(w^2 + (z+1)*w + z^2)', 'GF(2)[z]/(z^2 + z + 1)[w]/(w^2 + z*w + w + z + 1)'],
  ])('%j', (text, name) => expect(readRing(text).name).toBe(name));

  test.each([
    ['GF(6)', 'as it is no prime power; the integers modulo it are Z/6'],
    ['GF(561)', 'Z/561'],
    ['Z/1', 'at least 2'],
    ['GF(-7)', 'at least 2'],
    ['GF(2^99999999999)', 'too many digits'],
    ['GF(14/2)', 'without division'],
    ['RR', 'this is no ring'],
    ['GF(36)', 'Z/36'],
    ['GF(7)[z]/(2*z^2 + 1)', 'column 10: the modulus must be monic'],
    ['GF(7)[z]/(7*z + 1)', 'degree 1 or more'],
    ['GF(7)[z]/(z^2 + y)', 'column 17: "y" is not one of the variables'],
    ['GF(7)[z]', 'column 6: expected a quotient'],
    ['GF(4)[z]/(z^2 + 1)', 'z is already a generator'],
    ['GF(2)[z]/(z^99999999999)', 'must multiply to at most'],
    ['GF(2^9999)', 'give the modulus'],
  ])('%j is refused', (text, message) => expect(() => readRing(text)).toThrow(message));
});

describe('elements of other rings', () => {
  const SPLIT = 'GF(7)[z]/(z^2 - 1)';

  test.each([
    ['Z/25', 'x^2*y + 2', '5,3', '2'],
    ['QQ', 'x/4 - y^2', '1, -1\n-1/2, 2^-1', '-3/4,-3/8'],
    [SPLIT, '1/(z + 2)', '0', '2*z + 3'],
    [SPLIT, 'z*x + y', 'z,z\n1,z + 1', 'z + 1,2*z + 1'],
    [SPLIT, 'x^2', 'z + 1\n3 * z', '2*z + 2,2'],
    [SPLIT, '3x2z', 'x\n2', '5*z'],
    [SPLIT, 'Mod(Mod(1, 7)*z + Mod(2, 7), Mod(1, 7)*z^2 + Mod(6, 7))*x', '[(z + 5)]', '4'],
    ['Z/4[z]/(z^2 + 1)', 'x/(1 + 2*z)', '1', '2*z + 1'],
  ])('over %s, %s at %j', (ring, polynomial, points, values) =>
    expect(evaluateText(ring, polynomial, points).join()).toBe(values),
  );

  test.each([
    [
      SPLIT,
      '1/(z + 1)',
      '0',
      'f, line 1, column 2: division by a zero divisor: the factor z + 1 divides the modulus',
    ],
    [SPLIT, 'x', 'x,z\n1,2', 'p, line 1, column 3: "z" is a generator'],
    [SPLIT, 'Mod(z, z^2 + 1)', '0', 'this is modulo "z^2 + 1"'],
    ['QQ', 'Mod(1, 7)*x', '0', 'but the ring is QQ'],
    ['QQ', '3^9999999999', '0', 'too many digits'],
  ])('over %s, %s at %j is refused', (ring, polynomial, points, message) =>
    expect(() => evaluateText(ring, polynomial, points)).toThrow(message),
  );
});

describe('parameters', () => {
  const settings = (text, ...shared) =>
    printSettings(readVariant('evaluation', text, readSharedSettings(shared)).settings);

  test("an algorithm's own settings override shared ones, which pass over those that lack them", () => {
    expect(settings('remainder-tree:leaf=4', 'leaf=8', 'strassen=on')).toBe('cutoffs=on:leaf=4');
    expect(settings('remainder-tree', 'cutoffs=off')).toBe('cutoffs=off:leaf=0');
    expect(settings('naive', 'cutoffs=off')).toBe('');
  });

  test.each([
    'brent-kung',
    'brent-kung:strassen=on',
    'remainder-tree:cutoffs=off',
    'remainder-tree:cutoffs=off:leaf=16',
  ])('the label of %s is itself', (text) =>
    expect(
      variantLabel({
        problem: 'evaluation',
        algorithm: text.split(':')[0],
        parameters: settings(text),
      }),
    ).toBe(text),
  );

  test.each([
    ['fast', 'there is no algorithm "fast"'],
    ['naive:leaf=3', 'there is no parameter "leaf"'],
    ['brent-kung:strassen', 'expected key=value'],
    ['brent-kung:strassen=yes', 'strassen must be on or off'],
    ['auto:leaf=-1', 'leaf must be an integer ≥ 0'],
  ])('%j is refused', (text, message) => expect(() => settings(text)).toThrow(message));
});

test('a shell expands nothing in a printed command', () => {
  expect(shellCommand(['a.csv', "it's $(x)", ''])).toBe(`a.csv 'it'\\''s $(x)' ''`);
});
