// Modular composition through multivariate evaluation, beside Horner and Brent–Kung.
import type { Experiment } from '../harness/sweep/experiment.js';

const through = (method: string): string => `kedlaya-umans:multivariate=${method}`;

export default {
  title: 'Kedlaya–Umans composition',
  problem: 'composition',
  timeout: 40,
  grids: [
    {
      d: [256, 4096],
      algorithms: ['naive', 'brent-kung', 'kedlaya-umans', through('nz-probabilistic')],
    },
    {
      ring: 'GF(2^8)',
      d: [16, 64],
      algorithms: [
        'naive',
        'brent-kung',
        through('ku-extension'),
        through('ku-small-characteristic'),
      ],
    },
  ],
} satisfies Experiment;
