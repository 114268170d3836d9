// A bound on the total degree, on each degree, and unequal bounds.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'The effect of the support',
  algorithms: ['naive', 'brent-kung', 'nz-probabilistic'],
  support: ['total', 'box', 'box:d:4d', 'box:4d:d', 'box:d:8'],
  n: 2,
  d: 128,
  theta: 1,
} satisfies Experiment;
