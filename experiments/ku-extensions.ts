// The two methods for extension rings. Algorithm 7.2 gets as many points as F has degree, which suits
// it best, or 1024 where that would take minutes.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Kedlaya–Umans over extension rings',
  algorithms: ['naive', 'brent-kung', 'ku-small-characteristic'],
  ring: 'GF(2^8)',
  timeout: 50,
  grids: [
    { n: 2, d: 8, points: 128 },
    { n: 3, d: 4, points: 1024 },
    { n: 4, d: 2, points: 1024 },
    { n: 5, d: 2, points: 1024 },
    { ring: 'GF(3^3)', n: 2, d: 8, points: 256 },
    {
      ring: 'Z/1000[z]/(z^2+1)',
      n: 2,
      d: 32,
      points: 1024,
      algorithms: ['naive', 'brent-kung', 'ku-extension'],
    },
  ],
} satisfies Experiment;
