// The two ways to fill a table: subproduct trees, and matrix products.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Filling a table of Kedlaya and Umans',
  algorithms: ['ku-exhaustive:table-leaf=0', 'ku-exhaustive:table-leaf=1024'],
  ring: 'GF(1009)',
  n: 2,
  d: [127, 511, 1000],
  points: 1,
} satisfies Experiment;
