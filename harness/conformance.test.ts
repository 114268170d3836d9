// Every registered algorithm, with cut-offs on and off, against the reference and against PARI/GP.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Counter, totalOperations } from '../algorithms/arithmetic/counter.js';
import { degreeBounds, monomialCount } from '../algorithms/arithmetic/multivariate/bounds.js';
import { integersModulo } from '../algorithms/arithmetic/rings/integers-modulo.js';
import {
  RINGS,
  ScalarTwin,
  fromColumns,
  residues,
  toColumns,
} from '../algorithms/arithmetic/testing/rings.js';
import { NotApplicableError } from '../algorithms/errors.js';
import { evaluate, prepare } from '../algorithms/evaluation/evaluate.js';
import { ALGORITHMS } from '../algorithms/registry.js';
import { Run } from '../algorithms/run.js';
import { denseTerms, valuesAt } from '../reference/evaluation.js';
import { FAMILIES } from './instances/families.js';
import { generateInstance } from './instances/instance.js';
import { discrepancy, referenceSample } from './measure/check.js';
import { countParts } from './measure/counting.js';
import { evaluateText } from './testing/evaluate-text.js';
import { readRing } from './text/ring.js';

const VECTORS = JSON.parse(
  readFileSync(new URL('fixtures/evaluation-prime-fields.json', import.meta.url), 'utf8'),
);
const P = 998244353n;
const SETTINGS = [
  {},
  { cutoffs: 'off' },
  { cutoffs: 'off', strassen: 'on', shortcut: 'off', m: '2' },
];

const FIELD = integersModulo(P);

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
      return { name, instance, sample: referenceSample(FIELD, instance, 5) };
    }),
  ),
);

const variants = ALGORITHMS.flatMap((algorithm) =>
  SETTINGS.filter((settings) => algorithm.parameters.length > 0 || !settings.cutoffs).map(
    (settings) => [`${algorithm.name} ${JSON.stringify(settings)}`, { algorithm, settings }],
  ),
);

describe.each(variants)('%s', (_, variant) => {
  const { name } = variant.algorithm;
  const arities = name === 'remainder-tree' ? [1] : [1, 2, 3, 4];

  /** Runs `check`. It may be refused only for a reason that this suite knows of. */
  function unlessExcused(ring, n, points, check) {
    const isSmall = ring.listing === undefined || ring.listing.size <= points ** 2;
    const isExcused =
      !arities.includes(n) || (name.startsWith('nz-') && n > 1 && (!ring.isField || isSmall));
    try {
      check();
    } catch (error) {
      if (!(isExcused && error instanceof NotApplicableError)) throw error;
    }
  }

  test('the values that PARI/GP gives', () => {
    for (const { ring, vars, polynomial, points, values, name: title } of VECTORS) {
      unlessExcused(readRing(ring), vars.length, points.length, () => {
        const table = points.map((point) => point.join()).join('\n');
        expect(
          evaluateText(ring, polynomial, table, { vars, variant }),
          `${ring} ${title}`,
        ).toEqual(values);
      });
    }
  });

  test('any bounds, over every kind of ring', () => {
    const degrees = fc
      .constantFrom(...arities)
      .chain((n) => fc.array(fc.nat([0, 70, 12, 5, 3][n]), { minLength: n, maxLength: n }));
    for (const [index, ring] of RINGS.entries()) {
      const property = fc.property(
        degrees,
        fc.nat(80),
        fc.nat(45),
        fc.nat(),
        (partial, total, count, seed) => {
          const random = residues(ring.modulus, seed);
          const bounds = degreeBounds(
            partial,
            total % 2 === 0 ? Infinity : Math.max(...partial) + (total % 3),
          );
          const [list, points] = [
            random.list(monomialCount(bounds)),
            random.table(count, partial.length),
          ];
          const matrix = count === 0 ? ring.matrix(partial.length, 0) : fromColumns(ring, points);
          unlessExcused(ring, partial.length, count, () => {
            const values = evaluate(
              variant,
              ring,
              [{ bounds, coefficients: fromColumns(ring, [list]) }],
              matrix,
            );
            const terms = denseTerms(bounds.partial, bounds.total, (place) => list[place]);
            expect(toColumns(ring, values).flat()).toEqual(valuesAt(terms, points, ring.modulus));
          });
        },
      );
      fc.assert(property, { seed: index, numRuns: 6 });
    }
  });

  test.each(Object.keys(FAMILIES))('%s points, on both supports', (family) => {
    for (const { name, instance, sample } of SEEDED) {
      if (name.family !== family || !arities.includes(name.n)) continue;
      const values = evaluate(variant, FIELD, [instance.polynomial], instance.points);
      expect(discrepancy(FIELD, values, sample)).toBeUndefined();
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

  test.each([P, 2147483647n, 4294967291n])('every number p − 1 = %s − 1, in long sums', (p) => {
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
      expect(values.toArray()).toEqual(new Array(9).fill(partial.length === 1 ? worst : 0));
    }
  });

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
      const instance = { points, polynomial: generateInstance(ring, at(d, d)).polynomial };
      expect(
        discrepancy(
          ring,
          prepared.evaluate(instance.polynomial),
          referenceSample(ring, instance, 1),
        ),
      ).toBeUndefined();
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
      points: 45,
      seed: 2,
    });
    return (counting, observer) =>
      evaluate(variant, counting, [instance.polynomial], instance.points, new Run({ observer }));
  };

  test.each([P, 1000003n])('modulo %s, its counts are those of its scalar twin', (p) => {
    const [fast, slow] = [
      integersModulo(p).counting(new Counter()),
      new ScalarTwin(p, true, new Counter()),
    ];
    for (const ring of [fast, slow])
      for (const family of ['random', 'shared-x']) counted(ring, family)(ring);
    expect(totalOperations(fast.counter)).toBeGreaterThan(1000);
    expect(fast.counter).toEqual(slow.counter);
  });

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
