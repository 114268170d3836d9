import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ceilPowerOfTwo, evenRanges } from '../arithmetic/integers.js';
import { degreeBounds, monomialCount } from '../arithmetic/multivariate/bounds.js';
import { supportOf } from '../arithmetic/multivariate/support.js';
import { monomialSplit } from '../evaluation/monomial-split.js';
import { SplitModel } from '../evaluation/split-model.js';
import { ModelRun } from './model-run.js';
import { evenLots, sampled } from './ranges.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });
const between = (min, max) => fc.integer({ min, max });
const spelled = (lots) => lots.flatMap(({ size, count }) => new Array(count).fill(size));

test('the lots are the sizes of the even ranges', () =>
  check(between(0, 900), between(1, 30), between(1, 7), (total, units, unit) => {
    const sizes = evenRanges(total, units * unit, unit).map(({ from, to }) => to - from);
    expect(spelled(evenLots(total, units * unit, unit)).sort()).toEqual(sizes.sort());
  }));

test('a short range is sampled whole, and a long one sums a line exactly', () => {
  expect(spelled(sampled(3, 7, 10))).toEqual([3, 4, 5, 6]);
  expect(sampled(0, 99, 9).reduce((sum, { size, count }) => sum + size * count, 0)).toBe(4851);
});

test('sizes hold past 32 bits', () => {
  expect([2 ** 32, 2 ** 32 + 1, 3 * 2 ** 70].map(ceilPowerOfTwo)).toEqual([
    2 ** 32,
    2 ** 33,
    2 ** 72,
  ]);
  const d = 2 ** 24;
  expect(monomialCount(degreeBounds([d, d], d))).toBe(((d + 1) * (d + 2)) / 2);
  for (const bounds of [degreeBounds([300, 0, 280, 7], 290), degreeBounds([400, 500, 3], 600)])
    expect(monomialCount(bounds)).toBe(supportOf(bounds).size);
});

test('the model of a split has the staircase of the split', () =>
  check(
    fc.array(fc.tuple(between(0, 7), between(1, 9)), { minLength: 1, maxLength: 4 }),
    between(0, 20),
    (variables, total) => {
      const [partial, steps] = [0, 1].map((side) => variables.map((pair) => pair[side]));
      const bounds = degreeBounds(partial, total);
      const [{ stairs }, split] = [new SplitModel(bounds, steps), monomialSplit(bounds, steps)];
      expect(spelled(stairs.lengths())).toEqual([...split.shape.lengths]);
      expect(stairs.depth).toBe(split.baby.length);
    },
  ));

test.each([
  [[400, 400, 400], 400, [20, 20, 20], 0],
  [[300, 300, 300], 300, [301, 7, 1], 0],
  [[90, 90, 90], Infinity, [7, 7, 7], 0],
  [[600, 600], 900, [25, 25], 0.05],
])('a sampled staircase is near the listed one (%#)', (partial, total, steps, tolerance) => {
  const [listed, rough] = [Infinity, 0].map(
    (most) => new SplitModel(degreeBounds(partial, total), steps, most).stairs,
  );
  expect([rough.rows, rough.depth]).toEqual([listed.rows, listed.depth]);
  expect(Math.abs(rough.entries / listed.entries - 1)).toBeLessThanOrEqual(tolerance);
  const held = rough.lengths().reduce((sum, { size, count }) => sum + size * count, 0);
  expect(Math.abs(held / listed.entries - 1)).toBeLessThan(0.05);
});

test('a small step keeps its count beside a huge one', () => {
  const run = new ModelRun();
  run.part('huge', () => run.repeat(1e40, () => run.counter.charge(1, 1, 0, 0, 0)));
  run.part('small', () => run.repeat(3, () => run.counter.charge(1, 1, 0, 0, 0)));
  expect(run.counts.get('small').add).toBe(3);
});
