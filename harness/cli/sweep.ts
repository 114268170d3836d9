import type { Command } from 'commander';
import { split } from 'shlex';
import { machineNote } from '../analysis/machines.js';
import { InputError, counted, quote } from '../errors.js';
import { describeCell } from '../results/cells.js';
import type { Row } from '../results/row.js';
import { loadExperiment } from '../sweep/load-experiment.js';
import { planStudy } from '../sweep/plan.js';
import { submit } from '../sweep/slurm.js';
import { type Study, tasksOf } from '../sweep/study.js';
import { type SweepOptions, runStudy } from '../sweep/sweep.js';
import { demandThresholds } from '../tuning/use.js';
import { type StudyFlags, commandWords, givenFields, untilInterrupted } from './sweep-flags.js';

export async function runSweep(name: string | undefined, command: Command): Promise<void> {
  const flags = command.opts<StudyFlags & { out: string }>();
  const experiment = name === undefined ? {} : await loadExperiment(name);
  const study = await planStudy(experiment, {
    name,
    flags: givenFields(command),
    note: console.error,
    thresholds: flags.tuned ? await demandThresholds() : {},
  });
  if (flags.slurm !== undefined) return submitShards(study, flags.slurm, flags);
  if (flags.sbatch) throw new InputError('--sbatch needs --slurm N');
  const { out, fresh, shard, jobs } = flags;
  await sweepAloud(study, { out, fresh, shard, jobs, command: commandWords() });
}

/** Shows the progress, says what became of the cells, and sets the exit status. */
export async function sweepAloud(study: Study, options: SweepOptions): Promise<readonly Row[]> {
  let rows: readonly Row[] = [];
  await untilInterrupted(async (signal) => {
    ({ rows } = await runStudy(study, { ...options, signal, progress: true }));
    const machines = machineNote(rows);
    if (machines) console.error(`${options.out} has ${machines}`);
    process.exitCode = Number(reportTotals(rows, options.out));
  });
  return rows;
}

/** Says what became of the cells, and whether one was wrong or failed. */
export function reportTotals(rows: readonly Row[], out: string | undefined): boolean {
  const totals = rows.filter((row) => row.phase === 'total');
  const failed = totals.filter(({ status }) => status === 'wrong' || status === 'error');
  for (const row of failed)
    console.error(`${row.status}: ${describeCell(row, row.source)}: ${row.reason}`);
  const verdicts = totals.map(({ status, source }) =>
    status === 'ok' && source === 'model' ? 'modelled' : status,
  );
  const tallies = [...new Set(verdicts)].map(
    (verdict) => `, ${verdicts.filter((other) => other === verdict).length} ${verdict}`,
  );
  console.error(`${out}: ${counted(totals.length, 'cell')}${tallies.join('')}`);
  return failed.length > 0;
}

function submitShards(
  study: Study,
  shards: number,
  { out, sbatch = [] }: StudyFlags & { out: string },
): void {
  if (out === '-') throw new InputError('--slurm needs a file for --out');
  const options = sbatch.flatMap((text) => {
    try {
      return split(text);
    } catch {
      throw new InputError(`--sbatch ${quote(text)}: it ends inside a quote, or after a backslash`);
    }
  });
  const given = process.argv.slice(process.argv.indexOf('sweep', 2) + 1);
  const words: string[] = [];
  for (let at = 0; at < given.length; at++) {
    if (/^--(slurm|sbatch|out)$/.test(given[at])) at++;
    else if (!/^--(slurm|sbatch|out)=/.test(given[at])) words.push(given[at]);
  }
  const isTimed = tasksOf(study.grids).some((task) => task.time);
  const { array, merge, folder } = submit({ words, out, shards, isTimed, options });
  console.error(
    `${counted(shards, 'shard')} run as job array ${array}, and job ${merge} merges them into ${out}`,
  );
  console.error(`their scripts, logs and rows are in ${folder}`);
  console.log(`${array} ${merge}`);
}
