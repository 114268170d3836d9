// The two phases of amortized evaluation beside Horner's rule, at about one point a coefficient.
import type { Experiment, ExperimentGrid } from '../harness/sweep/experiment.js';

const BESIDE_HORNER: readonly string[] = ['naive', 'amortized', 'amortized:basis=central'];

function bivariate(degrees: number[], rest: ExperimentGrid = {}): ExperimentGrid[] {
  return degrees.map((d) => ({ d, points: Math.round((d * d) / 2), ...rest }));
}

export default {
  title: 'Amortized evaluation',
  algorithms: BESIDE_HORNER,
  measure: 'count',
  timeout: 1800,
  grids: [
    ...bivariate([32, 64], {
      measure: ['count', 'time'],
      algorithms: [...BESIDE_HORNER, 'brent-kung'],
    }),
    ...bivariate([128]),
    ...bivariate([32, 64, 128], { support: 'box' }),
    ...bivariate([16, 20, 23], { algorithms: 'amortized' }),
    ...bivariate([16, 20, 23, 32, 64, 128], { algorithms: 'amortized:kernel=iterative' }),
    ...bivariate([32, 64], {
      algorithms: ['amortized:reduction=plain', 'amortized:product=sparse'],
    }),
    ...bivariate([128], { algorithms: 'amortized:reduction=plain' }),
    { n: 3, d: 16, points: 969 },
    { n: 3, d: 24, points: 2925 },
    ...bivariate([256]),
    ...bivariate([176, 256], { support: 'box' }),
    { n: 3, d: 32, points: 6545 },
  ],
} satisfies Experiment;
