// Algorithm 7.2 in the most variables that fit in memory.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Kedlaya–Umans in seven variables over GF(2^8)',
  algorithms: ['naive', 'brent-kung', 'ku-small-characteristic'],
  ring: 'GF(2^8)',
  n: 7,
  d: 1,
  points: 1024,
  timeout: 100,
} satisfies Experiment;
