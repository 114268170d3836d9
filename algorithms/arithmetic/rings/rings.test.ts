// One suite for every ring: the laws, and each bulk operation against the generic default for its
// entries and against its scalar twin for its counts.
import { describe, expect, test } from 'vitest';
import { NotInvertibleError } from '../../errors.js';
import { Counter } from '../counter.js';
import { withScratch } from '../kernels/heap.js';
import {
  NAMED_RINGS,
  forSizes,
  fromRows,
  oracleOf,
  randomValues,
  scaled,
  toRows,
} from '../testing/rings.js';
import { twinOf } from '../testing/scalar-twin.js';
import { imageOf, windowShape } from '../transforms/transform.js';
import { integersModulo } from './integers-modulo.js';
import { markNumbers } from './listing.js';
import { fromPlain, toPlain } from './plain.js';
import { Ring } from './ring.js';

const BULK = [
  'addEach',
  'subEach',
  'mulEach',
  'scale',
  'addScaled',
  'dot',
  'convolve',
  'horner',
  'multiplyStaircase',
  'gather',
  'scatter',
  'subtractFromRows',
  'zeroPositions',
];

/** The ring with its bulk operations put back to their definitions in scalar calls. */
function withDefaults(ring) {
  return Object.assign(
    Object.create(ring),
    Object.fromEntries(BULK.map((name) => [name, Ring.prototype[name]])),
  );
}

describe.each(NAMED_RINGS)('%s', (_, original) => {
  const twin = twinOf(original);
  const size = (most) => scaled(original, most);
  /** The sums of a quotient or of QQ are those of a ring that is tested at full length. */
  const long = (most) => (size(most) < most ? 40 : most);

  test('the laws of a commutative ring, with the values of the reference', () =>
    forSizes([], (seed) => {
      const [ring, oracle] = [original, oracleOf(original)];
      const plain = [...randomValues(ring, seed).list(2), randomValues(ring, seed + 1).next()];
      const [a, b, c] = plain.map((value) => fromPlain(ring, value));
      expect(toPlain([ring.add(a, c), ring.mul(a, c), ring.neg(a)])).toEqual([
        oracle.add(plain[0], plain[2]),
        oracle.mul(plain[0], plain[2]),
        oracle.neg(plain[0]),
      ]);
      expect(ring.mul(ring.mul(a, b), c)).toEqual(ring.mul(a, ring.mul(c, b)));
      expect(ring.mul(a, ring.sub(b, c))).toEqual(ring.sub(ring.mul(a, b), ring.mul(a, c)));
      expect([ring.add(a, ring.zero), ring.mul(a, ring.one)]).toEqual([a, a]);
      expect([ring.isZero(ring.sub(a, a)), ring.isZero(ring.one)]).toEqual([true, false]);
      expect(ring.fromInteger(-2n)).toEqual(ring.neg(ring.add(ring.one, ring.one)));
      try {
        expect(ring.mul(c, ring.inv(c))).toEqual(ring.one);
      } catch (error) {
        if (!(error instanceof NotInvertibleError) || (ring.isField !== false && !ring.isZero(c)))
          throw error;
      }
      expect(() => ring.inv(ring.zero)).toThrow('division by zero');
    }));

  /** `operation` writes into a window of a larger matrix, so that a stray store shows. */
  function expectAgreement(seed, rows, columns, operation) {
    const rings = [
      original.counting(new Counter()),
      twin.counting(new Counter()),
      withDefaults(original),
    ];
    const [fast, scalar, generic] = rings.map((ring) => {
      const random = randomValues(original, seed);
      const margin = seed % 5 < 2 ? 0 : 3;
      const framed = (r, c) => fromRows(ring, random.table(r + 1, c + margin), c + margin);
      const operand = (r, c) => framed(r, c).rowRange(0, r).columnRange(0, c);
      const run = () => {
        const frame = framed(rows, columns);
        operation(
          ring,
          frame.rowRange(0, rows).columnRange(0, columns),
          operand,
          fromPlain(ring, random.next()),
        );
        return { entries: toRows(frame), counts: ring.counter?.snapshot() };
      };
      return seed % 2 === 0 ? withScratch(run) : run();
    });
    expect(fast.entries).toEqual(generic.entries);
    expect(fast).toEqual(scalar);
  }
  const check = (ranges, property) => forSizes(ranges, property, 7);

  test('entry-by-entry operations', () =>
    check(
      [
        [0, 4],
        [0, size(21)],
      ],
      (seed, rows, columns) => {
        for (const name of ['addEach', 'subEach', 'mulEach', 'addScaled']) {
          expectAgreement(seed, rows, columns, (ring, out, operand, c) =>
            ring[name](out, operand(rows, columns), operand(rows, columns), c),
          );
        }
        expectAgreement(seed, rows, columns, (ring, out, _, c) => {
          ring.scale(out, out, c);
          ring.negEach(out, out);
          ring.mulEach(out, out, out);
          out
            .rowRange(rows >> 1)
            .columnRange(columns >> 1)
            .fill(c);
        });
      },
    ));

  test('dot products, past the length of one lazy sum', () =>
    check(
      [
        [1, 6],
        [0, long(1100)],
      ],
      (seed, width, terms) =>
        expectAgreement(seed, 1 + (seed % 2), width, (ring, out, operand) =>
          ring.dot(out, operand(out.rows, width * terms), operand(out.rows, width * terms)),
        ),
    ));

  test('schoolbook products', () =>
    check(
      [
        [1, 5],
        [1, long(300)],
        [1, long(300)],
        [0, 600],
      ],
      (seed, width, a, b, start) => {
        const from = start % (a + b - 1);
        expectAgreement(seed, Math.min(size(11), a + b - 1 - from), width, (ring, out, operand) =>
          ring.convolve(out, from, operand(a, width), operand(b, width)),
        );
      },
    ));

  test("Horner's rule", () =>
    check(
      [
        [1, size(70)],
        [1, size(20)],
      ],
      (seed, width, length) => {
        const offsets = Int32Array.of(0, 1, 1 + length, 3 + length);
        for (const columns of [1, width]) {
          expectAgreement(seed, 3, width, (ring, out, operand) =>
            ring.horner(out, operand(length + 3, columns), offsets, operand(1, width)),
          );
        }
      },
    ));

  test('staircase products, across panels in depth and in width', () => {
    const property = (seed, rows, depth, width) => {
      const lengths = Int32Array.from({ length: rows }, (_, i) =>
        i === 0 ? depth : (seed + 97 * i) % (depth + 1),
      );
      const shape = { starts: lengths.map((_, i) => 2 * i), lengths };
      expectAgreement(seed, rows, width, (ring, out, operand) =>
        ring.multiplyStaircase(out, shape, operand(1, depth + 2 * rows), operand(depth, width)),
      );
    };
    check(
      [
        [1, 5],
        [0, long(800)],
        [1, 9],
      ],
      property,
    );
    property(1, 3, 2, long(270));
    property(3, 2, long(2000), 4);
  });

  test('transforms, forward and back', () =>
    check(
      [
        [1, size(6)],
        [1, long(140) >> 1],
        [0, 140],
      ],
      (seed, width, length, start) => {
        const from = start % length;
        expectAgreement(seed, length - from, width, (ring, out, operand) => {
          const transform = ring.transform(windowShape(length, 1));
          const [a, one] = [operand(length, width), ring.matrix(1, width).fill(ring.one)];
          const [image, factor] = [imageOf(transform, a), imageOf(transform, one)];
          image.forEach((values, i) => transform.channels[i].mulEach(values, values, factor[i]));
          transform.inverse(out, from, image);
          expect(toRows(out)).toEqual(toRows(a.rowRange(from)));
        });
      },
    ));

  test('gathering, scattering and finding zeros', () =>
    check([[1, 30]], (seed, length) =>
      expectAgreement(seed, 2, length, (ring, out, operand) => {
        const positions = new Int32Array(length).map((_, i) => ((seed + 5 * i) % (length + 1)) - 1);
        const a = ring.gather(operand(1, length), positions);
        ring.scatter(out.row(0), positions, a);
        for (const at of ring.zeroPositions(a)) out.set(1, at, ring.zero);
      }),
    ));

  test('gathering, scattering and subtracting whole rows', () =>
    check(
      [
        [1, 12],
        [1, 11],
      ],
      (seed, length, width) =>
        expectAgreement(seed, length, width, (ring, out, operand) => {
          const rows = (shift) =>
            new Int32Array(length).map((_, i) => ((seed + shift + i) % (length + 1)) - 1);
          const target = ring.copyOf(operand(length, width));
          const picked = ring.gather(ring.copyOf(operand(length, width)), rows(0), width);
          ring.scatter(target, rows(1).subarray(length >> 1), picked, width);
          ring.subtractFromRows(target, rows(2), operand(length, width));
          out.copyFrom(target);
        }),
    ));

  if (original.listing === undefined) return;

  test('its listing numbers distinct elements, and finds them again', () => {
    const { listing } = original;
    const count = listing.distinct(40);
    const elements = Array.from({ length: count }, (_, i) => listing.element(BigInt(i)));
    expect(count).toBe(Math.min(40, Number(original.size ?? 40)));
    expect(new Set(elements.map(listing.key)).size).toBe(count);
    expect(elements.map((a) => listing.indexOf(a, 16))).toEqual(
      elements.map((_, i) => (i < 16 ? i : undefined)),
    );
    const bits = new Uint8Array(1);
    markNumbers(listing, original.column(elements.filter((_, i) => i % 2 === 1)), bits);
    expect(bits[0]).toBe(0b10101010 & (2 ** Math.min(count, 8) - 1));
  });
});

