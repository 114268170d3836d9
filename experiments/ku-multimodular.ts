// The multimodular method at each depth, and at the largest sizes that take under a minute.
import type { Experiment } from '../harness/sweep/experiment.js';

const DEPTHS: string[] = [1, 2, 3].map((depth) => `ku-multimodular:depth=${depth}`);

export default {
  title: 'Kedlaya–Umans modulo 998244353',
  algorithms: ['naive', 'brent-kung', 'ku-multimodular'],
  timeout: 100,
  grids: [
    ...[
      [2, 32],
      [3, 8],
      [4, 4],
    ].map(([n, d]) => ({ n, d, points: 1000, algorithms: ['naive', 'brent-kung', ...DEPTHS] })),
    {
      n: 2,
      d: 128,
      theta: 1,
      algorithms: ['naive', 'brent-kung', 'nz-probabilistic', 'ku-multimodular'],
    },
    { n: 3, d: 32, theta: 1 },
    { n: 4, d: 8, theta: 1 },
    { n: 6, d: 3, theta: 1 },
  ],
} satisfies Experiment;
