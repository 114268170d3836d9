// Algorithm 7.2 on polynomials of a few kilobytes, which fit in memory only in two or three variables.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Kedlaya–Umans on a few kilobytes over GF(2^8)',
  algorithms: ['naive', 'ku-small-characteristic'],
  ring: 'GF(2^8)',
  measure: 'count',
  points: 256,
  timeout: 1800,
  grids: [
    { n: 2, d: 62 },
    { n: 3, d: 31 },
  ],
} satisfies Experiment;
