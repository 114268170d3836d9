// The exponents at sizes that no machine can run, from the cost models, with and without Strassen.
import type { Experiment } from '../harness/sweep/experiment.js';

const IN_ANY_VARIABLES: string[] = [
  'naive',
  'brent-kung',
  'brent-kung:strassen=on',
  'nz-deterministic',
  'nz-probabilistic',
  'nz-probabilistic:strassen=on',
  'amortized',
  'amortized-blocks',
];

export default {
  title: 'Modelled exponents up to d = 2^20',
  algorithms: [...IN_ANY_VARIABLES, 'amortized-horner'],
  // Random points of so large a field do not collide, so no extension is needed at any size.
  ring: 'GF(2^127-1)',
  d: '2^14..2^20x4',
  theta: [0.25, 0.5, 0.75, 1, 1.25],
  measure: 'model',
  grids: [{ n: 2, algorithms: IN_ANY_VARIABLES }, { n: [3, 4] }],
} satisfies Experiment;
