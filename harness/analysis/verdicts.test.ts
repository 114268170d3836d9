// Crossovers, firm slopes and verdicts, on costs whose answers are known.
import { describe, expect, test } from 'vitest';
import { row } from '../testing/rows.js';
import { claimsOf } from './claims/claims.js';
import { crossoversOf, inWords } from './crossovers.js';
import { causeOf, fitsOf } from './fits.js';
import { resultsOf } from './series.js';

const DEGREES = [16, 32, 64, 128];
const results = (...rows) => resultsOf({ name: 'r.csv', rows: rows.flat() });
const series = (algorithm, figures, degrees = DEGREES) =>
  degrees.map((d, at) => row({ algorithm, d, points: d * d, ...figures(d, at) }));

describe('a crossover', () => {
  const words = (ours, theirs, name = 'nz-probabilistic') =>
    crossoversOf(results(series(name, ours), series('naive', theirs))).map(inWords);

  test('starts after the last loss, and not at the first win', () => {
    const ours = (_, at) => ({ ops: [20, 5, 20, 5][at] });
    expect(words(ours, () => ({ ops: 10 }))).toEqual(['from d = 128 (it last loses at 64)']);
  });

  test('in time needs intervals that lie apart', () => {
    const timed = (ms) => ({ time_ms: ms, time_low_ms: ms - 1, time_high_ms: ms + 1 });
    expect(
      words(
        (_, at) => timed([20, 9, 9, 5][at]),
        () => timed(10),
      ),
    ).toEqual(['from d = 128 (it last loses at 16)']);
  });

  test('tells a lower median from a loss', () => {
    const timed = (ms) => ({ time_ms: ms, time_low_ms: ms - 1, time_high_ms: ms + 1 });
    const against = (times) =>
      words(
        (_, at) => timed(times[at]),
        () => timed(10),
      );
    expect(against([20, 20, 9, 9])).toEqual(['clearly at no size up to d = 128']);
    expect(against([5, 5, 5, 9])).toEqual(['not clearly at the largest size, d = 128']);
    expect(against([5, 5, 5, 20])).toEqual(['not at the largest size, d = 128']);
  });

  test('is found where N grows with d at no fixed θ', () => {
    const half = (d) => ({ points: (d * d) / 2, theta: 1 - 0.5 / Math.log2(d) });
    expect(
      words(
        (d) => ({ ...half(d), ops: 50 * d }),
        (d) => ({ ...half(d), ops: d * d }),
      ),
    ).toEqual(['from d = 64 (it last loses at 32)']);
  });

  test('is extrapolated, unless the two have one exponent', () => {
    const costs = [(d) => ({ ops: 1024 * d }), (d) => ({ ops: d * d })];
    expect(words(...costs)).toEqual([
      'at no size up to d = 128; extrapolated, from about d = 1000',
    ]);
    expect(words(...costs, 'brent-kung')).toEqual(['at no size up to d = 128']);
  });
});

describe('a slope', () => {
  const isFirm = (figures, degrees) =>
    fitsOf(results(series('naive', figures, degrees)), 'ops')[0].isFirm;

  test('is firm with four sizes, of which the largest takes a second', () => {
    expect(isFirm((d) => ({ ops: d, time_ms: 8 * d }))).toBe(true);
    expect(isFirm((d) => ({ ops: d, time_ms: 7 * d }))).toBe(false);
    expect(isFirm((d) => ({ ops: d, time_ms: 8 * d }), [32, 64, 128])).toBe(false);
  });

  test('that ends in a count takes the fastest pace of the timed cells', () => {
    expect(isFirm((d, at) => ({ ops: d, time_ms: [160, 320][at] }))).toBe(true);
    expect(isFirm((d, at) => ({ ops: d, time_ms: [160, 200][at] }))).toBe(false);
    expect(isFirm((d) => ({ ops: d }))).toBe(false);
  });

  test('that departs from its formula names the step', () => {
    const steps = { small: (d) => d ** 4, large: (d) => d ** 5 };
    const rows = [
      series('naive', (d) => ({ ops: d ** 4 + d ** 5 })),
      ...Object.entries(steps).map(([phase, cost]) =>
        series('naive', (d) => ({ phase, ops: cost(d) })),
      ),
    ];
    expect(causeOf(fitsOf(results(...rows), 'ops')[0])).toBe(
      'large: 97% of the cost, with slope 2.50',
    );
    expect(
      causeOf(fitsOf(results(rows[1].map((own) => ({ ...own, phase: 'total' }))), 'ops')[0]),
    ).toBeUndefined();
  });
});

// The bound of Theorem 2.8 is 1.5 here.
test.each([
  [1.45, undefined, 'reproduced'],
  [1.3, undefined, 'consistent'],
  [undefined, 1.5, 'consistent'],
  [1.8, 1.5, 'not visible at these sizes'],
  [1.8, 1.9, 'contradicted'],
  [undefined, undefined, 'no data'],
])('with the slopes %s measured and %s modelled, a bound is %s', (measured, modelled, verdict) => {
  const growing = (slope, rest, degrees) =>
    slope
      ? series('nz-probabilistic', (d) => ({ soft_ops: d ** (2 * slope), ...rest }), degrees)
      : [];
  const claims = claimsOf(
    results(
      growing(measured, { time_ms: 1000 }),
      growing(
        modelled,
        { source: 'model' },
        DEGREES.map((d) => 64 * d),
      ),
    ),
  );
  expect(claims.find(({ where }) => where === 'Theorem 2.8').verdict).toBe(verdict);
});
