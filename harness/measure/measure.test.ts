import { expect, test } from 'vitest';
import { samplePoints } from '../problems/evaluation.js';
import { summarise } from './timing.js';
import { interleaved, turnsFor } from './turns.js';

const upTo = (count) => Array.from({ length: count }, (_, i) => count - i);

test("a median's interval has the ranks of the sign test's tables", () => {
  expect(summarise(upTo(5))).toEqual({ median: 3, samples: 5 });
  expect([6, 10, 20, 100].map((count) => summarise(upTo(count)).interval)).toEqual([
    [1, 6],
    [2, 9],
    [6, 15],
    [40, 61],
  ]);
  expect(summarise(upTo(10000)).interval).toEqual([4902, 5099]);
});

test('a small instance is checked whole, and a large one at its ends and a seeded sample', () => {
  expect(samplePoints(100, 100, 1)).toHaveLength(100);
  const sample = samplePoints(1e6, 1e6, 1);
  expect(new Set(sample).size).toBe(16);
  expect(sample.slice(0, 2)).toEqual([0, 1e6 - 1]);
  expect(samplePoints(1e6, 1e6, 1)).toEqual(sample);
  expect(samplePoints(1e6, 1e6, 2)).not.toEqual(sample);
});

test('slow cells have fewer turns, spread evenly among those of the others', () => {
  expect([1, 200, 5000, 30_000, 200_000, 900_000].map((ms) => turnsFor(ms, 300_000))).toEqual([
    12, 7, 6, 3, 1, 1,
  ]);
  expect(interleaved([4, 4, 2]).join('')).toBe('0121001210');
});
