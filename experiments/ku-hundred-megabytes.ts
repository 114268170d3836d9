// The input of about 100 MB at which section 8 guesses that Algorithm 3.3 might pay off. One point
// shows the cost of the tables, and 2^50 that of a point.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'Kedlaya–Umans on 100 MB, modelled',
  algorithms: ['naive', 'ku-multimodular:depth=1', 'ku-multimodular:depth=4'],
  ring: 'GF(2^64-59)',
  n: 8,
  d: 7,
  support: 'box',
  points: [1, '2^50'],
  measure: 'model',
} satisfies Experiment;
