// Every registered algorithm, with cut-offs on and off, against the reference and against PARI/GP.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Counter, totalOperations } from '../algorithms/arithmetic/counter.js';
import { degreeBounds, monomialCount } from '../algorithms/arithmetic/multivariate/bounds.js';
import { integersModulo } from '../algorithms/arithmetic/rings/integers-modulo.js';
import { ModularRing } from '../algorithms/arithmetic/rings/modular-ring.js';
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
import { resolveSettings } from '../algorithms/parameters.js';
import { REGISTRY } from '../algorithms/registry.js';
import { Run } from '../algorithms/run.js';
import { denseTerms, valuesAt } from '../reference/evaluation.js';
import { FAMILIES } from './instances/families.js';
import { generateInstance } from './instances/instance.js';
import { countParts } from './measure/counting.js';
import { evaluateText } from './testing/evaluate-text.js';
import { readProblem } from './text/problem.js';
import { readRing } from './text/ring.js';
import { Source } from './text/source.js';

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

const seeded = (ring, sizes) =>
  Object.keys(FAMILIES).flatMap((family) =>
    sizes.flatMap(([n, d, points]) =>
      ['total', 'box'].map((support) => {
        const name = { family, support, n, d, points, seed: 5 };
        const instance = generateInstance(ring, name);
        return {
          name,
          instance,
          expected: referenceValues(ring, instance.polynomial, instance.points),
        };
      }),
    ),
  );

/** Large enough for several batches, groups and blocks. */
const SEEDED = seeded(FIELD, [
  [1, 20, 9000],
  [2, 18, 700],
  [3, 5, 60],
]);

/** A tree of heterogeneous bases costs far more a point, and most of all without its cut-offs. */
const SEEDED_TREES = {
  on: seeded(FIELD, [
    [1, 80, 200],
    [2, 12, 150],
    [3, 4, 70],
  ]),
  off: seeded(FIELD, [
    [1, 9, 20],
    [2, 5, 25],
    [3, 2, 9],
  ]),
};

const variants = REGISTRY.evaluation.flatMap((algorithm) => {
  const distinct = new Map(
    SETTINGS.toReversed().map((settings) => [
      JSON.stringify(resolveSettings(algorithm.parameters, settings)),
      settings,
    ]),
  );
  return [...distinct.values()].map((settings) => [
    `${algorithm.name} ${JSON.stringify(settings)}`,
    { algorithm, settings },
  ]);
});

const isFiniteField = (ring) => ring.isField === true && ring.size !== undefined;
const isOverResidues = (ring) => (ring.base ?? ring) instanceof ModularRing;

/** The reason for which an algorithm must refuse, if there is one. */
function refusalOf(name, ring, n) {
  if (name === 'remainder-tree' && n > 1) return 'it takes one variable';
  if (ring.isField === false && (name.startsWith('amortized') || (name.startsWith('nz-') && n > 1)))
    return 'it needs a field';
  if (['ku-exhaustive', 'ku-multimodular'].includes(name) && !(ring instanceof ModularRing))
    return 'it needs Z/r';
  if (name === 'ku-small-characteristic' && !isFiniteField(ring)) return 'it needs a finite field';
  if (['ku-extension', 'kedlaya-umans'].includes(name))
    return isOverResidues(ring) || isFiniteField(ring) ? undefined : 'or any finite field';
}

/**
 * The ku-… methods take hours or terabytes at sizes that are small for the others. They skip a case
 * whose predicted bit cost is above this, and run their own tests over a ring and degrees that suit them.
 */
const MOST_BIT_COST = 3e8;
const SMALL_CASES = {
  'ku-exhaustive': { home: '31', degree: 6, twins: ['7', 'Z/12'] },
  'ku-multimodular': { home: String(P), degree: 2, twins: ['5', 'Z/1000', 'Z/2^33'] },
  'ku-extension': { home: '101', degree: 2, twins: ['GF(4)', 'Z/6[z]/(z^2)'] },
  'ku-small-characteristic': { home: '3', degree: 2, twins: ['2', 'GF(4)'] },
};

