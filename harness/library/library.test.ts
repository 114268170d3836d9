import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import * as library from './index.js';

const {
  InputError,
  NotInvertibleError,
  compose,
  defineField,
  evaluate,
  extendedGcd,
  multiply,
  ring,
} = library;

function counted(p, more = {}) {
  const calls = { mul: 0 };
  const operations = {
    ...{
      name: 'mine',
      zero: 0,
      one: 1,
      add: (a, b) => (a + b) % p,
      sub: (a, b) => (a + p - b) % p,
    },
    ...{ mul: (a, b) => (calls.mul++, (a * b) % p), isZero: (a) => a === 0, ...more },
    inv: (a) => Number(String(ring(String(p)).element(a).inv())),
  };
  return { field: defineField(operations), calls };
}

test('the exported names', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'InputError NotApplicableError NotInvertibleError algorithms compose defineField elementOfLargeOrder evaluate evaluateInParallel extendedGcd fuzz ' +
      'isPopovBasis isReduced multiply panoramic prepare printPolynomial quasiReduce readPoints readPolynomial ring simplestElement sweep vanishesOn',
  );
});

test('the examples of its comments', () => {
  expect(multiply(ring('QQ'), [1, 1], [-1, 1]).join()).toBe('-1,0,1');
  expect(extendedGcd(ring('QQ'), [-1, 0, 1], [2, 2]).gcd.join()).toBe('1,1');
  expect(compose(ring('GF(11)'), [0, 0, 1], [1, 1], [1, 0, 1]).join()).toBe('0,2');
  expect(evaluate(ring('Z/25'), [{ coefficient: 1, exponents: [2, 1] }], [[2, 3]]).join()).toBe(
    '12',
  );
});

test('one preparation serves many polynomials, and refuses those beyond its degrees', () => {
  const term = (...exponents) => [{ coefficient: 1, exponents }];
  const points = [
    [5, 1],
    [2, 7],
  ];
  for (const algorithm of ['auto', 'amortized:leaf=1', 'amortized-horner', 'nz-probabilistic']) {
    const at = library.prepare(ring('GF(17)'), points, { total: 3 }, { algorithm });
    expect([term(2, 1), term(0, 3), []].map((terms) => at.evaluate(terms).join())).toEqual([
      '8,11',
      '1,3',
      '0,0',
    ]);
    expect(() => at.evaluate(term(2, 2))).toThrow(
      'degrees (2, 2) and 4 in total, but (3, 3) and 3',
    );
  }
  expect(
    library
      .prepare(ring('17'), points, { partial: [2, 2] })
      .evaluate(term(2, 2))
      .join(),
  ).toBe('8,9');
  expect(() => library.prepare(ring('17'), points, {})).toThrow('the degrees must be');
  expect(() =>
    library.prepare(ring('17'), points, { total: 900 }, { algorithm: 'amortized', memory: 1 }),
  ).toThrow('the budget is 1 MB');
});

test('reading and printing', () => {
  const [R, xy] = [ring('GF(7^2)'), ['x', 'y']];
  const print = (text) => library.printPolynomial(R, library.readPolynomial(R, text, xy), xy);
  expect(['8*x^2*y', '(z + 1) y^1000000', 'x - x'].map(print)).toEqual([
    '1*x^2*y',
    '(z + 1)*y^1000000',
    '0',
  ]);
  expect(print(print('(x + z*y + 3)^5'))).toBe(print('(x + z*y + 3)^5'));
  const points = (text) => library.readPoints(R, text, xy).join(';');
  expect(
    ['y,x\n1,9\n2,3', 'name,X,Y\nP,1,z', '[[1, 2], [3, 4]]', '[1, 2]', ''].map(points),
  ).toEqual(['2,1;3,2', '1,z', '1,2;3,4', '1,2', '']);
  expect(() => points('1,2,3')).toThrow('3 coordinates, for 2 variables');
  expect(() => points('x,t\n1,2')).toThrow('no column "y"');
  expect(() => print('x + t')).toThrow('line 1, column 5');
  expect(() => library.readPolynomial(R, 'z', ['z'])).toThrow(InputError);
});

test('a panoramic run, of a named program and of a function', () => {
  const outputs = (program, options) =>
    library
      .panoramic(ring('QQ'), ['x^2 - x'], program, ['2*x'], options)
      .map(({ tower, output }) => `${tower}: ${output}`)
      .sort();
  expect(outputs('quasi-inverse')).toEqual(['x - 1: 1/2', 'x: 0']);
  expect(outputs('quasi-inverse', { recombine: true, algorithm: 'dynamic' })).toEqual([
    'x^2 - x: 1/2*x',
  ]);
  expect(outputs((field, [[a]]) => field.inv(a))).toEqual(['x - 1: 1/2', 'x: null']);
  expect(() => outputs('determinent')).toThrow('did you mean determinant?');
});

