import { describe, expect, test } from 'vitest';
import { multiplyRows } from '../../../reference/matrices.js';
import { Counter, totalOperations } from '../counter.js';
import { defaultContext } from '../context.js';
import { integersModulo } from '../rings/integers-modulo.js';
import {
  NAMED_RINGS,
  forSizes,
  fromRows,
  oracleOf,
  randomValues,
  toRows,
} from '../testing/rings.js';
import { invertEach } from './entrywise.js';
import { multiplyStaircase } from './staircase.js';
import { multiplyMatrices } from './strassen.js';

describe.each(NAMED_RINGS)('over %s', (_, ring) => {
  const r = oracleOf(ring);

  test("staircases of any shape, with and without Strassen's product", () =>
    forSizes(
      [
        [1, 9],
        [1, 9],
        [1, 9],
        [0, 2],
      ],
      (seed, rows, depth, width, slope) => {
        const random = randomValues(ring, seed);
        const a = Array.from({ length: rows }, (_, i) =>
          random.list(slope === 2 ? (seed + 5 * i) % (depth + 1) : Math.max(0, depth - slope * i)),
        );
        const b = random.table(depth, width);
        const shape = {
          starts: Int32Array.from(a, (_, i) => a.slice(0, i).flat().length),
          lengths: Int32Array.from(a, (row) => row.length),
        };
        for (const strassenLeaf of [1, 3, Infinity]) {
          const out = ring.matrix(rows, width);
          multiplyStaircase(
            { ring, leaf: 0, strassenLeaf },
            out,
            shape,
            fromRows(ring, [a.flat()]),
            fromRows(ring, b),
          );
          expect(toRows(out)).toEqual(multiplyRows(a, b, r));
        }
      },
    ));
});

test("Strassen's product of order 2ᵏ takes 7ᵏ products and 5(7ᵏ − 4ᵏ) sums", () => {
  const ring = integersModulo(97n).counting(new Counter());
  const [out, a, b] = [0, 1, 2].map(() => ring.zeros(16, 16));
  multiplyMatrices({ ...defaultContext(ring), strassenLeaf: 1 }, out, a, b);
  expect(ring.counter).toMatchObject({ mul: 7 ** 4, add: 5 * (7 ** 4 - 4 ** 4) });
});

test('k entries are inverted by one inversion and 3(k − 1) products', () => {
  const ring = integersModulo(97n).counting(new Counter());
  const entries = Array.from({ length: 21 }, (_, i) => BigInt(i + 1));
  const matrix = fromRows(ring, [entries]);
  invertEach(ring, matrix);
  expect(toRows(matrix)[0].map((inverse, i) => (inverse * entries[i]) % 97n)).toEqual(
    entries.map(() => 1n),
  );
  expect([ring.counter.inv, totalOperations(ring.counter)]).toEqual([1, 61]);
});
