import { expect, test } from 'vitest';
import { denseTerms, monomials, valuesAt } from '../../../reference/evaluation.js';
import { defaultContext } from '../context.js';
import { integersModulo } from '../rings/integers-modulo.js';
import { forSizes, fromColumns, oracleOf, randomValues, toColumns } from '../testing/rings.js';
import { degreeBounds, monomialCount } from './bounds.js';
import { denseCoefficients } from './polynomial.js';
import { shear, shearedBounds } from './shear.js';
import { supportOf } from './support.js';

const DEGREES = [
  [0, 7],
  [0, 7],
  [0, 7],
  [0, 21],
];

test("a support ranks the reference's monomials in order", () =>
  forSizes(
    DEGREES,
    (_, a, b, c, total) => {
      const bounds = degreeBounds([a, b, c], total);
      const [support, expected, visited] = [
        supportOf(bounds),
        [...monomials([a, b, c], total)],
        [],
      ];
      support.forEach((exponents) => visited.push([...exponents]));
      expect(visited).toEqual(expected);
      expect(expected.map((exponents) => support.rank(exponents))).toEqual([...expected.keys()]);
      expect([...support.ranks(Float64Array.from(expected.flat()))]).toEqual([...expected.keys()]);
      expect(support.rank([0, b + 1, 0])).toBe(-1);
      expect(monomialCount(bounds)).toBe(expected.length);
    },
    60,
  ));

test('huge supports are counted without being built', () => {
  expect(monomialCount(degreeBounds([1e12, 1], 1e12))).toBe(2e12 + 1);
  expect(monomialCount(degreeBounds([1e12, 1e12], 1e12))).toBe(5.000000000015e23);
  expect(monomialCount(degreeBounds(new Array(2000).fill(1), 2))).toBe(1 + 2000 + 1999000);
});

test.each([3n, 998244353n])('modulo %s, a shear substitutes x + c·z for x', (p) =>
  forSizes(
    DEGREES,
    (seed, a, b, c, total) => {
      const [ring, random] = [integersModulo(p), randomValues(integersModulo(p), seed)];
      const bounds = degreeBounds([a, b, c], total);
      const wider = shearedBounds(bounds, [2]);
      const before = random.list(monomialCount(bounds));
      const dense = denseCoefficients(
        ring,
        { bounds, coefficients: fromColumns(ring, [before]) },
        wider,
      );
      const [x, y, z, factor] = random.list(4);
      shear(defaultContext(ring), dense, wider, 2, ring.fromInteger(factor));
      const value = ({ partial, total }, list, point) =>
        valuesAt(
          denseTerms(partial, total, (i) => list[i]),
          [point],
          oracleOf(ring),
        );
      expect(value(wider, toColumns(dense)[0], [x, y, z])).toEqual(
        value(bounds, before, [x + factor * z, y, z]),
      );
    },
    40,
  ),
);
