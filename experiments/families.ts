// Where first coordinates coincide, Nüsken–Ziegler must change its coordinates.
import type { Experiment } from '../harness/sweep/experiment.js';

export default {
  title: 'The effect of the points',
  algorithms: ['brent-kung', 'nz-deterministic', 'nz-probabilistic'],
  family: ['random', 'grid', 'collinear', 'curve', 'repeated', 'shared-x'],
  n: 2,
  d: 128,
  theta: 1,
} satisfies Experiment;
