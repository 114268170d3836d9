// Three variables: who wins where, the crossover, and the exponents.
import type { Experiment } from '../harness/sweep/experiment.js';
import { countedSlopes } from './published/ladder.js';

const QUADRATIC: string[] = ['naive', 'brent-kung', 'brent-kung:strassen=on'];
const NZ_VARIANTS: string[] = ['nz-deterministic', 'nz-probabilistic:strassen=on'];

export default {
  title: 'Three variables',
  n: 3,
  algorithms: ['naive', 'brent-kung', 'nz-probabilistic'],
  theta: 1,
  timeout: 100,
  grids: [
    { d: [16, 32], theta: [0.25, 0.5, 0.75, 1, 1.25] },
    { d: 64, theta: [0.25, 0.5, 0.75, 1] },
    { d: 128, theta: [0.25, 0.5] },
    // Around the crossover, on both sides of each step of the transforms' lengths.
    { d: [12, 24, 28, 31, 33, 36, 40, 44, 48] },
    { d: 72, algorithms: 'nz-probabilistic' },
    { d: 48, algorithms: ['brent-kung:strassen=on', ...NZ_VARIANTS] },
    { d: 24, theta: 0.5, algorithms: ['amortized-blocks', 'amortized-horner'] },
    { d: 24, theta: 0.75, algorithms: 'amortized-horner' },

    ...countedSlopes(QUADRATIC, { 0.5: 256, 0.75: 128, 1: 64, 1.25: 40 }),
    ...countedSlopes(['nz-probabilistic', ...NZ_VARIANTS], {
      0.5: 320,
      0.75: 192,
      1: 72,
      1.25: 40,
    }),
    // Below these degrees a block is a leaf, which is Horner's rule.
    ...countedSlopes(['amortized-blocks'], { 0.5: 64 }),
    ...countedSlopes(['amortized-horner'], { 0.5: 64, 0.75: 48 }),
  ],
} satisfies Experiment;
