// Directed evaluation with and without acceleration, over towers of levels of degree 2.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Accelerated towers',
  problem: 'panoramic',
  family: 'tall',
  timeout: 120,
  grids: [
    { algorithms: ['directed', 'directed-accelerated'], d: '8..2048x2' },
    { algorithms: ['directed', 'directed-accelerated'], d: 4096, measure: 'count' },
  ],
} satisfies Experiment;
