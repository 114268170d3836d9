// Two variables: who wins where, the crossover, and the exponents.
import type { Experiment } from '../harness/sweep/experiment.js';
import { countedSlopes, ladder } from './published/ladder.js';

const QUADRATIC: string[] = ['naive', 'brent-kung', 'brent-kung:strassen=on'];
const NZ_VARIANTS: string[] = ['nz-deterministic', 'nz-probabilistic:strassen=on'];

export default {
  title: 'Two variables',
  n: 2,
  algorithms: ['naive', 'brent-kung', 'nz-probabilistic'],
  theta: 1,
  timeout: 100,
  grids: [
    { d: '32..256x2', theta: [0.25, 0.5, 0.75, 1] },
    { d: 512, theta: [0.25, 0.5, 0.75] },
    { d: 1024, theta: [0.25, 0.5] },
    { d: '32..128x2', theta: 1.25 },
    // Around the crossover, on both sides of each step of the transforms' lengths.
    { d: [16, 24, 48, 56, 65, 72, 80, 88, 96, 104, 112, 120, 129, 144, 160, 192] },
    { d: 512 },
    { d: [384, 1024], algorithms: 'nz-probabilistic' },
    { d: [64, 96, 128, 192, 256, 384, 512], algorithms: NZ_VARIANTS },
    { d: ladder(352), algorithms: 'brent-kung:strassen=on' },
    { d: 1024, theta: 0.5, algorithms: NZ_VARIANTS },
    { d: 48, algorithms: ['amortized', 'amortized-blocks'] },
    { d: 64, theta: [0.5, 0.75], algorithms: ['amortized', 'amortized-blocks'] },

    ...countedSlopes(QUADRATIC, { 0.5: 3072, 0.75: 896, 1.25: 192 }),
    ...countedSlopes(['nz-probabilistic', ...NZ_VARIANTS], {
      0.5: 4096,
      0.75: 2048,
      1: 768,
      1.25: 256,
    }),
    // Up to d = 32 a block is a leaf, which is Horner's rule.
    ...countedSlopes(['amortized-blocks'], { 0.5: 256, 0.75: 192 }),
    { algorithms: 'amortized-blocks', d: [36, 48, 64, 96, 144], measure: 'count' },
    ...countedSlopes(['amortized'], { 0.5: 256, 0.75: 128, 1: 96 }),
  ],
} satisfies Experiment;
