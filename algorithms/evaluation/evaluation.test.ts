// What each algorithm does, beyond the right values that the conformance suite holds it to.
import { describe, expect, test } from 'vitest';
import { Counter, totalOperations } from '../arithmetic/counter.js';
import { memory, withScratch } from '../arithmetic/kernels/heap.js';
import { degreeBounds, monomialCount } from '../arithmetic/multivariate/bounds.js';
import { polynomialFromTerms } from '../arithmetic/multivariate/polynomial.js';
import { integersModulo } from '../arithmetic/rings/integers-modulo.js';
import { galoisField } from '../arithmetic/rings/quotient/galois-field.js';
import { ScalarField } from '../arithmetic/rings/scalar-ring.js';
import { fromRows, randomValues } from '../arithmetic/testing/rings.js';
import { MemoryLimitError } from '../errors.js';
import { findAlgorithm } from '../registry.js';
import { Run } from '../run.js';
import { evaluate, prepare } from './evaluate.js';
import { babyStepSizes } from './nusken-ziegler/sizes.js';

const field = integersModulo(998244353n);

function instance(n, d, count, ring = field) {
  const random = randomValues(ring, 1);
  const bounds = degreeBounds(new Array(n).fill(d), d);
  const coefficients = fromRows(ring, random.table(monomialCount(bounds), 1));
  return {
    ring,
    polynomial: { bounds, coefficients },
    points: fromRows(ring, random.table(n, count)),
  };
}

function run(name, { ring, polynomial, points }, settings = {}, options = {}) {
  const [counter, record] = [new Counter(), new Run(options)];
  const values = evaluate(
    { algorithm: findAlgorithm('evaluation', name), settings },
    ring.counting(counter),
    [polynomial],
    points,
    record,
  );
  return { values: values.toArray(), counter, ops: totalOperations(counter), ...record };
}

test('naive takes one product and one sum for each coefficient but the first', () => {
  expect(run('naive', instance(2, 10, 7)).counter).toMatchObject({
    add: 65 * 7,
    mul: 65 * 7,
    inv: 0,
    zeroTests: 0,
  });
});

test("Brent–Kung skips the zeros of the staircase, and so stays near Horner's count", () => {
  for (const sizes of [
    [2, 128, 50],
    [3, 48, 50],
  ]) {
    expect(
      run('brent-kung', instance(...sizes)).ops / run('naive', instance(...sizes)).ops,
    ).toBeLessThan(1.03);
  }
});

test("Strassen's product saves operations, and ω tells which product ran", () => {
  const [large, small] = [instance(2, 200, 256), instance(2, 5, 256)];
  const [classical, strassen] = ['off', 'on'].map((value) =>
    run('brent-kung', large, { strassen: value }),
  );
  expect(strassen.values).toEqual(classical.values);
  expect(strassen.ops).toBeLessThan(0.95 * classical.ops);
  expect([classical.omega, strassen.omega]).toEqual([3, Math.log2(7)]);
  expect(run('brent-kung', small, { strassen: 'on' }).omega).toBe(3);
  expect(run('naive', small).omega).toBeUndefined();
});

