import type { Experiment } from '../sweep/experiment.js';
import type { SweepOptions, SweepResult } from '../sweep/sweep.js';

/**
 * Runs an experiment as `multipoint sweep` does, and gives its rows. Its code is loaded on first use.
 * @example
 * const { rows } = await sweep({ algorithms: 'naive', d: 4, theta: 1, measure: 'count' });
 * rows[0].ops; // 448
 */
export async function sweep(experiment: Experiment, options?: SweepOptions): Promise<SweepResult> {
  return (await import('../sweep/run-experiment.js')).sweep(experiment, options);
}
