// The exponents at sizes that no machine can run, from the cost models, with and without Strassen.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Modelled exponents up to d = 2^20',
  algorithms: [
    'naive',
    'brent-kung',
    'brent-kung:strassen=on',
    'nz-deterministic',
    'nz-probabilistic',
    'nz-probabilistic:strassen=on',
  ],
  // Random points of so large a field do not collide, so no extension is needed at any size.
  ring: 'GF(2^127-1)',
  d: '2^14..2^20x4',
  theta: [0.25, 0.5, 0.75, 1, 1.25],
  measure: 'model',
  grids: [
    { n: [2, 3, 4] },
    // These models take longer. At θ = 1/4 a tree has too few levels for its logarithms to settle.
    { n: 2, theta: [0.5, 0.75, 1, 1.25], algorithms: 'amortized-blocks' },
    { n: 2, theta: [0.5, 0.75, 1], d: '2^11..2^14x2', algorithms: 'amortized' },
    {
      n: 3,
      theta: [0.5, 0.75, 1],
      d: '2^10..2^16x4',
      algorithms: ['amortized-blocks', 'amortized-horner'],
    },
    { n: 4, theta: [0.5, 0.75, 1], d: '2^8..2^14x4', algorithms: 'amortized-horner' },
  ],
} satisfies Experiment;
