// Where Nüsken–Ziegler and the amortized algorithms would pass Horner's rule, from the cost models.
import type { Experiment } from '../harness/sweep/experiment.js';

const CLASSICAL: string[] = ['naive', 'brent-kung', 'nz-probabilistic'];

export default {
  title: 'Crossovers past the machine, modelled',
  theta: 1,
  measure: 'model',
  grids: [
    { n: 2, d: '2^8..2^15x2', algorithms: [...CLASSICAL, 'amortized', 'amortized-blocks'] },
    { n: 3, d: '2^6..2^10x2', algorithms: 'amortized' },
    { n: 3, d: '2^6..2^14x2', algorithms: [...CLASSICAL, 'amortized-blocks', 'amortized-horner'] },
    { n: 4, d: '2^4..2^12x2', algorithms: [...CLASSICAL, 'amortized-horner'] },
  ],
} satisfies Experiment;
