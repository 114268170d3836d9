// Where the online phase of amortized evaluation first takes fewer operations than Horner's rule.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: "Where amortized evaluation overtakes Horner's rule",
  algorithms: ['naive', 'amortized'],
  support: 'box',
  measure: 'count',
  timeout: 3600,
  memory: 4000,
  grids: [288, 320, 352].map((d) => ({ d, points: (d * d) / 2 })),
} satisfies Experiment;
