import { constants } from 'node:os';
import { counted } from '../errors.js';
import type { Cell, Method, Sample } from '../measure/cell.js';
import { measureInChild } from '../measure/isolate.js';
import { currentMetadata } from '../results/metadata.js';
import { ResultFile } from '../results/result-file.js';
import { type Row, rowsOf } from '../results/row.js';
import { Progress, describeCell } from './progress.js';

export interface SweepResult {
  readonly rows: readonly Row[];
  /** 1 if a cell was wrong or failed, and that of the signal if one stopped the sweep. */
  readonly exitCode: number;
}

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM'];

/** Measures the cells one after another, into the CSV at `out`. */
export async function sweep(
  cells: readonly Cell[],
  method: Method,
  out: string,
  command: readonly string[],
): Promise<SweepResult> {
  const limits = { timeout_s: method.timeoutSeconds, memory_mb: method.memoryMb };
  const file = new ResultFile(out, { ...currentMetadata(command), limits });
  if (file.backup) console.error(`the earlier ${out} is kept as ${file.backup}`);

  const rows: Row[] = [];
  const progress = new Progress(cells.length);
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    let [instance, sample]: [string?, Sample?] = [];
    for (const cell of cells) {
      progress.begin(cell);
      const name = JSON.stringify({ ...cell, algorithm: '', parameters: '' });
      if (name !== instance) [instance, sample] = [name, undefined];
      const outcome = await measureInChild({ cell, method, sample }, interruption.signal);
      sample ??= outcome.sample;
      interruption.signal.throwIfAborted();
      rows.push(...rowsOf(cell, outcome));
      file.append(rowsOf(cell, outcome));
      progress.end(cell, outcome);
    }
    file.finish();
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
  } finally {
    progress.stop();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }

  const hasFailed = reportTotals(
    rows.filter((row) => row.phase === 'total'),
    out,
  );
  const signal = interruption.signal.reason as NodeJS.Signals | undefined;
  if (signal) console.error(`stopped by ${signal} before the last cell`);
  return { rows, exitCode: signal ? 128 + constants.signals[signal] : Number(hasFailed) };
}

/** Says what became of the cells, and whether one was wrong or failed. */
function reportTotals(totals: readonly Row[], out: string): boolean {
  const failed = totals.filter(({ status }) => status === 'wrong' || status === 'error');
  for (const row of failed) console.error(`${row.status}: ${describeCell(row)}: ${row.reason}`);
  const tallies = [...new Set(totals.map((row) => row.status))].map(
    (status) => `, ${totals.filter((row) => row.status === status).length} ${status}`,
  );
  console.error(`${out}: ${counted(totals.length, 'cell')}${tallies.join('')}`);
  return failed.length > 0;
}
