// One instance over several rings. A transform costs more where the ring lacks the roots of unity.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'The effect of the ring',
  algorithms: ['naive', 'brent-kung', 'nz-probabilistic'],
  ring: ['GF(998244353)', 'GF(1000000007)', 'GF(65537)', 'GF(2^61-1)', 'GF(2^127-1)', 'GF(2^8)'],
  n: 2,
  d: 64,
  theta: 1,
} satisfies Experiment;
