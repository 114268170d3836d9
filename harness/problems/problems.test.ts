import { expect, test } from 'vitest';
import { Run } from '../../algorithms/run.js';
import { row } from '../testing/rows.js';
import { readRing } from '../text/ring.js';
import { PROBLEMS } from './problems.js';
import { discrepancy } from './workload.js';

test.each(['2', '998244353', 'GF(4)'])(
  'over %s, one wrong coefficient of a composition shows',
  (text) => {
    const ring = readRing(text);
    const workload = PROBLEMS.composition.generate(ring, row({ problem: 'composition', d: 50 }));
    const [output, expected] = [workload.run(ring, new Run()), workload.expected()];
    expect(discrepancy(workload.found(output), expected)).toBeUndefined();
    for (let degree = 0; degree < 50; degree++) {
      const damaged = ring.copyOf(output);
      damaged.set(degree, 0, ring.add(output.get(degree, 0), ring.one));
      expect(discrepancy(workload.found(damaged), expected)).toContain('modulo the planted factor');
    }
  },
);

test('the compositions, and the instances over other rings, that stored rows name do not change', () => {
  const firstValue = (problem, ring) =>
    PROBLEMS[problem]
      .generate(readRing(ring), row({ d: problem === 'evaluation' ? 2 : 40 }))
      .expected()[0][1];
  expect([
    firstValue('composition', '998244353'),
    firstValue('evaluation', 'QQ'),
    firstValue('evaluation', 'GF(101^2)'),
  ]).toMatchInlineSnapshot(`
    [
      "72864879",
      "-45790163/4",
      "[1 32]",
    ]
  `);
});
