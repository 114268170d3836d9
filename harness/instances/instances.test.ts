import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readRing } from '../text/ring.js';
import { FAMILIES } from './families.js';
import { generateInstance } from './instance.js';

const P = 998244353n;
const NAME = { support: 'total', n: 3, d: 4, points: 64, seed: 1 };

function pointsOf(family) {
  const { points } = generateInstance(readRing(String(P)), { ...NAME, family });
  return Array.from({ length: points.columns }, (_, i) => points.piece(i, 1).toArray().map(BigInt));
}
const distinct = (items) => new Set(items.map(String)).size;

test('each family has the shape that its name says', () => {
  expect(distinct(pointsOf('random').flat())).toBe(3 * 64);
  expect([0, 1, 2].map((i) => distinct(pointsOf('grid').map((point) => point[i])))).toEqual([
    4, 4, 4,
  ]);
  expect(distinct(pointsOf('grid'))).toBe(64);
  expect(distinct(pointsOf('repeated'))).toBeLessThanOrEqual(8);
  expect(distinct(pointsOf('shared-x').map(([x]) => x))).toBe(4);
  for (const [t, y, z] of pointsOf('curve')) expect([y, z]).toEqual([t ** 2n % P, t ** 3n % P]);
  const [a, b, ...others] = pointsOf('collinear');
  for (const c of others)
    expect(((b[0] - a[0]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[0] - a[0])) % P).toBe(0n);
});

test('the instances that stored rows name do not change', () => {
  const hash = createHash('sha256');
  for (const ring of ['2', '998244353', '4294967291', '2^127-1'].map((text) => readRing(text))) {
    for (const family of Object.keys(FAMILIES)) {
      const { polynomial, points } = generateInstance(ring, { ...NAME, family, seed: 2 ** 32 - 1 });
      hash.update([polynomial.coefficients.toArray(), points.toArray()].join());
    }
  }
  expect(hash.digest('hex').slice(0, 16)).toMatchInlineSnapshot(`"17ee546d5c0ae715"`);
});
