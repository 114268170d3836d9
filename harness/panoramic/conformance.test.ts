// Every strategy, with cut-offs on and off, against the reference factor by factor, and against PARI/GP.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { describeRing, fromPlain, toPlain } from '../../algorithms/arithmetic/rings/plain.js';
import { forSizes, oracleOf, randomValues } from '../../algorithms/arithmetic/testing/rings.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { strategyOf } from '../../algorithms/panoramic/algorithms.js';
import { evaluatePanoramically } from '../../algorithms/panoramic/evaluate.js';
import { IntegersAsField } from '../../algorithms/panoramic/integers.js';
import { multiplyOverTower } from '../../algorithms/panoramic/matrix-product.js';
import { recombine } from '../../algorithms/panoramic/panorama.js';
import {
  determinant,
  product,
  quasiInverse,
} from '../../algorithms/panoramic/programs/elements.js';
import { coprimeFactors, gcd } from '../../algorithms/panoramic/programs/polynomials.js';
import { adjoin } from '../../algorithms/panoramic/towers/adjoin.js';
import { Ground } from '../../algorithms/panoramic/towers/tower.js';
import { REGISTRY } from '../../algorithms/registry.js';
import { Run } from '../../algorithms/run.js';
import { determinantOf, multiplyRows } from '../../reference/matrices.js';
import { valueText } from '../../reference/rings.js';
import { pointsOf, valueAtPoint } from '../../reference/towers.js';
import { randomStream } from '../instances/random.js';
import { generateTower } from '../instances/towers.js';
import { readRing } from '../text/ring.js';
import { Source } from '../text/source.js';
import { readUnivariate } from '../text/univariate.js';
import { expectedAt, foundAt } from './check.js';
import { PROGRAMS } from './programs.js';
import { TowerReader } from './reader.js';

const VECTORS = JSON.parse(
  readFileSync(new URL('../fixtures/panoramic.json', import.meta.url), 'utf8'),
);
const SETTINGS = [{}, { cutoffs: 'off', first: 'nonzero', delta: '13' }];
const variants = REGISTRY.panoramic.flatMap((algorithm) =>
  SETTINGS.map((settings) => [
    `${algorithm.name} ${JSON.stringify(settings)}`,
    { algorithm, settings },
  ]),
);

const moduliOf = (tower) => toPlain(tower.levels.map(({ top }) => top.modulus));
const plainBranches = ({ branches }) =>
  branches.map(({ algebra, output }) => [moduliOf(algebra), toPlain(output)]);

/** Random monic levels, each drawn until it is separable. Over a small field they often factor. */
function randomTower(K, degrees, seed) {
  let attempt = 3 * seed + 1;
  return degrees.reduce((below, degree, level) => {
    for (;;) {
      const lower = randomValues(below.ring, (attempt += 3))
        .list(degree)
        .map((c) => fromPlain(below.ring, c));
      try {
        return adjoin(below, `x${level}`, [...lower, below.ring.one]);
      } catch (error) {
        if (!(error instanceof NotApplicableError)) throw error;
      }
    }
  }, new Ground(K));
}

/** A straight-line program with branches, over a growing list of values. It may invert zero. */
function randomProgram(seed) {
  const random = randomStream(seed, 'sample');
  const code = Array.from({ length: 14 }, () => [
    random.index(7),
    ...[0, 1, 2].map(() => random.index(99)),
  ]);
  return (field, [input]) => {
    const values = [...input];
    for (const [kind, i, j, c] of code) {
      const [a, b] = [values[i % values.length], values[j % values.length]];
      const shifted = () => field.sub(a, field.fromInteger(BigInt(c)));
      if (kind === 0) values.push(field.add(a, b));
      else if (kind <= 2) values.push(field.mul(shifted(), b));
      else if (kind === 3) values.push(field.isZero(a) ? b : field.inv(a));
      else if (kind === 4) values.push(field.isZero(shifted()) ? field.one : field.neg(b));
      else if (kind === 5 && field.isZero(field.sub(shifted(), b))) return [a];
      else if (kind === 6 && c < 30) values.push(field.inv(shifted()));
    }
    return values.slice(-3);
  };
}

