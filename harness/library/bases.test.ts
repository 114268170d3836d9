// Simplest elements and quasi-reduction: against Singular's answers, and against the reference.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { integersModulo } from '../../algorithms/arithmetic/rings/integers-modulo.js';
import { toColumns } from '../../algorithms/arithmetic/testing/rings.js';
import { remainderBound } from '../../algorithms/evaluation/amortized/tree.js';
import { monomials } from '../../reference/evaluation.js';
import * as reference from '../../reference/heterogeneous-bases.js';
import { primeField } from '../../reference/linear-algebra.js';
import { FAMILIES } from '../instances/families.js';
import { generateInstance } from '../instances/instance.js';
import {
  isPopovBasis,
  isReduced,
  quasiReduce,
  ring,
  simplestElement,
  vanishesOn,
} from './index.js';

const VECTORS = JSON.parse(
  readFileSync(new URL('../fixtures/heterogeneous-bases.json', import.meta.url), 'utf8'),
);
const listed = (terms) =>
  terms.map(({ coefficient, exponents }) => `${coefficient} ${exponents}`).sort();
const termsOf = (pairs) =>
  pairs.map(([coefficient, exponents]) => ({ coefficient: BigInt(coefficient), exponents }));
const by = (settings) => ({ algorithm: `amortized:${settings}` });
const pointsOf = (p, family, n, points, seed) =>
  toColumns(
    generateInstance(integersModulo(p), { family, support: 'total', n, d: 0, points, seed }).points,
  );

describe.each(VECTORS)('$name', ({ p, points, D, simplest, polynomial, remainder }) => {
  const [field, oracle, plain] = [
    ring(String(p)),
    primeField(BigInt(p)),
    points.map((point) => point.map(BigInt)),
  ];

  test('every B_w, by the kernels and by linear algebra', () => {
    for (const { weight, terms } of simplest) {
      const expected = listed(termsOf(terms));
      expect(listed(reference.simplestElement(plain, weight, oracle))).toEqual(expected);
      for (const settings of ['cutoffs=off', 'kernel=iterative'])
        expect(listed(simplestElement(field, points, weight, by(settings)))).toEqual(expected);
    }
  });

  test('the remainder, by every form', () => {
    const [terms, expected] = [termsOf(polynomial), listed(termsOf(remainder))];
    expect(
      listed(new reference.HeterogeneousBasis(plain, D, oracle).quasiReduce(terms).remainder),
    ).toEqual(expected);
    for (const settings of ['', 'cutoffs=off', 'reduction=plain'])
      expect(listed(quasiReduce(field, terms, points, D, by(settings)).remainder)).toEqual(
        expected,
      );
    expect([
      isReduced(field, termsOf(remainder), points, D),
      isReduced(field, terms, points, D),
    ]).toEqual([true, false]);
  });
});

const cases = (primes, sizes) =>
  fc.record({
    p: fc.constantFrom(...primes),
    family: fc.constantFrom(...Object.keys(FAMILIES)),
    size: fc.constantFrom(...sizes),
    seed: fc.nat(),
  });

