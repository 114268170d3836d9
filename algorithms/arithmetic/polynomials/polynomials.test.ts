import { describe, expect, test } from 'vitest';
import { valueText } from '../../../reference/rings.js';
import * as oracle from '../../../reference/univariate.js';
import { defaultContext } from '../context.js';
import { Counter, totalOperations } from '../counter.js';
import { withScratch } from '../kernels/heap.js';
import { integersModulo } from '../rings/integers-modulo.js';
import { fromPlain } from '../rings/plain.js';
import {
  RINGS,
  forSizes,
  fromColumns,
  oracleOf,
  randomValues,
  scaled,
  toColumns,
} from '../testing/rings.js';
import { imageOf, windowShape } from '../transforms/transform.js';
import { divisor, quotient, remainder } from './division.js';
import { extendedGcd } from './gcd.js';
import { interpolator } from './interpolation.js';
import { multiplyPolynomialMatrices } from './matrix-product.js';
import { combinersModulo, multipliersModulo } from './modular-product.js';
import { product } from './product.js';
import { subproductTree } from './subproduct-tree.js';
import { taylorShift } from './taylor-shift.js';
import { evaluateOnTree } from './tree-evaluation.js';

const cases = RINGS.flatMap((ring) => [0, 16].map((leaf) => [ring.name, leaf, ring]));

