// How the counts of the panoramic strategies grow on the workloads.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Growth of the panoramic strategies',
  problem: 'panoramic',
  measure: 'count',
  grids: [
    {
      algorithms: [
        'naive-panoramic',
        'dynamic',
        'dynamic:first=nonzero',
        'dynamic-continuation',
        'directed',
      ],
      family: ['root-index', 'late-split', 'mirror'],
      d: [32, 64, 128, 256],
    },
    { algorithms: 'directed', family: 'dense', d: [256, 1024, 4096] },
  ],
} satisfies Experiment;
