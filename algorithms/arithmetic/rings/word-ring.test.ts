// Each kernel against its twin in scalar calls: the same entries and the same counts.
import { describe, expect, test } from 'vitest';
import { NotInvertibleError } from '../../errors.js';
import { Counter } from '../counter.js';
import { isPrime } from '../integers.js';
import { withScratch } from '../kernels/heap.js';
import { ScalarTwin, WORD_MODULI, forSizes, fromRows, residues, toRows } from '../testing/rings.js';
import { imageOf, windowShape } from '../transforms/transform.js';
import { integersModulo } from './integers-modulo.js';
import { WordRing } from './word-ring.js';

describe.each(WORD_MODULI)('modulo %s', (modulus) => {
  /** `operation` writes into a window of a larger matrix, so that a stray store shows. */
  function expectTwins(seed, rows, columns, operation) {
    const [fast, slow] = [WordRing, ScalarTwin].map((Ring) => {
      const ring = new Ring(modulus, isPrime(modulus), new Counter());
      const random = residues(modulus, seed);
      const margin = seed % 5 < 2 ? 0 : 3;
      const framed = (r, c) => fromRows(ring, random.table(r + 1, c + margin), c + margin);
      const operand = (r, c) => framed(r, c).rowRange(0, r).columnRange(0, c);
      const run = () => {
        const frame = framed(rows, columns);
        const out = frame.rowRange(0, rows).columnRange(0, columns);
        operation(ring, out, operand, ring.fromInteger(random.next()));
        return { entries: toRows(ring, frame), counts: ring.counter.snapshot() };
      };
      return seed % 2 === 0 ? withScratch(run) : run();
    });
    expect(fast).toEqual(slow);
  }

  test('entry-by-entry operations', () =>
    forSizes(
      [
        [0, 5],
        [0, 21],
      ],
      (seed, rows, columns) => {
        for (const name of ['addEach', 'subEach', 'mulEach', 'addScaled']) {
          expectTwins(seed, rows, columns, (ring, out, operand, c) =>
            ring[name](out, operand(rows, columns), operand(rows, columns), c),
          );
        }
        expectTwins(seed, rows, columns, (ring, out, _, c) => ring.scale(out, out, c));
        expectTwins(seed, rows, columns, (ring, out) => ring.negEach(out, out));
      },
    ));

  test('dot products, past the length of one lazy sum', () =>
    forSizes(
      [
        [1, 6],
        [0, 1100],
      ],
      (seed, width, terms) =>
        expectTwins(seed, 2, width, (ring, out, operand) =>
          ring.dot(out, operand(2, width * terms), operand(2, width * terms)),
        ),
    ));

  test('schoolbook products', () =>
    forSizes(
      [
        [1, 5],
        [1, 300],
        [1, 300],
        [0, 600],
      ],
      (seed, width, a, b, start) => {
        const from = start % (a + b - 1);
        expectTwins(seed, Math.min(11, a + b - 1 - from), width, (ring, out, operand) =>
          ring.convolve(out, from, operand(a, width), operand(b, width)),
        );
      },
    ));

  test("Horner's rule", () =>
    forSizes(
      [
        [1, 70],
        [1, 40],
      ],
      (seed, width, length) => {
        const offsets = Int32Array.of(0, 1, 1 + length, 3 + length);
        for (const columns of [1, width]) {
          expectTwins(seed, 3, width, (ring, out, operand) =>
            ring.horner(out, operand(length + 3, columns), offsets, operand(1, width)),
          );
        }
      },
    ));

  test('staircase products, across panels in depth and in width', () => {
    const check = (seed, rows, depth, width) => {
      const lengths = Int32Array.from({ length: rows }, (_, i) =>
        i === 0 ? depth : (seed + 97 * i) % (depth + 1),
      );
      const shape = { starts: lengths.map((_, i) => 2 * i), lengths };
      expectTwins(seed, rows, width, (ring, out, operand) =>
        ring.multiplyStaircase(out, shape, operand(1, depth + 2 * rows), operand(depth, width)),
      );
    };
    forSizes(
      [
        [1, 5],
        [0, 800],
        [1, 9],
      ],
      check,
    );
    forSizes(
      [
        [1, 5],
        [0, 9],
        [120, 270],
      ],
      check,
      4,
    );
    check(3, 2, 2000, 4);
  });

  test('transforms, forward and back', () =>
    forSizes(
      [
        [1, 6],
        [1, 140],
        [0, 140],
      ],
      (seed, width, length, start) => {
        const from = start % length;
        expectTwins(seed, length - from, width, (ring, out, operand) => {
          const transform = ring.transform(windowShape(length, 1));
          const a = operand(length, width);
          transform.inverse(out, from, imageOf(transform, a));
          expect(toRows(ring, out)).toEqual(toRows(ring, a.rowRange(from)));
        });
      },
    ));

  test('gathering, and finding zeros and small numbers', () =>
    forSizes([[1, 30]], (seed, length) =>
      expectTwins(seed, 3, length, (ring, out, operand) => {
        const positions = new Int32Array(length).map((_, i) => ((seed + 5 * i) % (length + 1)) - 1);
        const a = ring.gather(operand(1, length), positions);
        const [zeros, bits] = [ring.zeroPositions(a), new Uint8Array(4)];
        ring.listing.mark(a, bits);
        const flags = [(j) => zeros.includes(j), (j) => (bits[j >> 3] >> (j & 7)) & 1];
        out.assign((i, j) => (i === 2 ? a.get(0, j) : flags[i](j) ? ring.one : ring.zero));
      }),
    ));

  test('scalar operations', () =>
    forSizes([], (seed) =>
      expectTwins(seed, 1, 4, (ring, out, operand, c) => {
        const a = operand(1, 1).get(0, 0);
        const results = [ring.add(a, c), ring.sub(a, c), ring.mul(a, c), ring.neg(a)];
        out.assign((_, j) => results[j]);
      }),
    ));
});

test('an element with no inverse names the factor that it shares with the modulus', () => {
  for (const ring of [integersModulo(1000n), integersModulo(10n ** 20n)]) {
    expect(() => ring.inv(ring.fromInteger(15n))).toThrow(NotInvertibleError);
    expect(() => ring.inv(ring.fromInteger(15n))).toThrow('the factor 5');
  }
});

test('a transform of length 8 counts 3 levels of 4 butterflies, and 8 soft operations', () => {
  const ring = integersModulo(97n).counting(new Counter());
  imageOf(ring.transform(windowShape(8, 1)), ring.zeros(8, 1));
  // The root of the first level is 1.
  expect(ring.counter.snapshot()).toEqual({
    add: 24,
    mul: 8,
    inv: 0,
    zeroTests: 0,
    bitCost: 32 * 7,
    softOps: 8,
  });
});
