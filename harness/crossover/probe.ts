// Measures A and B at one size, unless the result file has them already.
import { median } from 'simple-statistics';
import type { Measurement, Outcome, Task, Timing } from '../measure/cell.js';
import type { Laboratory } from '../measure/laboratory.js';
import { describeCell, keyOf, totalOf } from '../results/cells.js';
import { currentMachineName } from '../results/machine.js';
import type { Results } from '../results/result-file.js';
import { type Row, rowsOf } from '../results/row.js';
import { variantLabel } from '../text/variants.js';
import { type Comparison, compare, ratioOf } from './comparison.js';
import { type Question, cellsAt } from './question.js';
import type { Hole } from './search.js';

export interface Bench {
  readonly laboratory: Laboratory;
  readonly results: Results;
  /** Whether two counts may run at once. */
  readonly isParallel: boolean;
}

export async function probe(
  question: Question,
  size: number,
  bench: Bench,
): Promise<Comparison | Hole> {
  const { measure, polynomials } = question;
  const source = measure === 'model' ? 'model' : 'measured';
  const time = measure === 'time';
  const tasks = cellsAt(question, size).map((cell): Task => ({ cell, source, count: true, time }));
  const keys = tasks.map(({ cell }) => keyOf(cell, source));
  const rowsFor = (outcomes: readonly Outcome[]): Row[][] =>
    outcomes.map((outcome, side) => rowsOf(tasks[side], outcome, currentMachineName()));

  let cells = keys.flatMap((key) =>
    bench.results.cells.has(key) ? [bench.results.cells.get(key) as Row[]] : [],
  );
  const lacksTime = ([total]: readonly Row[]): boolean => total.status === 'ok' && !total.samples;
  if (cells.length < 2 || (time && cells.some(lacksTime))) {
    const judge = (outcomes: readonly Outcome[]): Comparison =>
      compare(size, rowsFor(outcomes), 'time', polynomials);
    cells = rowsFor(time ? await timed(tasks, bench, judge) : await counted(tasks, bench));
    keys.forEach(
      (key, side) => bench.results.cells.has(key) || bench.results.add(key, cells[side]),
    );
  }

  const failed = cells.map((rows) => totalOf(rows) as Row).filter(({ status }) => status !== 'ok');
  const fault = failed.find(({ status }) => status === 'wrong' || status === 'error');
  if (fault) throw new Error(`${fault.status}: ${describeCell(fault, source)}: ${fault.reason}`);
  if (failed.length === 0) return compare(size, cells, measure, polynomials);
  const limited = failed.find(({ status }) => status !== 'skipped');
  const row = limited ?? failed[0];
  return { size, reason: `${variantLabel(row)}: ${row.reason}`, isLimit: limited !== undefined };
}

async function counted(
  [a, b]: readonly Task[],
  { laboratory, isParallel }: Bench,
): Promise<Outcome[]> {
  if (isParallel) return Promise.all([laboratory.count(a), laboratory.count(b)]);
  return [await laboratory.count(a), await laboratory.count(b)];
}

/**
 * An interval covers the noise within a process, but two processes of one program also differ, in
 * their compiled code and their memory. So a lead must stand again in fresh ones.
 */
async function timed(
  tasks: readonly Task[],
  { laboratory }: Bench,
  judge: (outcomes: readonly Outcome[]) => Comparison,
): Promise<Outcome[]> {
  const repeats: Measurement[][] = [];
  for (;;) {
    const outcomes: Outcome[] = [];
    await laboratory.time(tasks, (side, outcome) => (outcomes[side] = outcome));
    if (!outcomes.every((outcome) => outcome.status === 'ok')) return outcomes;
    repeats.push(outcomes);
    const pooled = tasks.map((_, side) => pool(repeats.map((pair) => pair[side])));
    if (repeats.length >= repeatsFor(judge(pooled))) return pooled;
  }
}

/** The closer the lead, the more. Runs of microseconds feel the compiler most. */
function repeatsFor(comparison: Comparison): number {
  const { winner, a, b } = comparison;
  const lead = Math.max(ratioOf(comparison), 1 / ratioOf(comparison));
  if (winner === 'tie') return 1;
  if (lead < 1.5) return 3;
  return winner === 'a' || (lead > 3 && Math.min(a.value, b.value) > 5) ? 1 : 2;
}

/** The median of the medians, and an interval that holds those of all the processes. */
function pool(repeats: readonly Measurement[]): Measurement {
  const parts = repeats[0].parts.map((figures) => {
    const timings = repeats.flatMap(
      (repeat) => repeat.parts.find(({ part }) => part === figures.part)?.timing ?? [],
    );
    if (timings.length === 0) return figures;
    const ends = timings.flatMap((timing) => timing.interval ?? NaN);
    const timing: Timing = {
      median: median(timings.map((one) => one.median)),
      interval: ends.includes(NaN) ? undefined : [Math.min(...ends), Math.max(...ends)],
      samples: timings.reduce((sum, { samples }) => sum + samples, 0),
    };
    return { ...figures, timing };
  });
  return { ...repeats[0], parts };
}
