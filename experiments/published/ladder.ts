// The degrees on which a slope is fitted.
import type { ExperimentGrid } from '../../harness/sweep/experiment.js';

/** 2, 3, 4, 6, 8, 12 and so on, so that the series of a study share their instances. */
const RUNGS: readonly number[] = Array.from(
  { length: 28 },
  (_, i) => (2 + (i % 2)) * 2 ** (i >> 1),
);

/** From a quarter of `top`, or just below, up to `top`. */
export function ladder(top: number): number[] {
  const first = RUNGS.findLastIndex((d) => 4 * d <= top);
  return [...RUNGS.slice(first).filter((d) => d < 0.9 * top), top];
}

/** Counts on a ladder for each θ. A top is a degree at which a run takes a few seconds. */
export function countedSlopes(
  algorithms: readonly string[],
  tops: Readonly<Record<number, number>>,
): ExperimentGrid[] {
  return Object.entries(tops).map(([theta, top]) => ({
    algorithms,
    theta: Number(theta),
    d: ladder(top),
    measure: 'count',
  }));
}
