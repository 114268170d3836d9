// The counts of the strategies on the workloads that tell them apart.
import { expect, test } from 'vitest';
import { totalOperations } from '../../algorithms/arithmetic/counter.js';
import { Run } from '../../algorithms/run.js';
import { countParts } from '../measure/counting.js';
import { PROBLEMS } from '../problems/problems.js';
import { discrepancy } from '../problems/workload.js';
import { row } from '../testing/rows.js';
import { readRing } from '../text/ring.js';

const ring = readRing('998244353');

function measure(variant, family, d) {
  const [algorithm, parameters = ''] = variant.split(':');
  const workload = PROBLEMS.panoramic.generate(ring, row({ algorithm, parameters, family, d }));
  let run;
  const [output, counts] = countParts((counter, observer) =>
    workload.run(ring.counting(counter), (run = new Run({ observer }))),
  );
  expect(discrepancy(workload.found(output), workload.expected())).toBeUndefined();
  const [total, , , ...steps] = [...counts.values()].map(totalOperations);
  expect(steps.reduce((a, b) => a + b)).toBe(total);
  return { ops: total, ...run.details };
}

test.each([
  ['naive-panoramic', [2.9, 2.9, 2.9]],
  ['dynamic', [2.9, 2.9, 2.0]],
  ['dynamic:first=nonzero', [2.0, 2.0, 2.9]],
  ['dynamic-continuation', [2.0, 3.0, 2.0]],
  ['directed', [2.0, 2.0, 2.0]],
])('%s grows as d to the %j', (variant, rates) => {
  ['root-index', 'late-split', 'mirror'].forEach((family, i) => {
    const rate = Math.log2(measure(variant, family, 128).ops / measure(variant, family, 64).ops);
    expect(Math.abs(rate - rates[i]), family).toBeLessThan(0.3);
  });
});

test('on late-split at d = 256, directed takes a twentieth of the others or less', () => {
  const directed = measure('directed', 'late-split', 256).ops;
  for (const other of ['naive-panoramic', 'dynamic', 'dynamic-continuation']) {
    expect(measure(other, 'late-split', 256).ops).toBeGreaterThanOrEqual(20 * directed);
  }
});

test('on the dense workload a directed step grows no faster than d^1.4', () => {
  const [small, large] = [1024, 4096].map((d) => {
    const { ops, steps, tests, sums, products, splits, depth } = measure('directed', 'dense', d);
    expect(4 * tests).toBe(tests + sums + products);
    expect(splits).toBeGreaterThanOrEqual(Math.log2(d));
    expect(depth).toBeLessThanOrEqual(Math.log2(d));
    return ops / steps;
  });
  expect(large / small).toBeLessThanOrEqual(4 ** 1.4);
});

test('acceleration groups the levels by δ, and saves operations on a tall tower', () => {
  expect(
    [2, 5, 9, 99].map((delta) => measure(`directed-accelerated:delta=${delta}`, 'tall', 64).groups),
  ).toEqual([6, 3, 2, 1]);
  expect(measure('directed-accelerated', 'tall', 256).ops).toBeLessThan(
    measure('directed', 'tall', 256).ops,
  );
});

test('the workloads that stored rows name do not change', () => {
  const firstValue = (family) =>
    PROBLEMS.panoramic.generate(ring, row({ family, d: 8 })).expected()[1][1];
  expect(PROBLEMS.panoramic.families.map(firstValue).join(' ')).toMatchInlineSnapshot(
    `"[8] [6239918] [8] [832217446] [607560636]"`,
  );
});