test.each([
  2n ** 61n - 1n,
  2n ** 62n + 1n,
  2n ** 63n - 1n,
  2n ** 63n + 1n,
  2n ** 64n - 59n,
  2n ** 64n + 1n,
  2n ** 95n + 2n ** 64n - 1n,
  2n ** 128n - 2n ** 96n - 1n,
])('modulo %s, products and sums of numbers whose limbs are 0, 1 or nearly full', (r) => {
  const ring = integersModulo(r);
  const limbs = [0n, 1n, 2n ** 31n, 2n ** 32n - 1n];
  const numbers = [0, 1, 2, 3].reduce(
    (all) => all.flatMap((high) => limbs.map((low) => ((high << 32n) + low) % r)),
    [0n],
  );
  const values = [...new Set([...numbers, ...numbers.map((n) => r - 1n - n)])];
  const [row, out] = [fromRows(ring, [values]), ring.matrix(1, values.length)];
  for (const c of values.filter((_, i) => i % 3 === 0)) {
    ring.addScaled(out, row, row, c);
    ring.addEach(out, out, row);
    expect(out.toArray().join()).toBe(values.map((a) => (2n * a + a * c) % r).join());
    ring.horner(out, ring.column([c, c, c]), Int32Array.of(0, 3), row);
    expect(out.toArray().join()).toBe(values.map((a) => (c * (a * a + a + 1n)) % r).join());
  }
});

test('an element with no inverse names the factor that it shares with the modulus', () => {
  for (const ring of [integersModulo(1000n), integersModulo(10n ** 20n)]) {
    expect(() => ring.inv(ring.fromInteger(15n))).toThrow('the factor 5 divides the modulus');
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