test('a mistyped algorithm or parameter gets a suggestion', () => {
  const by = (algorithm) => () => evaluate(ring('7'), [], [[1]], { algorithm });
  expect(by('brent_kung')).toThrow('did you mean brent-kung?');
  expect(by('nz')).toThrow('did you mean nz-deterministic or nz-probabilistic?');
  expect(by('amortized:lief=3')).toThrow('did you mean leaf?');
  expect(by('quickest')).toThrow('choose from naive, brent-kung');
});

test('a zero divisor is an error that names the factor', () => {
  const split = ring('GF(7)[z]/(z^2 - 1)');
  expect([split.isField, String(split.element('z + 2').inv())]).toEqual([false, '2*z + 3']);
  expect(() => split.element('z + 1').inv()).toThrow(new NotInvertibleError('z + 1'));
  expect(() => extendedGcd(ring('Z/15'), [1, 0, 1], [1, 3])).toThrow(new NotInvertibleError('3'));
  expect(extendedGcd(ring('GF(5)'), [], [0, 0]).gcd).toEqual([]);
});

test('elements of two rings cannot be mixed', () => {
  const three = ring('GF(7)').element(3);
  expect(three.mul(ring('7').element(5)).equals(1)).toBe(true);
  expect(() => ring('GF(11)').element(3).add(three)).toThrow(
    '3 is an element of GF(7), not of GF(11)',
  );
  expect(() => multiply(ring('GF(49)'), [three], [1])).toThrow(InputError);
  expect(() => counted(7).field.wrap(1).add(counted(7).field.wrap(1))).toThrow(
    'another ring named mine',
  );
});

test('bad arguments are named', () => {
  const term = { coefficient: 1, exponents: [1, 0] };
  expect(() => ring('QQ').element(0.5)).toThrow('0.5 is no element of QQ');
  expect(() => evaluate(ring('7'), [term], [[1, 2], [3]])).toThrow('points[1]');
  expect(() => evaluate(ring('7'), [term, { ...term, exponents: [1, -1] }], [[1, 2]])).toThrow(
    'terms[1]',
  );
  expect(() => defineField({ name: 'half', zero: 0, one: 1 })).toThrow('"add"');
  expect(evaluate(ring('7'), [term, term], [[3, 0]]).join()).toBe('6');
});

test("an own field's polynomial products triple, not quadruple, as the length doubles", () => {
  const products = [128, 256].map((length) => {
    const { field, calls } = counted(101);
    const a = Array.from({ length }, (_, i) => i + 1);
    expect(multiply(field, a, a).join()).toBe(multiply(ring('101'), a, a).join());
    return calls.mul;
  });
  expect(products).toEqual([3 ** 7, 3 ** 8]);
});

test('Nüsken–Ziegler takes an own field, with or without keys, of any characteristic', () => {
  const terms = [{ coefficient: 1, exponents: [3, 1] }];
  for (const algorithm of ['nz-deterministic', 'nz-probabilistic']) {
    for (const [p, more] of [
      [101, { key: String }],
      [101, {}],
      [2, {}],
    ]) {
      expect(
        evaluate(
          counted(p, more).field,
          terms,
          [
            [1, 1],
            [1, 0],
            [0, 1],
          ],
          { algorithm },
        ).join(),
      ).toBe('1,0,0');
    }
  }
});

test('an element of large order', () => {
  expect(String(library.elementOfLargeOrder(ring('GF(7)'), [1, 2, 4, 6]))).toBe('3');
  expect(() => library.elementOfLargeOrder(ring('GF(7)'), [1, 8])).toThrow('must be distinct');
});

test('the example of an own field, through the built package', () => {
  const example = fileURLToPath(new URL('../../examples/own-field.js', import.meta.url));
  expect(
    execFileSync(process.execPath, [example], { encoding: 'utf8' }).trim().split('\n'),
  ).toEqual([
    '(x + t)^2 = 0x4 0x0 0x1',
    '1/t = 0x8015',
    '(x + t)^2 mod (x^2 + x + 1) = 0x5 0x1',
    't*x^2*y + 1 = 0x11 0x7',
  ]);
});

test("the manual's example", () => {
  const R = ring('GF(7)[z]/(z^2 - 1)');
  expect(multiply(R, ['z', 1], ['-z', 1]).join()).toBe('6,0,1');
  expect(
    evaluate(R, [{ coefficient: 'z', exponents: [2, 1] }], [[3, 'z']], {
      algorithm: 'brent-kung',
    }).join(),
  ).toBe('2');
});
