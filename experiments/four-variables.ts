// Four variables: who wins where, and the exponents.
import type { Experiment } from '../harness/sweep/experiment.js';
import { countedSlopes } from './published/ladder.js';

const QUADRATIC: string[] = ['naive', 'brent-kung', 'brent-kung:strassen=on'];
const NZ_VARIANTS: string[] = ['nz-deterministic', 'nz-probabilistic:strassen=on'];

export default {
  title: 'Four variables',
  n: 4,
  algorithms: ['naive', 'brent-kung', 'nz-probabilistic'],
  theta: 1,
  timeout: 100,
  grids: [
    { d: [8, 16, 24], theta: [0.25, 0.5, 0.75, 1] },
    { d: 32, theta: [0.25, 0.5, 0.75] },
    { d: 64, theta: [0.25, 0.5] },
    { d: [6, 12] },
    { d: 16, algorithms: ['brent-kung:strassen=on', ...NZ_VARIANTS] },
    { d: 16, theta: 0.5, algorithms: 'amortized-horner' },

    ...countedSlopes([...QUADRATIC, 'nz-probabilistic', ...NZ_VARIANTS], {
      0.5: 80,
      0.75: 40,
      1: 24,
    }),
    ...countedSlopes(['amortized-horner'], { 0.5: 32 }),
  ],
} satisfies Experiment;
