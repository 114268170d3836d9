// The parts of the Kedlaya–Umans algorithms, each against its definition.
import { describe, expect, test } from 'vitest';
import { Counter } from '../../arithmetic/counter.js';
import { isPrime } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { degreeBounds } from '../../arithmetic/multivariate/bounds.js';
import { integersModulo } from '../../arithmetic/rings/integers-modulo.js';
import { galoisField } from '../../arithmetic/rings/quotient/galois-field.js';
import {
  fromColumns,
  fromRows,
  quotientOf,
  randomValues,
  toColumns,
} from '../../arithmetic/testing/rings.js';
import { twinOf } from '../../arithmetic/testing/scalar-twin.js';
import { Run } from '../../run.js';
import { rootConstants, takeRoots } from './frobenius-root.js';
import { Job } from './job.js';
import { liftSizes } from './lifting.js';
import { lookUp, tabulateByPowers } from './passes.js';
import { primeRun, primesOf, sampleOf } from './primes.js';
import { recombine } from './remaindering.js';
import { segmentation } from './segmentation.js';
import { simpleForm } from './simple-form.js';
import { entryBytesOf } from './sizes.js';

const productOf = (primes) => primes.reduce((product, p) => product * BigInt(p), 1n);

describe('Algorithm 3.2', () => {
  test('gives the shortest run of consecutive primes whose product exceeds the bound', () => {
    for (const above of [1, 2, 7, 56, 5000]) {
      for (const bound of [1n, 2n, 29n, 30n, 31n, 2310n, 10n ** 40n, 3n ** 600n]) {
        const primes = primesOf(primeRun(above, Math.log(Number(bound))));
        const expected = [];
        for (let p = above + 1; productOf(expected) <= bound; p++)
          if (isPrime(BigInt(p))) expected.push(p);
        expect(primes).toEqual(expected);
      }
    }
  });

  test('a sample of a long run has nearly its sums', () => {
    for (const run of [primeRun(1, 1000), primeRun(1, 1e5), primeRun(3e4, 2e4)]) {
      for (const power of [0, 2, 4]) {
        const exact = primesOf(run).reduce((sum, p) => sum + p ** power, 0);
        const sampled = sampleOf(run).reduce((sum, [p, weight]) => sum + weight * p ** power, 0);
        expect(Math.abs(sampled / exact - 1)).toBeLessThan(0.02);
      }
    }
    // π(10⁸) = 5761455, past the sieve.
    expect(primeRun(1, 1e8).count / 5761455).toBeCloseTo(1, 2);
  });
});

// Both sides of each entry size and of the panel, rows shorter than a tile, and sums that need more
// than one reduction. Seed 3 makes every number r − 1.
test.each([
  [2, [1, 2, 2], 1],
  [3, [3, 1, 2, 3, 3], 3],
  [7, [5, 4], 7],
  [9, [70, 1], 1],
  [12, [3], 530],
  [256, [4], 9],
  [257, [3], 2],
  [523, [6, 1, 5, 2, 3], 1],
  [2053, [300], 1],
  [32768, [5], 1],
])('the table kernels modulo %i, for lengths %j and width %i', (r, lengths, width) => {
  const offsets = new Int32Array(lengths.length + 1);
  lengths.forEach((length, s) => (offsets[s + 1] = offsets[s] + length));
  const real = integersModulo(BigInt(r));
  for (const seed of [1, 3]) {
    const random = randomValues(real, seed);
    const coefficients = random.table(offsets.at(-1), width);
    const powers = random.table(Math.max(...lengths), r);
    const [fast, slow] = [real, twinOf(real)].map((plain) =>
      withScratch(() => {
        const ring = plain.counting(new Counter());
        const [c, p] = [coefficients, powers].map((rows) => fromRows(ring, rows));
        const { entries } = tabulateByPowers(ring, c, offsets, p, 4);
        const packed = tabulateByPowers(ring, c, offsets.subarray(0, 2), p, entryBytesOf(r));
        const [found, points] = [ring.matrix(1, r), ring.matrix(2, r)];
        points.assign((i, j) => ring.fromInteger(BigInt(i === 0 ? j : j % Math.min(width, r))));
        lookUp(ring, found, packed, points);
        return [entries.toArray().join(), found.toArray().join(), ring.counter];
      }),
    );
    expect(fast).toEqual(slow);
  }
});

test('Chinese remaindering recovers the integers at both ends of its range', () => {
  for (const r of [2n, 1000n, 4294967291n, 2n ** 64n, 2n ** 255n - 19n]) {
    // Some bounds lie just under a product of primes.
    for (const bound of [1n, 29n, 510509n, 9699689n, 9699671n, 7n ** 360n]) {
      const ring = integersModulo(r);
      const integers = [0n, 1n, bound / 2n, bound - 1n, bound];
      const out = ring.matrix(1, integers.length);
      const job = new Job(ring, {}, new Run());
      recombine(job, ring, out, primeRun(1, Math.log(Number(bound))), (field, residues, factor) =>
        residues.assign((_, at) => field.fromInteger(integers[at] * factor)),
      );
      expect(out.toArray().map(BigInt)).toEqual(integers.map((x) => x % r));
    }
  }
});

test('segmentation takes the least base, and the last digit takes what is left', () => {
  const partialOf = (degrees, m) => segmentation(degreeBounds(degrees), m).bounds.partial;
  expect(partialOf([255], 2)).toEqual([15, 15]);
  expect(partialOf([256], 2)).toEqual([16, 15]);
  expect(partialOf([124], 3)).toEqual([4, 4, 4]);
  expect(partialOf([9, 0, 1], 2)).toEqual([3, 2, 1]);
  expect(partialOf([5], 1e15)).toEqual([1, 1, 1]);
  expect(partialOf([0, 0], 2)).toEqual([0]);
});

test.each([
  [2n, 8],
  [2n, 2],
  [3n, 3],
  [7n, 4],
  [101n, 2],
])('Algorithm 7.1 inverts the Frobenius map of GF(%i^%i)', (p, k) => {
  const field = galoisField(p, k);
  const elements = fromColumns(field, [randomValues(field, 1).list(20)]);
  const roots = field.copyOf(elements);
  takeRoots(field, roots, rootConstants(field));
  expect(roots.toArray().map((root) => field.power(root, p))).toEqual(elements.toArray());
});

test('with Remark 7.3, (3, 4) over GF(2^8) takes elements of 120 bits and F of degree 1024', () => {
  const { h, degree, length } = liftSizes(2, 8, degreeBounds([4, 4, 4], 4));
  expect([(h - 1) * 8 * degree, length - 1]).toEqual([120, 1024]);
});

test('a simple form is a field of the right size, and its conversions keep products', () => {
  const GF4 = galoisField(2n, 2);
  const tower = quotientOf(GF4, 'w', [GF4.z, 1]);
  for (const field of [integersModulo(2n), integersModulo(97n), GF4, galoisField(3n, 3), tower]) {
    for (const degree of [1, 2, 3]) {
      const { ring, into, back } = simpleForm(field, degree);
      expect([ring.isField, ring.size]).toEqual([true, field.size ** BigInt(degree)]);
      const [a, b] = [1, 2].map((seed) => fromColumns(field, [randomValues(field, seed).list(9)]));
      const [expected, found, wide] = [field.matrix(9, 1), field.matrix(9, 1), into(a)];
      field.mulEach(expected, a, b);
      ring.mulEach(wide, wide, into(b));
      back(found, wide);
      expect(toColumns(found)).toEqual(toColumns(expected));
    }
  }
});
