// The strategies on dense elements, timed, and directed evaluation up to a large degree.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Panoramic evaluation on dense elements',
  problem: 'panoramic',
  family: 'dense',
  grids: [
    { algorithms: ['naive-panoramic', 'dynamic', 'dynamic-continuation'], d: '128..1024x2' },
    { algorithms: 'directed', d: '128..16384x2' },
  ],
} satisfies Experiment;
