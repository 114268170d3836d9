import { packageVersion } from '../package.js';
import { alignColumns } from '../text/columns.js';
import { processorName, readTunings, tuningPath, writeTunings } from '../tuning/file.js';
import { measureThresholds } from '../tuning/measure.js';
import { THRESHOLDS } from '../tuning/thresholds.js';

export interface TuneOptions {
  readonly show?: boolean;
  readonly reset?: boolean;
}

export async function tune({ show, reset }: TuneOptions): Promise<void> {
  const [path, processor] = [tuningPath(), processorName()];
  // A file that cannot be read is refused before the work, and never replaced.
  const tunings = new Map(Object.entries(await readTunings(path)));
  if (reset) {
    if (tunings.delete(processor)) writeTunings(path, Object.fromEntries(tunings));
  } else if (!show) {
    console.error(`timing ${processor}; this takes a few seconds`);
    const entry = {
      measured: new Date().toISOString(),
      versions: { 'multipoint-lab': packageVersion(), node: process.versions.node },
      thresholds: measureThresholds(),
    };
    tunings.set(processor, entry);
    // Another machine may have written its entry meanwhile.
    writeTunings(path, { ...(await readTunings(path)), [processor]: entry });
  }

  const tuned = tunings.get(processor)?.thresholds;
  const rows = THRESHOLDS.map(({ key, default: shipped }) => [
    key,
    String(tuned?.[key] ?? shipped),
    shipped,
  ]);
  console.log(alignColumns([['threshold', 'in use', 'default'], ...rows]));
  console.error(`${path} has ${tuned ? 'the' : 'no'} thresholds of ${processor}`);
}
