import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fraction } from '../../reference/rings.js';
import { asPrimePower, evenRanges, greatestCommonDivisor } from './integers.js';

test("Lehmer's gcd is Euclid's, for numbers of any two lengths", () => {
  const number = fc
    .tuple(fc.bigInt(0n, 2n ** 600n), fc.bigInt(0n, 600n), fc.bigInt(0n, 60n), fc.bigInt(-1n, 1n))
    .map(([digits, cut, zeros, nudge]) => ((digits >> cut) << zeros) + nudge);
  const property = fc.property(number, number, number, (a, b, common) => {
    const [x, y] = [a * common, (b * common) ** 2n + (b * common === 0n ? 1n : 0n)];
    expect(greatestCommonDivisor(x, -y)).toBe(y / fraction(x, y).denominator);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect([
    greatestCommonDivisor(0n, 0n),
    greatestCommonDivisor(2n ** 200n - 1n, 2n ** 150n - 1n),
  ]).toEqual([0n, 2n ** 50n - 1n]);
});

test('prime powers are recognised, and nothing else', () => {
  expect([2n, 4n, 3n ** 12n, (2n ** 61n - 1n) ** 3n].map(asPrimePower).map(({ k }) => k)).toEqual([
    1, 2, 12, 3,
  ]);
  expect([1n, 6n, 36n, 561n].map(asPrimePower)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test('ranges are as even as their unit allows', () => {
  const edges = (...sizes) => evenRanges(...sizes).map(({ to }) => to);
  expect([edges(10, 4), edges(10, 8, 4), edges(0, 4)]).toEqual([[3, 6, 10], [4, 10], []]);
});
