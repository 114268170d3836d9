// Every registered algorithm, with cut-offs on and off, against the reference and against PARI/GP.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Counter, totalOperations } from '../algorithms/arithmetic/counter.js';
import { degreeBounds, monomialCount } from '../algorithms/arithmetic/multivariate/bounds.js';
import { integersModulo } from '../algorithms/arithmetic/rings/integers-modulo.js';
import {
  RINGS,
  fromColumns,
  oracleOf,
  randomValues,
  scaled,
  toColumns,
} from '../algorithms/arithmetic/testing/rings.js';
import { twinOf } from '../algorithms/arithmetic/testing/scalar-twin.js';
import { NotApplicableError } from '../algorithms/errors.js';
import { evaluate, prepare } from '../algorithms/evaluation/evaluate.js';
import { REGISTRY } from '../algorithms/registry.js';
import { Run } from '../algorithms/run.js';
import { denseTerms, valuesAt } from '../reference/evaluation.js';
import { FAMILIES } from './instances/families.js';
import { generateInstance } from './instances/instance.js';
import { countParts } from './measure/counting.js';
import { evaluateText } from './testing/evaluate-text.js';
import { readRing } from './text/ring.js';

const VECTORS = ['prime-fields', 'other-rings'].flatMap((name) =>
  JSON.parse(readFileSync(new URL(`fixtures/evaluation-${name}.json`, import.meta.url), 'utf8')),
);
const P = 998244353n;
const SETTINGS = [
  {},
  { cutoffs: 'off' },
  { cutoffs: 'off', strassen: 'on', shortcut: 'off', m: '2' },
];

const FIELD = integersModulo(P);

function referenceValues(ring, { bounds, coefficients }, points) {
  const [list] = toColumns(coefficients);
  return valuesAt(
    denseTerms(bounds.partial, bounds.total, (place) => list[place]),
    toColumns(points),
    oracleOf(ring),
  );
}
const plain = (values) => toColumns(values).flat();

/** Large enough for several batches, groups and blocks. */
const SEEDED = Object.keys(FAMILIES).flatMap((family) =>
  [
    [1, 20, 9000],
    [2, 18, 700],
    [3, 5, 60],
  ].flatMap(([n, d, points]) =>
    ['total', 'box'].map((support) => {
      const name = { family, support, n, d, points, seed: 5 };
      const instance = generateInstance(FIELD, name);
      return {
        name,
        instance,
        expected: referenceValues(FIELD, instance.polynomial, instance.points),
      };
    }),
  ),
);

const variants = REGISTRY.evaluation.flatMap((algorithm) =>
  SETTINGS.filter((settings) => algorithm.parameters.length > 0 || !settings.cutoffs).map(
    (settings) => [`${algorithm.name} ${JSON.stringify(settings)}`, { algorithm, settings }],
  ),
);

