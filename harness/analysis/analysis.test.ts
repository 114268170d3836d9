import { expect, test } from 'vitest';
import { row } from '../testing/rows.js';
import { comparableTotals } from './groups.js';
import { formulaOf, slopesOf } from './slopes.js';
import { winnerOf, winnersTable } from './winners.js';

test('a slope is fitted to the four largest degrees', () => {
  const rows = [2, 4, 8, 16, 64].map((d) => row({ d, points: d * d, ops: d === 2 ? 1e9 : d ** 3 }));
  const [slope, ...others] = slopesOf([...rows, row({ theta: 0.5, ops: 5 })], 'ops');
  expect([slope.degrees, others]).toEqual([[4, 8, 16, 64], []]);
  expect(slope.exponent).toBeCloseTo(1.5, 12);
});

test('the formula takes the ω that the largest run used', () => {
  const rows = [
    row({ algorithm: 'brent-kung', omega: 3 }),
    row({ algorithm: 'brent-kung', d: 99, omega: 2.8 }),
  ];
  expect(formulaOf(rows).at(1)).toBeCloseTo(1.9, 12);
  expect(formulaOf([row({ algorithm: 'auto' })])).toBeUndefined();
});

test('a lead in time is clear only outside every other interval', () => {
  const timed = (algorithm, low, median, high) =>
    row({ algorithm, time_low_ms: low, time_ms: median, time_high_ms: high });
  expect(
    winnerOf([timed('a', 4, 5, 6), timed('b', 1, 2, 3), timed('auto', 1, 1, 1)], 'time_ms'),
  ).toBe('b');
  expect(winnerOf([timed('a', 2, 5, 6), timed('b', 1, 2, 3)], 'time_ms')).toBe('b ~');
  expect(winnerOf([timed('a', 4, 5, 6), timed('b', undefined, 2, undefined)], 'time_ms')).toBe(
    'b ~',
  );
});

test('a sweep over N is tabled by N', () => {
  const rows = [4, 8].map((d) => row({ d, theta: 4 / d, ops: 1 }));
  expect(winnersTable(rows, 'ops')).toEqual([
    ['fewest operations', 'N = 16'],
    ['d = 4', 'naive'],
    ['d = 8', 'naive'],
  ]);
  expect(winnersTable(rows, 'time_ms')).toBeUndefined();
});

test('only checked, measured totals of one setting are compared', () => {
  const rows = [
    row(),
    row({ status: 'wrong' }),
    row({ source: 'model' }),
    row({ phase: 'online' }),
    row({ ring: 'GF(2)' }),
  ];
  expect([...comparableTotals(rows).values()]).toEqual([[rows[0]], [rows[4]]]);
});

test('a slope has the interval of its regression, and says when its sizes are too few', () => {
  const fit = (degrees, cost) =>
    slopesOf(
      degrees.map((d, i) => row({ d, points: d * d, ops: cost(d, i) })),
      'ops',
    )[0];
  // In units of log 4, x = 0 … 3 and y = 0, 1, 3, 4: the slope is 1.4, and its standard error √0.02.
  const bent = fit([4, 8, 16, 32], (_, i) => 4 ** [0, 1, 3, 4][i]);
  expect(bent).toMatchObject({ exponent: expect.closeTo(1.4, 9), tooFewSizes: false });
  expect(bent.uncertainty).toBeCloseTo(4.303 * Math.sqrt(0.02), 9);
  expect(fit([4, 64], (d) => d)).toEqual({
    theta: 1,
    exponent: expect.closeTo(0.5, 9),
    degrees: [4, 64],
    tooFewSizes: true,
  });
  expect(fit([60, 61, 62, 63, 64], (d) => d).tooFewSizes).toBe(true);
});