describe('Nüsken–Ziegler', () => {
  const both = ['nz-deterministic', 'nz-probabilistic'];

  test.each([
    [2, 128],
    [3, 64],
  ])('takes fewer operations than naive at θ = 1, n = %i, d = %i', (n, d) => {
    const input = instance(n, d, d ** n);
    const naive = 2 * (input.polynomial.coefficients.rows - 1) * d ** n;
    for (const name of both) expect(run(name, input).ops).toBeLessThan(naive);
  });

  test('at random grows no faster than N^1.5 from d = 128 to 256', () => {
    const [small, large] = [128, 256].map(
      (d) => run('nz-probabilistic', instance(2, d, d * d)).ops,
    );
    expect(large / small).toBeLessThanOrEqual(4 ** 1.5);
  });

  test('chooses m as step 1 does', () => {
    const m = (n, d, points) => babyStepSizes(degreeBounds(new Array(n).fill(d), d), points)[0];
    expect([m(2, 100, 100), m(2, 100, 500), m(2, 100, 10000), m(4, 12, 27 * 12)]).toEqual([
      100, 20, 10, 4,
    ]);
  });

  test.each(both)('%s changes coordinates exactly when the first does not separate', (name) => {
    const input = instance(3, 6, 40);
    expect(run(name, input).details.shears).toBe(0);
    input.points.row(0).fill(1);
    input.points.row(1).columnRange(0, 20).fill(2);
    const { details, values } = run(name, input);
    expect(details.shears).toBe(2);
    expect(details.trials > 0).toBe(name === 'nz-probabilistic');
    expect(values).toEqual(run('naive', input).values);
  });

  test('searches every pair of a block, unless the shortcut is on', () => {
    const input = instance(2, 10, 30);
    const tests = (shortcut) => run('nz-deterministic', input, { shortcut }).counter.zeroTests;
    // Each pair is tested for a zero and looked up, and so is the one weight at the end.
    expect(tests('off') - tests('on')).toBe(2 * 3 * 45 + 1);
  });

  test.each(both)('%s extends a field in which no form separates', (name) => {
    const input = instance(2, 8, 4, integersModulo(2n));
    input.points.assign((variable, point) => (point >> variable) & 1);
    const { values, details } = run(name, input);
    expect([values, details.extension]).toEqual([
      run('naive', input).values,
      name === 'nz-deterministic' ? 3 : 4,
    ]);
  });

  // An own GF(4) or GF(8), over which a μ of degree 2, 4 or 6, or of degree 3 or 6, factors.
  test.each(
    both.flatMap((name) =>
      [2, 3].flatMap((k) => [
        [name, k, true],
        [name, k, false],
      ]),
    ),
  )(
    '%s over GF(2^%i) of unknown size, with keys %s, goes on in one factor of its extension',
    (name, k, hasKeys) => {
      const known = galoisField(2n, k);
      const operations = Object.fromEntries(
        ['add', 'sub', 'mul', 'inv', 'isZero', 'format'].map((key) => [
          key,
          known[key].bind(known),
        ]),
      );
      const ring = new ScalarField({
        ...operations,
        name: 'own',
        zero: known.zero,
        one: known.one,
        key: hasKeys ? String : undefined,
      });
      const degrees = [3, 4, 5, 6].map((count) => {
        const bounds = degreeBounds([6, 6], 6);
        const element = (i) => known.listing.element(BigInt(i % 2 ** k));
        const coefficients = ring.matrix(28, 1).assign((i) => element(i * i + count));
        const points = ring
          .matrix(2, count)
          .assign((variable, i) => element(variable === 0 ? i & 1 : i >> 1));
        const input = { ring, polynomial: { bounds, coefficients }, points };
        const { values, details } = run(name, input);
        expect(values).toEqual(run('naive', input).values);
        return details.extension;
      });
      expect(degrees.some((degree) => degree % k === 0)).toBe(true);
    },
  );

  test.each(both)('%s records that one variable is the remainder tree', (name) => {
    expect(run(name, instance(1, 9, 9)).details['reduced-to']).toBe('remainder-tree');
  });

  test('takes smaller batches under a tight budget, where keeping everything is refused', () => {
    const input = instance(2, 64, 20000);
    const tight = run('nz-probabilistic', input, {}, { memoryMb: 2 });
    expect(tight.details.batches).toBeGreaterThan(10);
    expect(tight.values).toEqual(run('brent-kung', input).values);
    const variant = { algorithm: findAlgorithm('evaluation', 'nz-probabilistic') };
    expect(() =>
      prepare(variant, field, input.points, input.polynomial.bounds, new Run({ memoryMb: 2 })),
    ).toThrow(MemoryLimitError);
  });
});

test('a sparse polynomial of huge degree is taken by naive and auto, and refused by the others', () => {
  const polynomial = polynomialFromTerms(
    field,
    2,
    Float64Array.of(998244352 * 1000, 1, 0, 0),
    [3, 4],
  );
  const input = {
    ring: field,
    polynomial,
    points: fromRows(field, [
      [5n, 0n],
      [7n, 7n],
    ]),
  };
  expect(run('auto', input)).toMatchObject({ values: [25, 4], details: { chose: 'naive' } });
  for (const name of ['brent-kung', 'nz-probabilistic'])
    expect(() => run(name, input)).toThrow(MemoryLimitError);
});

test('auto chooses by size, and runs exactly what it reports', () => {
  const choices = [
    [2, 4, 5],
    [2, 256, 20000],
    [1, 60000, 60000],
  ].map((sizes) => {
    const input = instance(...sizes);
    const { details, ops } = run('auto', input);
    expect(ops).toBe(run(details.chose, input).ops);
    return details.chose;
  });
  expect(choices).toEqual(['naive', 'nz-probabilistic', 'remainder-tree']);
});

test("a thousand calls do not grow the kernels' memory", () => {
  const input = instance(2, 24, 100);
  const round = () =>
    ['naive', 'brent-kung', 'nz-deterministic', 'nz-probabilistic'].forEach((name) =>
      run(name, input),
    );
  const top = () => withScratch(() => field.matrix(1, 1).offset);
  round();
  const before = [memory.buffer.byteLength, top()];
  for (let calls = 0; calls < 1000; calls += 4) round();
  expect([memory.buffer.byteLength, top()]).toEqual(before);
});
