// What `npm start` runs, in about two minutes.
import type { Grid } from '../harness/sweep/study.js';

const algorithms: string[] = ['naive', 'brent-kung', 'nz-deterministic', 'nz-probabilistic'];
const upToOne: Grid['sizes'] = { theta: [0.25, 0.5, 0.75, 1] };
const beyondOne: Grid['sizes'] = { theta: [1.25] };

export const DEFAULT_STUDY: readonly Grid[] = [
  { algorithms, n: [2], d: [32, 64, 128], sizes: upToOne },
  { algorithms, n: [2], d: [32, 64], sizes: beyondOne },
  { algorithms, n: [3], d: [12, 48], sizes: upToOne },
  { algorithms, n: [3], d: [12], sizes: beyondOne },
];
