// Where the amortized algorithms would pass Horner's rule and Brent–Kung, from the cost models.
import type { Experiment } from '../harness/sweep/experiment.js';

const AMORTIZED: string[] = [
  'naive',
  'brent-kung',
  'nz-probabilistic',
  'amortized',
  'amortized-blocks',
];

export default {
  title: 'Amortized evaluation past the machine, modelled',
  theta: 1,
  measure: 'model',
  grids: [
    { n: 2, d: '2^9..2^17x2', algorithms: AMORTIZED },
    { n: 3, d: '2^6..2^14x2', algorithms: [...AMORTIZED, 'amortized-horner'] },
  ],
} satisfies Experiment;
