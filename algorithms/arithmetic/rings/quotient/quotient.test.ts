import { expect, test } from 'vitest';
import { NotInvertibleError } from '../../../errors.js';
import { Counter } from '../../counter.js';
import { withScratch } from '../../kernels/heap.js';
import { oracleOf, quotientOf, randomValues } from '../../testing/rings.js';
import { integersModulo } from '../integers-modulo.js';
import { fromPlain, toPlain } from '../plain.js';
import { Rationals } from '../rationals.js';
import { galoisField } from './galois-field.js';

const elementsOf = (ring) =>
  Array.from({ length: Number(ring.size) }, (_, i) => ring.listing.element(BigInt(i)));

test.each([
  [2n, 8, 'z^8 + z^4 + z^3 + z + 1'],
  [2n, 128, 'z^128 + z^7 + z^2 + z + 1'],
  [3n, 2, 'z^2 + 1'],
  [3n, 3, 'z^3 + 2*z + 1'],
  [5n, 4, 'z^4 + 2'],
  [2n ** 61n - 1n, 4, 'z^4 + z + 1'],
])('the least irreducible over GF(%s) of degree %i', (p, k, modulus) => {
  expect(galoisField(p, k).name).toBe(`GF(${p})[z]/(${modulus})`);
});

test.each([
  [integersModulo(2n), 6, 9],
  [integersModulo(3n), 4, 18],
  [galoisField(2n, 2), 3, 20],
])("the irreducible polynomials are as many as Gauss's formula says (%#)", (base, k, count) => {
  const lower = elementsOf(quotientOf(base, 'w', new Array(k).fill(0)));
  expect(
    lower.filter(
      (c) =>
        quotientOf(
          base,
          'w',
          c.map((a) => (Array.isArray(a) ? a : Number(a))),
        ).isField,
    ),
  ).toHaveLength(count);
});

test('a quotient is no field over a ring that is none, and undecided over QQ', () => {
  expect(quotientOf(integersModulo(4n), 'z', [1, 1]).isField).toBe(false);
  expect(quotientOf(new Rationals(), 'i', [1, 0]).isField).toBeUndefined();
});

test.each([
  quotientOf(integersModulo(4n), 'z', [1, 0, 0]),
  quotientOf(integersModulo(6n), 'z', [1, 0]),
  quotientOf(quotientOf(integersModulo(2n), 'z', [0, 0]), 'w', [1, 1, 0]),
])('in $name exactly the units are inverted', (ring) => {
  const all = elementsOf(ring);
  for (const a of all) {
    const inverse = all.find((b) => ring.isZero(ring.sub(ring.mul(a, b), ring.one)));
    if (inverse) expect(ring.inv(a)).toEqual(inverse);
    else expect(() => ring.inv(a)).toThrow(NotInvertibleError);
  }
});

test("a modulus of high degree is reduced by Newton's division, also after its first scope", () => {
  const ring = quotientOf(
    integersModulo(97n),
    'z',
    Array.from({ length: 100 }, (_, i) => i * i + 1),
  );
  const [a, b] = randomValues(ring, 1).list(2);
  const multiply = () => toPlain(ring.mul(fromPlain(ring, a), fromPlain(ring, b)));
  expect([withScratch(multiply), multiply()]).toEqual([0, 1].map(() => oracleOf(ring).mul(a, b)));
});

test('a quotient counts in its base, the first time as later', () => {
  const ring = galoisField(7n, 3).counting(new Counter());
  for (const times of [1, 2]) {
    expect(ring.isField).toBe(true);
    ring.mul(ring.z, ring.z);
    // 3² products, and 3·2 to reduce.
    expect(ring.counter).toMatchObject({
      mul: 15 * times,
      add: 10 * times,
      bitCost: 3 * 25 * times,
    });
  }
});

test('elements print expanded, by falling degree', () => {
  const gaussian = quotientOf(new Rationals(), 'i', [1, 0]);
  const tower = quotientOf(gaussian, 'w', [gaussian.neg(gaussian.z), 0]);
  const a = tower.sub(
    tower.mul(tower.constant(gaussian.inv(gaussian.add(gaussian.z, gaussian.one))), tower.z),
    tower.one,
  );
  expect([tower.name, tower.format(a), tower.format(tower.zero)]).toEqual([
    'QQ[i]/(i^2 + 1)[w]/(w^2 - i)',
    '-1/2*i*w + 1/2*w - 1',
    '0',
  ]);
});
