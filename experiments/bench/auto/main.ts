// `npm run bench:auto`: how close `auto` comes to the best named algorithm, over a grid. With --fit
// it times another grid, and rewrites the weights by which `auto` chooses.
import { parseArgs } from 'node:util';
import { median } from 'simple-statistics';
import type { Ring } from '../../../algorithms/arithmetic/rings/ring.js';
import { runProgram } from '../../../harness/cli/exit.js';
import { writeText } from '../../../harness/files.js';
import { PACKAGE_ROOT } from '../../../harness/package.js';
import { currentMachine } from '../../../harness/results/machine.js';
import { alignColumns } from '../../../harness/text/columns.js';
import { readRing } from '../../../harness/text/ring.js';
import type { RaceOptions } from '../../../harness/tuning/race.js';
import { weightsModule } from './fit.js';
import { type GridCell, gridFor, labelOf } from './grid.js';
import { type Timings, bestOf, timeCell } from './timings.js';

const TARGET: number = 1.2;
const WEIGHTS_FILE: string = 'algorithms/evaluation/auto/weights.ts';
const RACE: RaceOptions = { rounds: 6, turnMs: 0.5, dropAt: 2 };
/** A cell that seems to miss the target is timed anew with more rounds, and that timing stands. */
const LONG_RACE: RaceOptions = { rounds: 30, turnMs: 1, dropAt: 4 };
/** Cells of up to this many points run once beforehand, so that the engine has optimised the code. */
const WARM_UP_POINTS: number = 64;

/** By the milliseconds of the best algorithm. */
const BANDS: readonly (readonly [title: string, from: number, to: number])[] = [
  ['under 0.02 ms', 0, 0.02],
  ['0.02 to 1 ms', 0.02, 1],
  ['1 ms or more', 1, Infinity],
];

const rings: Map<string, Ring<unknown>> = new Map();

function ringOf({ ring }: GridCell): Ring<unknown> {
  if (!rings.has(ring)) rings.set(ring, readRing(ring));
  return rings.get(ring) as Ring<unknown>;
}

function timeGrid(cells: readonly GridCell[], withAuto: boolean): Timings[] {
  for (const cell of cells.filter(({ points, d }) => points <= WARM_UP_POINTS && d <= 16))
    timeCell(ringOf(cell), cell, withAuto, { ...RACE, rounds: 2 });
  return cells.map((cell) => timeCell(ringOf(cell), cell, withAuto, RACE));
}

function ratioOf(timings: Timings): number {
  return timings.times.auto / bestOf(timings)[1];
}

function summary(title: string, group: readonly Timings[]): string[] {
  const ratios = group.map(ratioOf);
  const within = ratios.filter((ratio) => ratio <= TARGET).length;
  const figures = [median(ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
  return [title, String(ratios.length), String(within), ...figures];
}

function judge(): void {
  const all = timeGrid(gridFor('judge'), true).map((timings) =>
    ratioOf(timings) > TARGET
      ? timeCell(ringOf(timings.cell), timings.cell, true, LONG_RACE)
      : timings,
  );
  const misses = all
    .filter((timings) => ratioOf(timings) > TARGET)
    .sort((a, b) => ratioOf(b) - ratioOf(a))
    .map((timings) => {
      const [name, time] = bestOf(timings);
      const ratio = ratioOf(timings).toFixed(2);
      return [labelOf(timings.cell), name, time.toPrecision(3), timings.chose, ratio];
    });
  console.log(`${currentMachine().cpu}; the time of auto over that of the best named algorithm\n`);
  if (misses.length > 0)
    console.log(`${alignColumns([['missed', 'best', 'ms', 'chosen', 'ratio'], ...misses])}\n`);
  console.log(
    alignColumns([
      ['', 'cells', `within ${TARGET}`, 'median', 'worst'],
      ...[...rings.keys()].map((ring) =>
        summary(
          ring,
          all.filter(({ cell }) => cell.ring === ring),
        ),
      ),
      ...BANDS.map(([title, from, to]) =>
        summary(
          title,
          all.filter((timings) => bestOf(timings)[1] >= from && bestOf(timings)[1] < to),
        ),
      ),
      summary('all', all),
    ]),
  );
}

await runProgram('npm run bench:auto', async () => {
  const { values } = parseArgs({ options: { fit: { type: 'boolean' } } });
  if (!values.fit) return judge();
  writeText(`${PACKAGE_ROOT}/${WEIGHTS_FILE}`, weightsModule(timeGrid(gridFor('fit'), false)));
  console.log(`wrote ${WEIGHTS_FILE}; npm run bench:auto judges it`);
});
