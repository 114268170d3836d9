// What `npm start` runs, in about two minutes.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Horner, Brent–Kung and Nüsken–Ziegler',
  algorithms: ['naive', 'brent-kung', 'nz-deterministic', 'nz-probabilistic'],
  theta: [0.25, 0.5, 0.75, 1],
  grids: [
    { n: 2, d: [32, 64, 128] },
    { n: 2, d: [32, 64], theta: 1.25 },
    { n: 3, d: [12, 48] },
    { n: 3, d: 12, theta: 1.25 },
  ],
} satisfies Experiment;