describe.each(variants)('%s', (_, variant) => {
  const { name } = variant.algorithm;
  const arities = name === 'remainder-tree' ? [1] : [1, 2, 3, 4];

  /** Runs `check`. It may be refused only for a reason that this suite knows of. */
  function unlessExcused(ring, n, check) {
    const isExcused =
      !arities.includes(n) ||
      (ring.isField === false &&
        (name.startsWith('amortized') || (name.startsWith('nz-') && n > 1)));
    try {
      check();
    } catch (error) {
      if (!(isExcused && error instanceof NotApplicableError)) throw error;
    }
  }

  test('the values that PARI/GP gives', () => {
    for (const { ring, vars, polynomial, points, values, name: title } of VECTORS) {
      unlessExcused(readRing(ring), vars.length, () => {
        const table = points.map((point) => point.join()).join('\n');
        const canonical = evaluateText(ring, 'x', values.join('\n'));
        expect(
          evaluateText(ring, polynomial, table, { vars, variant }),
          `${ring} ${title}`,
        ).toEqual(canonical);
      });
    }
  });

  test('any bounds, over every kind of ring', () => {
    for (const [index, ring] of RINGS.entries()) {
      const degrees = fc
        .constantFrom(...arities)
        .chain((n) =>
          fc.array(fc.nat(scaled(ring, [0, 70, 12, 5, 3][n])), { minLength: n, maxLength: n }),
        );
      const property = fc.property(
        degrees,
        fc.nat(),
        fc.nat(scaled(ring, 30)),
        fc.nat(),
        (partial, cut, count, seed) => {
          const random = randomValues(ring, seed);
          const bounds = degreeBounds(
            partial,
            cut % 2 === 0 ? Infinity : Math.max(...partial) + (cut % 3),
          );
          const polynomial = {
            bounds,
            coefficients: fromColumns(ring, [random.list(monomialCount(bounds))]),
          };
          const points =
            count === 0
              ? ring.matrix(partial.length, 0)
              : fromColumns(ring, random.table(count, partial.length));
          unlessExcused(ring, partial.length, () =>
            expect(plain(evaluate(variant, ring, [polynomial], points))).toEqual(
              referenceValues(ring, polynomial, points),
            ),
          );
        },
      );
      fc.assert(property, { seed: index, numRuns: 4 });
    }
  });

  test.each(Object.keys(FAMILIES))('%s points, on both supports', (family) => {
    for (const { name, instance, expected } of SEEDED) {
      if (name.family !== family || !arities.includes(name.n)) continue;
      const values = evaluate(variant, FIELD, [instance.polynomial], instance.points);
      expect(plain(values).join()).toBe(expected.join());
    }
  });

  test('the cases that other libraries got wrong', () => {
    const values = (ring, polynomial, points) =>
      evaluateText(ring, polynomial, points, { variant, vars: ['x'] }).join();
    expect(values('17', 'x^2 + 2*x + 3', '5')).toBe('4');
    expect(values('17', '0', '1\n2')).toBe('0,0');
    expect(values('17', '0*x^40 + 17*x^9 + x', '1\n2')).toBe('1,2');
    expect(values('17', '5', '1\n2')).toBe('5,5');
    expect(values('17', 'x', '')).toBe('');
    expect(values('17', 'x^2', '3\n3\n3\n0\n3')).toBe('9,9,9,0,9');
    expect(values('17', 'x^100 + 1', '2')).toBe('0');
  });

  test.each([P, 2147483647n, 4294967291n, 2n ** 64n - 59n])(
    'every number p − 1 = %s − 1, in long sums',
    (p) => {
      const ring = integersModulo(p);
      for (const partial of [[2000], [600, 3], [3, 600]].filter(({ length }) =>
        arities.includes(length),
      )) {
        const [bounds, worst] = [degreeBounds(partial), ring.fromInteger(-1n)];
        const coefficients = ring.matrix(monomialCount(bounds), 1).fill(worst);
        const values = evaluate(
          variant,
          ring,
          [{ bounds, coefficients }],
          ring.matrix(partial.length, 9).fill(worst),
        );
        // Σ (−1)^e is 1 up to an even degree, and 0 up to an odd one.
        expect(values.toArray()).toEqual(
          new Array(9).fill(partial.length === 1 ? worst : ring.zero),
        );
      }
    },
  );

  test('one preparation serves every polynomial within its bounds, and no other', () => {
    const ring = integersModulo(P);
    const at = (d, seed = 1) => ({
      family: 'grid',
      support: 'total',
      n: arities[1] ?? 1,
      d,
      points: 50,
      seed,
    });
    const { points, polynomial } = generateInstance(ring, at(9));
    const prepared = prepare(variant, ring, points, polynomial.bounds);
    for (const d of [9, 4, 0]) {
      const other = generateInstance(ring, at(d, d)).polynomial;
      expect(plain(prepared.evaluate(other))).toEqual(referenceValues(ring, other, points));
    }
    expect(() => prepared.evaluate(generateInstance(ring, at(10)).polynomial)).toThrow(
      'exceeds the degree bounds',
    );
  });

  const counted = (ring, family) => {
    const instance = generateInstance(ring, {
      family,
      support: 'total',
      n: arities[1] ?? 1,
      d: 18,
      points: 25,
      seed: 2,
    });
    return (counting, observer) =>
      evaluate(variant, counting, [instance.polynomial], instance.points, new Run({ observer }));
  };

  test.each([String(P), '2^61-1', 'GF(998244353^2)'])(
    'over %s, its counts are those of its scalar twin',
    (text) => {
      const [fast, slow] = [readRing(text), twinOf(readRing(text))].map((ring) =>
        ring.counting(new Counter()),
      );
      for (const ring of [fast, slow])
        for (const family of ['random', 'shared-x']) counted(ring, family)(ring);
      expect(totalOperations(fast.counter)).toBeGreaterThan(1000);
      expect(fast.counter).toEqual(slow.counter);
    },
  );

  test('its phases add up to its total, and so do its steps', () => {
    const ring = integersModulo(P);
    const [, counts] = countParts((counter, observer) =>
      counted(ring, 'grid')(ring.counting(counter), observer),
    );
    const [total, precompute, online, ...steps] = counts.values();
    for (const key of Object.keys(total)) {
      expect(precompute[key] + online[key]).toBe(total[key]);
      expect(steps.reduce((sum, step) => sum + step[key], 0)).toBe(total[key]);
    }
  });
});
