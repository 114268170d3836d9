import { checkExperiment } from './check-experiment.js';
import type { Experiment } from './experiment.js';
import { planStudy } from './plan.js';
import { type SweepOptions, type SweepResult, runStudy } from './sweep.js';

/**
 * Runs an experiment as `multipoint sweep` does, and gives its rows.
 * @example
 * const { rows } = await sweep({ algorithms: 'naive', d: 4, theta: 1, measure: 'count' });
 * rows[0].ops; // 448
 */
export async function sweep(experiment: Experiment, options?: SweepOptions): Promise<SweepResult> {
  return runStudy(await planStudy(checkExperiment(experiment, 'the experiment')), options);
}