const SHAPES = [
  ['2', [7]],
  ['5', [6]],
  ['3', [3, 2]],
  ['GF(4)', [2, 3]],
  ['7', [2, 1, 2]],
  ['5', [2, 2, 2]],
  ['11', [1, 2, 3]],
];
const CASES = SHAPES.flatMap(([text, degrees]) =>
  [1, 2, 3].map((seed) => {
    const K = readRing(text);
    const tower = randomTower(K, degrees, seed);
    const elements = (rows, columns) =>
      randomValues(tower.ring, 3 * seed + 2)
        .table(rows, columns)
        .map((row) => row.map((a) => fromPlain(tower.ring, a)));
    return {
      K,
      tower,
      degrees,
      seed,
      elements,
      /** The reference's answers, which all strategies share. */
      known: new Map(),
      points: pointsOf(describeRing(K), moduliOf(tower)),
    };
  }),
);

test('the cases have field factors of degree 1 and above, which make up their towers', () => {
  for (const { tower, points } of CASES)
    expect(points.reduce((sum, point) => sum + point.degree, 0)).toBe(tower.degree);
  expect(
    new Set(CASES.flatMap(({ points }) => points.map((point) => point.degree))).size,
  ).toBeGreaterThan(3);
});

describe.each(variants)('%s', (_, variant) => {
  const { name } = variant.algorithm;
  const strategy = strategyOf(variant, new Run());
  const run = (tower, program, input) =>
    evaluatePanoramically(strategy, tower.rebuilt(tower.field, strategy.leaf), program, input);

  /** Runs `check` on each case. Acceleration may refuse a few, in these small fields. */
  function forEachCase(check) {
    const refused = CASES.filter((instance) => {
      try {
        return void check(instance);
      } catch (error) {
        if (name === 'directed-accelerated' && /too few elements/.test(error.message)) return true;
        throw error;
      }
    });
    expect(refused.length).toBeLessThan(CASES.length / 3);
  }

  function expectAgreement({ tower, points, known = new Map() }, program, input, key = program) {
    const panorama = run(tower, program, input);
    if (!known.has(key))
      known.set(
        key,
        points.map((point) => expectedAt(point, program, toPlain(input))),
      );
    const expected = known.get(key);
    // Each field factor lies in exactly one branch, so the branches are pairwise coprime.
    expect(points.map((point) => foundAt(point, plainBranches(panorama), tower.degree))).toEqual(
      expected,
    );
    return panorama;
  }

  test('the values that PARI/GP gives', () => {
    for (const vector of VECTORS) {
      // Twelve points cannot take distinct values in GF(7).
      if (strategy.acceleration?.delta > 12 && vector.ring === 'GF(7)') continue;
      const [K, entry] = [readRing(vector.ring), PROGRAMS.get(vector.program)];
      const reader = new TowerReader(K);
      const [tower] = reader.readTower(new Source('tower', vector.tower.join('\n')));
      const source = new Source('input', vector.input.join('\n'));
      const { rows } = entry.onPolynomials
        ? reader.readPolynomials(source)
        : reader.readRows(source);
      const branches = plainBranches(
        run(
          tower,
          entry.program(),
          rows.map((row) => row.map((a) => tower.project(a))),
        ),
      );
      vector.points.forEach((coordinates, k) => {
        const point = {
          field: describeRing(K),
          coordinates: coordinates.map(BigInt),
          embed: (c) => c,
        };
        const [value] = readUnivariate(K, [new Source('value', vector.values[k])], 64).polynomials;
        const expected = entry.onPolynomials ? value : [value[0] ?? 0];
        expect(foundAt(point, branches, vector.points.length)).toBe(valueText(toPlain(expected)));
      });
    }
  });

  test('random programs with branches, and the bound on the depth of restarts', () => {
    const seen = { splits: 0, undefined: 0 };
    forEachCase((instance) => {
      const bound = instance.degrees.reduce(
        (sum, degree) => sum + Math.floor(Math.log2(degree)),
        0,
      );
      for (let k = 0; k < 4; k++) {
        const { cost, branches } = expectAgreement(
          instance,
          randomProgram(10 * instance.seed + k),
          instance.elements(1, 2),
          k,
        );
        if (name.startsWith('directed')) expect(cost.depth).toBeLessThanOrEqual(bound);
        seen.splits += cost.splits;
        seen.undefined += branches.filter(({ output }) => output === null).length;
      }
    });
    expect(seen.splits).toBeGreaterThan(40);
    expect(seen.undefined).toBeGreaterThan(0);
  });

  test('the quasi-inverse, the gcd and coprime factors', () =>
    forEachCase((instance) => {
      expectAgreement(instance, quasiInverse, instance.elements(1, 1));
      expectAgreement(instance, gcd, instance.elements(2, 4));
      expectAgreement(instance, coprimeFactors, instance.elements(3, 3));
    }));

  test("the recombined determinant is Berkowitz's, and the recombined product the ring's", () =>
    forEachCase(({ tower, elements }) => {
      const [matrix, oracle] = [elements(3, 3), oracleOf(tower.ring)];
      const whole = (program, input) =>
        toPlain(tower.padded(recombine(run(tower, program, input))[0][0]));
      expect(whole(determinant, matrix)).toEqual(determinantOf(toPlain(matrix), oracle));
      expect(whole(product, [matrix[0]])).toEqual(toPlain(matrix[0]).reduce(oracle.mul));
    }));

  test('a tall tower that splits at every level, and one over QQ', () => {
    for (const [text, d] of [
      ['998244353', 32],
      ['QQ', 4],
    ]) {
      const { tower, pointAt } = generateTower(readRing(text), { family: 'tall', d, seed: 1 });
      const points = Array.from({ length: d }, (_, index) => pointAt(index));
      const generators = tower.levels.map(({ generator }) => tower.ring.generators.get(generator));
      const marks = [0, d - 1, d / 2].map((index) =>
        points[index].coordinates.map((c) => fromPlain(tower.field, c)),
      );
      const lift = (c) => tower.levels.reduce((inner, level) => level.padded([inner]), c);
      const input = marks.map((mark) =>
        generators.map((x, level) => tower.ring.sub(x, lift(mark[level]))),
      );
      const program = (field, rows) =>
        rows.map((row) => row.toReversed().map((a) => quasiInverse(field, [[a]])));
      expect(expectAgreement({ tower, points }, program, input).branches.length).toBeGreaterThan(3);
    }
  });

  test('a program that catches every error, or changes its input, is not misled', () =>
    forEachCase((instance) => {
      const [[a]] = instance.elements(1, 1);
      const program = (field, input) => {
        const element = input[0].pop();
        try {
          return quasiInverse(field, [[element]]);
        } catch {
          return field.one;
        }
      };
      const outputs = (p) =>
        recombine(run(instance.tower, p, [[a]]))[0].map((c) => instance.tower.padded(c));
      expect(outputs(program)).toEqual(outputs(quasiInverse));
    }));

  if (strategy.sharesProjections) {
    test('products of matrices over a tower', () =>
      forEachCase(({ tower, elements }) => {
        const [a, b] = [elements(2, 3), elements(3, 4)];
        const result = multiplyOverTower(strategy, tower, a, b).map((row) =>
          row.map((entry) => tower.padded(entry)),
        );
        expect(toPlain(result)).toEqual(multiplyRows(toPlain(a), toPlain(b), oracleOf(tower.ring)));
      }));
  }

  if (strategy.acceleration) return;

  test('Z/r as a field, prime by prime', () =>
    forSizes([], (seed) => {
      const primes = [2n, 3n, 5n, 7n, 11n, 2n ** 61n - 1n];
      const r = primes.reduce((a, b) => a * b);
      const [program, input] = [
        randomProgram(seed),
        [randomValues(readRing(String(r)), 3 * seed + 1).list(2)],
      ];
      const panorama = evaluatePanoramically(strategy, new IntegersAsField(r), program, input);
      expect(panorama.branches.reduce((all, { algebra }) => all * algebra.modulus, 1n)).toBe(r);
      for (const p of primes) {
        const point = {
          field: { kind: 'residues', modulus: p },
          coordinates: [],
          embed: (c) => c % p,
        };
        const { output } = panorama.branches.find(({ algebra }) => algebra.modulus % p === 0n);
        const found =
          output === null ? 'undefined' : valueText(output[0].map((a) => valueAtPoint(a, point)));
        expect(found).toBe(expectedAt(point, program, input));
      }
      const matrix = randomValues(readRing(String(r)), 3 * seed + 2).table(3, 3);
      const [[whole]] = recombine(
        evaluatePanoramically(strategy, new IntegersAsField(r), determinant, matrix),
      );
      expect(whole).toBe(determinantOf(matrix, oracleOf(readRing(String(r)))));
    }));
});