describe.each(cases)('over %s with leaf %i', (_, leaf, ring) => {
  const r = oracleOf(ring);
  const isZero = (c) => valueText(c) === valueText(r.zero);
  const context = { ...defaultContext(ring), leaf };
  const batch = (columns) => fromColumns(ring, columns);
  const read = (matrix) => toColumns(matrix);
  const check = (ranges, property) =>
    forSizes(
      ranges.map(([least, most]) => [least, Math.max(least, scaled(ring, most))]),
      (seed, ...sizes) => withScratch(() => property(randomValues(ring, seed), ...sizes)),
      8,
    );

  test('products, whole and in a window', () =>
    check(
      [
        [1, 5],
        [0, 70],
        [0, 70],
        [0, 90],
        [0, 60],
      ],
      (random, width, m, n, from, rows) => {
        const [a, b] = [random.table(width, m), random.table(width, n)];
        const whole = a.map((_, j) => oracle.multiply(a[j], b[j], r));
        expect(read(product(context, batch(a), batch(b)))).toEqual(whole);
        expect(read(product(context, batch(a), batch(b), from, from + rows))).toEqual(
          whole.map((c) => Array.from({ length: rows }, (_, i) => c[from + i] ?? r.zero)),
        );
      },
    ));

  test('division by monic polynomials', () =>
    check(
      [
        [1, 3],
        [0, 90],
        [0, 40],
      ],
      (random, width, length, degree) => {
        const a = random.table(width, length);
        const monic = random.table(width, degree).map((low) => [...low, r.one]);
        const by = divisor(context, batch(monic), length - degree);
        const expected = a.map((_, j) => oracle.divide(a[j], monic[j], r));
        expect(read(quotient(context, batch(a), by))).toEqual(expected.map((e) => e.quotient));
        expect(read(remainder(context, batch(a), by))).toEqual(expected.map((e) => e.remainder));
      },
    ));

  test('sums of products modulo a polynomial', () =>
    check(
      [
        [1, 40],
        [1, 4],
      ],
      (random, s, terms) => {
        const [a, v] = [random.table(terms, s), random.table(terms + 1, s)];
        const monic = [...random.table(1, s)[0], r.one];
        const each = (table) => table.map((column) => batch([column]));
        const [by, operands] = [divisor(context, batch([monic]), s), each(a)];
        combinersModulo(context, by, v.length)(...each(v))(operands[0], ...operands);
        const sum = a
          .map((_, j) => oracle.multiply(a[j], v[j], r))
          .reduce((x, y) => x.map((c, i) => r.add(c, y[i])));
        expect(read(operands[0])).toEqual([oracle.divide(sum, monic, r).remainder]);
      },
    ));

  test('products modulo a polynomial', () => {
    const property = (random, width, s) => {
      const [a, v] = [random.table(width, s), random.table(width, s)];
      const monic = random.table(width, s).map((low) => [...low, r.one]);
      const out = ring.matrix(s, width);
      multipliersModulo(context, divisor(context, batch(monic), s))(batch(v))(out, batch(a));
      expect(read(out)).toEqual(
        a.map((_, j) => oracle.divide(oracle.multiply(a[j], v[j], r), monic[j], r).remainder),
      );
    };
    check(
      [
        [1, 3],
        [1, 40],
      ],
      property,
    );
    check(
      [
        [1, 3],
        [32, 32],
      ],
      property,
    );
  });

  test('evaluation at more points than the degree, and at fewer', () =>
    check(
      [
        [1, 3],
        [0, 50],
        [1, 50],
      ],
      (random, sets, length, count) => {
        const [f, points] = [random.table(sets, length), random.table(sets, count)];
        const tree = subproductTree(context, batch(points));
        const { reciprocal } = divisor(context, tree.vanishing, length);
        expect(read(evaluateOnTree(context, tree, reciprocal, batch(f)))).toEqual(
          points.map((set, j) => set.map((x) => oracle.valueAt(f[j], x, r))),
        );
      },
    ));

  test('Taylor shifts', () =>
    check(
      [
        [1, 3],
        [0, 40],
      ],
      (random, width, length) => {
        const [f, c] = [random.table(width, length), random.next()];
        expect(read(taylorShift(context, batch(f), fromPlain(ring, c)))).toEqual(
          f.map((g) => oracle.shift(g, c, r)),
        );
      },
    ));

  test('products of polynomial matrices', () =>
    check(
      [
        [1, 4],
        [1, 4],
        [1, 4],
        [1, 12],
      ],
      (random, rows, depth, width, length) => {
        const [a, b] = [
          random.table(rows * depth, length),
          random.table(depth * width, length + 1),
        ];
        const transform = ring.transform(windowShape(length, length + 1, 0, 2 * length, depth));
        const shape = {
          starts: new Int32Array(rows).map((_, i) => i * depth),
          lengths: new Int32Array(rows).fill(depth),
        };
        const out = ring.matrix(2 * length, rows * width);
        const images = [a, b].map((entries) => imageOf(transform, batch(entries)));
        multiplyPolynomialMatrices(
          { ...context, strassenLeaf: leaf + 1 },
          transform,
          out,
          shape,
          ...images,
        );
        read(out).forEach((entry, at) => {
          const row = a.slice(Math.floor(at / width) * depth).slice(0, depth);
          const terms = row.map((left, k) => oracle.multiply(left, b[k * width + (at % width)], r));
          expect(entry).toEqual(terms.reduce((sum, term) => oracle.add(sum, term, r)));
        });
      },
    ));

  if (ring.isField === false) return;

  test('interpolation on sets of different sizes, one of them holding 0', () =>
    check(
      [
        [1, 40],
        [1, 40],
      ],
      (random, m, n) => {
        const sets = [[r.zero, ...random.list(m)], random.list(n)].map((set) => [
          ...new Map(set.map((x) => [valueText(x), x])).values(),
        ]);
        const size = Math.max(...sets.map((set) => set.length));
        const padded = (list) => oracle.add(list, new Array(size).fill(r.zero), r);
        const f = sets.map((set) => padded(random.list(set.length)));
        const tree = subproductTree(context, batch(sets.map(padded)));
        const { reciprocal } = divisor(context, tree.vanishing, size);
        const values = sets.map((set, j) => padded(set).map((x) => oracle.valueAt(f[j], x, r)));
        const interpolate = interpolator(
          context,
          tree,
          reciprocal,
          sets.map((set) => set.length),
        );
        expect(read(interpolate(batch(values)))).toEqual(f);
      },
    ));

  test('the gcd divides both, and is a combination of them', () =>
    check(
      [
        [0, 50],
        [0, 50],
        [0, 10],
      ],
      (random, m, n, shared) => {
        const common = [...random.list(shared), r.one];
        const [a, b] = [m, n].map((length) =>
          oracle.multiply([...random.list(length), r.zero], common, r),
        );
        const result = extendedGcd(context, batch([a]), batch([b]));
        const [gcd, u, v] = [result.gcd, result.u, result.v].map((part) => read(part)[0]);
        const combination = oracle.add(oracle.multiply(u, a, r), oracle.multiply(v, b, r), r);
        expect(oracle.add(combination, gcd.map(r.neg), r).filter((c) => !isZero(c))).toEqual([]);
        if ([...a, ...b].every(isZero)) return expect(gcd).toEqual([]);
        expect(gcd.at(-1)).toEqual(r.one);
        for (const f of [a, b])
          expect(oracle.divide(f, gcd, r).remainder.filter((c) => !isZero(c))).toEqual([]);
      },
    ));
});

