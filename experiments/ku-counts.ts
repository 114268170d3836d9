// Counts alone: the growth with log r, the largest runs of Algorithm 7.2, and models past what runs.
import type { Experiment, ExperimentGrid } from '../harness/sweep/experiment.js';

const SMALL: ExperimentGrid = { ring: 'GF(2^8)', algorithms: ['naive', 'ku-small-characteristic'] };

export default {
  title: 'Kedlaya–Umans in counts',
  measure: 'count',
  timeout: 1800,
  grids: [
    {
      ring: [8, 16, 32, 64, 128, 256, 512].map((bits) => `Z/2^${bits}`),
      algorithms: [1, 2, 3].map((depth) => `ku-multimodular:depth=${depth}`),
      n: 2,
      d: 8,
      points: 1000,
    },
    { ...SMALL, n: [6, 7], d: 2, points: 1024 },
    { ...SMALL, n: 8, d: 1, points: 1024 },
    { ...SMALL, n: [4, 5], d: 1, support: 'box', points: 1024 },
    // With more points than F has degree, the cost of a point is at its least.
    { ...SMALL, n: [4, 6], d: [1, 3, 7], support: 'box', points: '2^50', measure: 'model' },
    {
      algorithms: ['naive', 'brent-kung', 'nz-probabilistic', 'ku-multimodular:segments=auto'],
      n: [2, 3],
      d: '2^8..2^20x4',
      theta: 1,
      measure: 'model',
    },
    {
      problem: 'composition',
      algorithms: ['brent-kung', 'kedlaya-umans'],
      d: '2^8..2^20x16',
      measure: 'model',
    },
  ],
} satisfies Experiment;
