// Modular composition by Horner's rule, and by baby steps and giant steps.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Modular composition',
  problem: 'composition',
  grids: [
    { algorithms: 'naive', d: '64..8192x2' },
    { algorithms: ['brent-kung', 'brent-kung:strassen=on'], d: '64..2^16x2' },
    {
      algorithms: ['naive', 'brent-kung', 'brent-kung:strassen=on'],
      d: '2^16..2^22x4',
      measure: 'model',
    },
  ],
} satisfies Experiment;
