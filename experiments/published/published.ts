// The studies whose files are in results/, and the report that is made from them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../harness/package.js';
import { loadExperiment, ourExperiments } from '../../harness/sweep/load-experiment.js';
import { planStudy } from '../../harness/sweep/plan.js';
import type { Study } from '../../harness/sweep/study.js';

export const RESULTS: string = join(PACKAGE_ROOT, 'results');
export const REPORTS: string = join(PACKAGE_ROOT, 'reports');

/** Every experiment but that of `npm start`, which repeats some cells of the others. */
export function publishedNames(): string[] {
  return ourExperiments().filter((name) => name !== 'default-study');
}

export async function studyNamed(name: string): Promise<Study> {
  return planStudy(await loadExperiment(name), { name });
}

/** It leaves no file of an earlier report, and gives the path of the page. */
export async function rebuildReport(results: readonly string[], reports: string): Promise<string> {
  // Loaded only now, so that the charting libraries take no memory while a study is timed.
  const { writeReport } = await import('../../harness/report/report.js');
  rmSync(reports, { recursive: true, force: true });
  return writeReport(results, reports);
}