describe.each(variants)('%s', (_, variant) => {
  const { algorithm, settings } = variant;
  const { name } = algorithm;
  const arities = name === 'remainder-tree' ? [1] : [1, 2, 3, 4];
  const small = SMALL_CASES[name];
  const home = small ? readRing(small.home) : FIELD;

  function isAffordable(ring, bounds, points) {
    // Strassen's product down to single entries is slow in the many small products of a kernel.
    if (name.startsWith('amortized') && settings.strassen) return points <= 40;
    if (!small || bounds.total === 0 || points === 0) return true;
    const resolved = resolveSettings(algorithm.parameters, settings);
    return algorithm
      .options({ ring, bounds, points }, resolved, Infinity)
      .some(({ bitCost }) => bitCost <= MOST_BIT_COST / (settings.cutoffs ? 10 : 1));
  }

  /** Runs `check`, or expects the refusal that this suite knows of. Gives whether it was checked. */
  function checked(ring, bounds, points, check) {
    const reason = refusalOf(name, ring, bounds.partial.length);
    if (reason !== undefined) {
      expect(check).toThrow(NotApplicableError);
      expect(check).toThrow(reason);
      return false;
    }
    if (!isAffordable(ring, bounds, points)) return false;
    check();
    return true;
  }

  test('the values that PARI/GP gives', () => {
    const passed = VECTORS.filter(({ ring: text, vars, polynomial, points, values, name }) => {
      const [ring, table] = [readRing(text), points.map((point) => point.join()).join('\n')];
      const problem = readProblem(
        ring,
        [new Source('f', polynomial)],
        new Source('p', table),
        vars,
      );
      return checked(ring, problem.polynomials[0].bounds, points.length, () =>
        expect(
          evaluate(variant, ring, problem.polynomials, problem.points)
            .toArray()
            .map((value) => ring.format(value)),
          `${text} ${name}`,
        ).toEqual(evaluateText(text, 'x', values.join('\n'))),
      );
    });
    expect(passed.length).toBeGreaterThanOrEqual(12);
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
          checked(ring, bounds, count, () =>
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
    const usual = name.startsWith('amortized') ? SEEDED_TREES[settings.cutoffs ?? 'on'] : SEEDED;
    const cases = small ? seeded(home, [[2, small.degree, 40]]) : usual;
    for (const { name, instance, expected } of cases) {
      if (name.family !== family || !arities.includes(name.n)) continue;
      const values = evaluate(variant, home, [instance.polynomial], instance.points);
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

  // kedlaya-umans.test.ts has the sums that are worst for the ku-… methods.
  test.each(small ? [] : [P, 2147483647n, 4294967291n, 2n ** 64n - 59n])(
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
    const [ring, most] = [home, small?.degree ?? 9];
    const at = (d, seed = 1) => ({
      family: 'grid',
      support: 'total',
      n: arities[1] ?? 1,
      d,
      points: 50,
      seed,
    });
    const { points, polynomial } = generateInstance(ring, at(most));
    const prepared = prepare(variant, ring, points, polynomial.bounds);
    for (const d of [most, most >> 1, 0]) {
      const other = generateInstance(ring, at(d, d)).polynomial;
      expect(plain(prepared.evaluate(other))).toEqual(referenceValues(ring, other, points));
    }
    expect(() => prepared.evaluate(generateInstance(ring, at(most + 1)).polynomial)).toThrow(
      'exceeds the degree bounds',
    );
  });

  const counted = (ring, family) => {
    const instance = generateInstance(ring, {
      family,
      support: 'total',
      n: arities[1] ?? 1,
      d: small?.degree ?? 18,
      points: 25,
      seed: 2,
    });
    return (counting, observer) =>
      evaluate(variant, counting, [instance.polynomial], instance.points, new Run({ observer }));
  };

  test.each(small?.twins ?? [String(P), '2^61-1', 'GF(998244353^2)'])(
    'over %s, its counts are those of its scalar twin',
    (text) => {
      const [fast, slow] = [readRing(text), twinOf(readRing(text))].map((ring) =>
        ring.counting(new Counter()),
      );
      for (const ring of [fast, slow])
        for (const family of ['random', 'shared-x']) counted(ring, family)(ring);
      expect(totalOperations(fast.counter)).toBeGreaterThan(500);
      expect(fast.counter).toEqual(slow.counter);
    },
  );

  test('its phases add up to its total, and so do its steps', () => {
    const ring = home;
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
