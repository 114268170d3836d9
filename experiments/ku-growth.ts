// The shape of the theorems of Kedlaya and Umans, from the models: almost linear bit costs.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'The growth of Kedlaya–Umans, modelled',
  measure: 'model',
  grids: [
    { algorithms: ['naive', 'kedlaya-umans'], n: 3, d: '2^10..2^16x4', theta: 1 },
    { algorithms: ['naive', 'ku-extension'], ring: 'GF(2^8)', n: 6, d: '8..64x2', theta: 1 },
    {
      problem: 'composition',
      algorithms: ['brent-kung', 'kedlaya-umans:multivariate=ku-multimodular'],
      d: '2^12..2^18x4',
    },
    {
      problem: 'composition',
      algorithms: ['brent-kung', 'kedlaya-umans:multivariate=ku-small-characteristic'],
      ring: 'GF(2^8)',
      d: '2^8..2^14x4',
    },
  ],
} satisfies Experiment;
