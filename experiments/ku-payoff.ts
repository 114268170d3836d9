// From how many points the tables of Kedlaya and Umans pay for themselves.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'When the tables pay off',
  algorithms: ['naive', 'brent-kung', 'ku-multimodular'],
  n: 2,
  timeout: 120,
  grids: [
    {
      ring: 'GF(251)',
      d: 32,
      points: ['2^7', '2^10', '2^13', '2^16'],
      algorithms: ['naive', 'brent-kung', 'ku-exhaustive', 'ku-multimodular'],
    },
    { d: 128, points: '2^23', algorithms: ['naive', 'ku-multimodular'] },
  ],
} satisfies Experiment;