test('the relaxed and the plain form give the quotients of Algorithm 2.1', () => {
  const property = fc.property(
    cases(
      [2n, 13n, 998244353n],
      [
        [1, 60, 13],
        [2, 14, 21],
        [2, 9, 4],
        [3, 6, 9],
        [4, 5, 3],
      ],
    ),
    ({ p, family, size: [n, d, N], seed }) => {
      const [field, points] = [ring(String(p)), pointsOf(p, family, n, N, seed)];
      const terms = [...monomials(new Array(n).fill(d), d)]
        .map((exponents, i) => ({ coefficient: BigInt(seed + i * i) % p, exponents }))
        .filter((_, i) => seed % 2 === 0 || i % 3 === 0);
      const D = (d + 1) ** n;
      const expected = new reference.HeterogeneousBasis(points, D, primeField(p)).quasiReduce(
        terms,
      );
      for (const settings of [
        '',
        'cutoffs=off',
        'reduction=plain',
        ...(p > 13n ? ['cutoffs=off:product=sparse'] : []),
      ]) {
        const { parts, remainder } = quasiReduce(field, terms, points, D, by(settings));
        expect(listed(remainder)).toEqual(listed(expected.remainder));
        expect(
          new Map(parts.map(({ weight, quotient }) => [weight.join(), listed(quotient)])),
        ).toEqual(
          new Map([...expected.quotients].map(([weight, quotient]) => [weight, listed(quotient)])),
        );
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('P = Σ Q_w·B_w + R, each B_w vanishes, and R lies in its hyperbolic cross', () => {
  const property = fc.property(
    cases(
      [3n, 998244353n],
      [
        [2, 45, 70],
        [3, 11, 12],
      ],
    ),
    fc.constantFrom('', 'basis=central'),
    ({ p, family, size: [n, d, N], seed }, settings) => {
      const [field, points] = [ring(String(p)), pointsOf(p, family, n, N, seed)];
      const terms = [...monomials(new Array(n).fill(d), d)].map((exponents, i) => ({
        coefficient: BigInt(i),
        exponents,
      }));
      const { parts, remainder } = quasiReduce(field, terms, points, (d + 1) ** n, by(settings));
      const sum = new Map(
        terms.map(({ coefficient, exponents }) => [exponents.join(), -coefficient]),
      );
      const add = (value, exponents) =>
        sum.set(exponents.join(), (sum.get(exponents.join()) ?? 0n) + value);
      for (const { coefficient, exponents } of remainder) {
        add(BigInt(coefficient), exponents);
        expect(exponents.reduce((product, e) => product * (e + 1), 1)).toBeLessThanOrEqual(
          remainderBound(n, N),
        );
      }
      for (const { element, quotient } of parts) {
        expect(vanishesOn(field, element, points)).toBe(true);
        for (const q of quotient)
          for (const b of element)
            add(
              BigInt(q.coefficient.mul(b.coefficient)),
              q.exponents.map((e, i) => e + b.exponents[i]),
            );
      }
      expect([...sum].filter(([, value]) => value % p !== 0n)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 8 });
});

test.each(Object.keys(FAMILIES))(
  'divide and conquer agrees with the iterative method on %s points',
  (family) => {
    for (const [p, N, weight] of [
      [998244353n, 700, [0, 0]],
      [998244353n, 900, [-4, 4]],
      [257n, 500, [1, -1]],
      [65537n, 200, [0, 1, -1]],
    ]) {
      const [field, points] = [ring(String(p)), pointsOf(p, family, weight.length, N, 1)];
      const [divided, ...others] = ['', 'strassen=on', 'kernel=iterative'].map((settings) =>
        listed(simplestElement(field, points, weight, by(settings))),
      );
      expect(others).toEqual([divided, divided]);
    }
  },
);

test('the examples of the comments, and what the checkers reject', () => {
  const [field, points] = [
    ring('GF(7)'),
    [
      [2, 6],
      [0, 1],
    ],
  ];
  const monomial = (...exponents) => [{ coefficient: 1, exponents }];
  expect(listed(simplestElement(field, points, [0, 0]))).toEqual(['1 0,1', '1 1,0', '6 0,0']);
  expect(listed(quasiReduce(field, monomial(2, 0), points, 4).remainder)).toEqual(['2 1,0']);
  expect(
    [
      [
        [2, 0],
        [0, 1],
      ],
      points,
    ].map((at) => vanishesOn(field, monomial(1, 1), at)),
  ).toEqual([true, false]);
  expect(
    [monomial(1, 0), monomial(2, 0)].map((terms) => isReduced(field, terms, points, 4)),
  ).toEqual([true, false]);

  const verdicts = (rows, shift = [0, 0]) =>
    [false, true].map((weak) =>
      isPopovBasis(field, rows, shift, [{ node: 2, values: [1, 3] }], { weak }),
    );
  expect(
    verdicts([
      [[-2, 1], []],
      [[-3], [1]],
    ]),
  ).toEqual([true, true]);
  expect(
    verdicts([
      [[-4, 2], []],
      [[-3], [1]],
    ]),
    'not monic',
  ).toEqual([false, true]);
  expect(
    verdicts(
      [
        [[-2, 1], []],
        [[-5, 1], [1]],
      ],
      [0, 1],
    ),
    'not reduced',
  ).toEqual([false, true]);
  expect(
    verdicts(
      [
        [[-2, 1], []],
        [[-3], [1]],
      ],
      [1, 0],
    ),
    'another shift',
  ).toEqual([false, false]);
  expect(
    verdicts([
      [[-2, 1], []],
      [[-4], [1]],
    ]),
    'no interpolant',
  ).toEqual([false, false]);
  expect(
    verdicts([
      [[0, -2, 1], []],
      [[-3], [1]],
    ]),
    'a submodule',
  ).toEqual([false, false]);
});

test('bad arguments are named', () => {
  const [field, points] = [ring('GF(7)'), [[2, 6]]];
  expect(() => simplestElement(field, points, [1, 0])).toThrow('add up to 0');
  expect(() => simplestElement(ring('Z/6'), points, [0, 0])).toThrow('Z/6 is no field');
  expect(() => simplestElement(field, points, [0, 0], { algorithm: 'naive' })).toThrow(
    'must be amortized',
  );
  expect(() => quasiReduce(field, [{ coefficient: 1, exponents: [2, 1] }], points, 5)).toThrow(
    'above D = 5',
  );
  expect(() => isPopovBasis(field, [[[1]]], [0, 0], [])).toThrow('must have 1 member');
});
