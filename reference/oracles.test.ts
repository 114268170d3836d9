import { expect, test } from 'vitest';
import { denseTerms, monomials, valuesAt } from './evaluation.js';
import { determinantOf, multiplyRows } from './matrices.js';
import { fraction, oracleFor, residues } from './rings.js';
import { liesOn, pointsOf } from './towers.js';
import { compose, divide, multiply, shift, valueAt } from './univariate.js';

test('univariate oracles on cases small enough to check on paper', () => {
  expect(multiply([1n, 2n], [3n, 4n], residues(7n))).toEqual([3n, 3n, 1n]);
  expect(divide([5n, 0n, 1n], [1n, 1n], residues(7n))).toEqual({
    quotient: [6n, 1n],
    remainder: [6n],
  });
  expect(valueAt([3n, 2n, 1n], 5n, residues(17n))).toBe(4n);
  expect(shift([0n, 0n, 1n], 3n, residues(7n))).toEqual([2n, 6n, 1n]);
});

test('a short row of a matrix ends in zeros', () => {
  expect(multiplyRows([[1n, 2n], [3n]], [[4n], [5n]], residues(11n))).toEqual([[3n], [1n]]);
});

test('monomials respect both bounds, the first exponent changing fastest', () => {
  expect([...monomials([2, 1], 2)].join(' ')).toBe('0,0 1,0 2,0 0,1 1,1');
});

test('1 + 2x + 3y at two points, with 0⁰ = 1', () => {
  const terms = denseTerms([1, 1], 1, (place) => BigInt(place + 1));
  expect(
    valuesAt(
      terms,
      [
        [0n, 0n],
        [4n, 5n],
      ],
      residues(17n),
    ),
  ).toEqual([1n, 7n]);
});

test('(x + 1)² is 2x modulo x² + 1', () => {
  expect(compose([0n, 0n, 1n], [1n, 1n], [1n, 0n, 1n], residues(7n))).toEqual([0n, 2n]);
});

test('(1 + i)·(1/2 − i/2) is 1', () => {
  const [zero, one] = [fraction(0n, 5n), fraction(2n, 2n)];
  const gaussian = oracleFor({
    kind: 'quotient',
    base: { kind: 'rationals' },
    modulus: [one, zero, one],
  });
  expect(gaussian.mul([one, one], [fraction(1n, 2n), fraction(-2n, 4n)])).toEqual(gaussian.one);
});

test('a determinant with zero divisors on its diagonal', () => {
  expect(
    determinantOf(
      [
        [2n, 1n, 0n],
        [3n, 3n, 1n],
        [1n, 0n, 4n],
      ],
      residues(12n),
    ),
  ).toBe(1n);
});

test('over GF(3), x³ + x has the factors x and x² + 1, and y² − x − 2 stays irreducible over both', () => {
  const tower = [
    [0n, 1n, 0n, 1n],
    [[1n, 2n], [], [1n]],
  ];
  const points = pointsOf({ kind: 'residues', modulus: 3n }, tower);
  expect(points.map((point) => point.degree)).toEqual([2, 4]);
  expect(points.map((point) => [liesOn(point, tower), liesOn(point, [[0n, 1n]])])).toEqual([
    [true, true],
    [true, false],
  ]);
});
