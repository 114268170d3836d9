// `npm run reproduce [-- NAME… --quick --fresh]`: runs the published studies, and reports on them.
// They run under runs/, where the same command resumes them, and replace results/ only at the end.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { runProgram } from '../../harness/cli/exit.js';
import { untilInterrupted } from '../../harness/cli/sweep-flags.js';
import { reportTotals } from '../../harness/cli/sweep.js';
import { InputError, quote } from '../../harness/errors.js';
import { DEFAULT_LIMITS } from '../../harness/measure/cell.js';
import { defaultJobs } from '../../harness/measure/laboratory.js';
import { PACKAGE_ROOT } from '../../harness/package.js';
import type { Study } from '../../harness/sweep/study.js';
import { type SweepOptions, runStudy } from '../../harness/sweep/sweep.js';
import { REPORTS, RESULTS, publishedNames, rebuildReport, studyNamed } from './published.js';
import { quickly } from './quick.js';

type Named = readonly [name: string, study: Study];

async function studiesOf(names: readonly string[], isQuick: boolean): Promise<Named[]> {
  const known = publishedNames();
  const studies: Named[] = [];
  for (const name of names.length > 0 ? new Set(names) : known) {
    if (!known.includes(name))
      throw new InputError(`${quote(name)} is no published study; they are ${known.join(', ')}`);
    const study = await studyNamed(name);
    studies.push([name, isQuick ? quickly(study) : study]);
  }
  return studies.filter(([, study]) => study.grids.length > 0);
}

/** The timed studies come first, one by one. The others then run side by side, since some are one long cell. */
async function runAll(
  studies: readonly Named[],
  optionsOf: (name: string) => SweepOptions,
): Promise<boolean> {
  let [started, isSound] = [0, true];
  const run = async ([name, study]: Named, rest: SweepOptions): Promise<void> => {
    const options = { ...optionsOf(name), ...rest };
    console.error(
      `study ${++started} of ${studies.length}, at ${Math.round(process.uptime())} s: ${name}`,
    );
    const { rows } = await runStudy(study, options);
    options.signal?.throwIfAborted();
    if (reportTotals(rows, options.out)) isSound = false;
  };
  const isTimed = ([, { grids }]: Named): boolean =>
    grids.some(({ measure }) => measure.includes('time'));
  for (const study of studies.filter(isTimed)) await run(study, { progress: true });

  const untimed = studies.filter((study) => !isTimed(study));
  const [queue, cores] = [untimed.values(), defaultJobs(DEFAULT_LIMITS)];
  const lanes = Math.min(cores, untimed.length);
  await Promise.all(
    Array.from({ length: lanes }, async () => {
      for (const study of queue) await run(study, { jobs: Math.floor(cores / lanes) });
    }),
  );
  return isSound;
}

await runProgram('npm run reproduce', async () => {
  const program = new Command('npm run reproduce --')
    .argument('[NAME...]', 'run only these studies')
    .option('--quick', 'run the least sizes, and leave results/ and reports/ as they are')
    .option('--fresh', 'measure again what an earlier run has finished')
    .exitOverride()
    .parse();
  const { quick = false, fresh } = program.opts<{ quick?: boolean; fresh?: boolean }>();
  const studies = await studiesOf(program.args, quick);
  if (studies.length === 0)
    throw new InputError('no cell of these studies is small enough for --quick');
  const folder = join(PACKAGE_ROOT, 'runs', quick ? 'quick' : 'reproduce');

  await untilInterrupted(async (signal) => {
    const isSound = await runAll(studies, (name) => ({
      out: join(folder, `${name}.csv`),
      command: ['npm', 'run', 'reproduce', '--', name, ...(quick ? ['--quick'] : [])],
      fresh,
      signal,
    }));
    if (!isSound)
      throw new Error(`a cell was wrong or failed, so nothing is published; see ${folder}`);
  });
  if (process.exitCode) return;

  if (quick) {
    const files = studies.map(([name]) => join(folder, `${name}.csv`));
    return console.log(await rebuildReport(files, join(folder, 'report')));
  }
  for (const file of studies.flatMap(([name]) => [`${name}.csv`, `${name}.meta.json`]))
    copyFileSync(join(folder, file), join(RESULTS, file));
  console.log(await rebuildReport([RESULTS], REPORTS));
});
