import { expect, test } from 'vitest';
import { totalOperations } from '../../../arithmetic/counter.js';
import { degreeBounds } from '../../../arithmetic/multivariate/bounds.js';
import { integersModulo } from '../../../arithmetic/rings/integers-modulo.js';
import { ModelRun } from '../../../model/model-run.js';
import { predictEvaluation } from '../../../model/predict.js';
import { amortized } from '../algorithms.js';
import { forestOf } from '../blocks.js';
import { modelForest } from './forest.js';

function predicted([n, d, points, block], mostTraced) {
  const model = (instance, settings, run) =>
    modelForest(instance, forestOf(instance.bounds, block, run), settings, run, mostTraced);
  const [bounds, run] = [degreeBounds(new Array(n).fill(d), d), new ModelRun()];
  predictEvaluation(
    { algorithm: { ...amortized, model } },
    { ring: integersModulo(998244353n), bounds, points },
    run,
  );
  return run;
}

test.each([
  [[1, 3000, 1500, Infinity]],
  [[2, 44, 1000, Infinity]],
  [[2, 100, 10000, 100]],
  [[3, 14, 680, Infinity]],
])('the estimate is within its tolerance of the trace, in each phase: %j', (sizes) => {
  const [traced, estimated] = [Infinity, 0].map((mostTraced) => predicted(sizes, mostTraced));
  expect([traced, estimated].map(({ details }) => details.supports)).toEqual([
    'traced',
    'estimated',
  ]);
  for (const phase of ['precompute', 'online']) {
    const [exact, rough] = [traced, estimated].map(({ counts }) =>
      totalOperations(counts.get(phase)),
    );
    expect(Math.abs(rough / exact - 1)).toBeLessThanOrEqual(estimated.tolerance);
  }
});