test.each([
  [16, 17, true],
  [17, 17, false],
])(
  'over GF(97), %i by %i coefficients: its own roots of order 32 serve up to length 32',
  (m, n, isDirect) => {
    const ring = integersModulo(97n);
    expect(ring.transform(windowShape(m, n)).channels[0] === ring).toBe(isDirect);
    for (const seed of [0, 1]) {
      const [a, b] = [m, n].map(randomValues(ring, seed).list);
      const result = product(
        { ...defaultContext(ring), leaf: 0 },
        fromColumns(ring, [a]),
        fromColumns(ring, [b]),
      );
      expect(toColumns(result)).toEqual([oracle.multiply(a, b, oracleOf(ring))]);
    }
  },
);

test.each([
  998244353n,
  2013265921n,
  2147483647n,
  3221225473n,
  4294967291n,
  2n ** 64n - 59n,
  2n ** 127n - 1n,
])('long products modulo %s, also with every coefficient p − 1', (p) => {
  const ring = integersModulo(p);
  for (const [seed, width, length] of [
    [0, 1, 20000],
    [1, 1, 9000],
    [1, 3, 3000],
    [0, 8, 2048],
  ]) {
    const [a, b] = [0, 3].map((more) => randomValues(ring, seed + more).table(width, length));
    const c = toColumns(product(defaultContext(ring), fromColumns(ring, a), fromColumns(ring, b)));
    const at = (f) => oracle.valueAt(f, 123456789n, oracleOf(ring));
    expect(c.map(at)).toEqual(a.map((_, j) => (at(a[j]) * at(b[j])) % p));
  }
});

test("the half-gcd gives Euclid's cofactors, also where degrees drop by more than one", () => {
  for (const ring of [2n, 3n].map(integersModulo)) {
    forSizes(
      [
        [1, 300],
        [1, 300],
      ],
      (seed, m, n) => {
        const [a, b] = [m, n].map((length) =>
          fromColumns(ring, [randomValues(ring, 3 * seed + 1 + (length % 2)).list(length)]),
        );
        const [byHalves, byEuclid] = [0, Infinity].map((leaf) =>
          Object.values(extendedGcd({ ...defaultContext(ring), leaf }, a, b)).map(toColumns),
        );
        expect(byHalves).toEqual(byEuclid);
      },
    );
  }
});

test('the half-gcd has a softly linear count, and a linear number of zero tests', () => {
  const [small, large] = [1024, 4096].map((length) => {
    const ring = integersModulo(998244353n).counting(new Counter());
    const [a, b] = randomValues(ring, 1)
      .table(2, length)
      .map((list) => fromColumns(ring, [list]));
    withScratch(() => extendedGcd(defaultContext(ring), a, b));
    expect(ring.counter.zeroTests).toBeLessThan(2 * length);
    return totalOperations(ring.counter);
  });
  expect(large / small).toBeLessThan(4 ** 1.4);
});
