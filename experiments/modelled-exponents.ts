// The exponents at sizes that no machine can run, from the cost models, with and without Strassen.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Modelled exponents up to d = 2^20',
  algorithms: [
    'naive',
    'brent-kung:strassen=on',
    'nz-probabilistic',
    'nz-probabilistic:strassen=on',
  ],
  // Random points of so large a field do not collide, so no extension is needed at any size.
  ring: 'GF(2^127-1)',
  n: 2,
  d: '2^4..2^20x4',
  theta: [0.25, 0.5, 0.75, 1],
  measure: 'model',
} satisfies Experiment;
