// `npm run bench [-- --out FILE --only TEXT]`: one operation at a time on one thread, beside NTL,
// FLINT and PARI/GP.
import { Command } from 'commander';
import { runProgram } from '../../harness/cli/exit.js';
import { InputError, quote } from '../../harness/errors.js';
import { writeText } from '../../harness/files.js';
import { currentMachine } from '../../harness/results/machine.js';
import { alignColumns } from '../../harness/text/columns.js';
import { CASES } from './peers/cases.js';
import { type Comparison, compare } from './peers/compare.js';
import { withDrivers } from './peers/drivers.js';

const FORMAT: number = 1;
const HEADINGS: string[] = ['work', 'ring', 'ms', 'our speed', '95% interval', 'target'];

function cellsOf(row: Comparison): string[] {
  const peers = row.peers.map(
    ({ name, ms, scaled }) => `${name} ${ms}${scaled ? ' (scaled)' : ''}`,
  );
  return [
    row.work,
    row.ring,
    [`ours ${row.ours_ms}`, ...peers].join(', '),
    `${row.speed}× ${row.peer}`,
    `${row.speed_low}–${row.speed_high}`,
    row.target === null ? '' : `${row.target}×: ${row.speed >= row.target ? 'met' : 'missed'}`,
  ];
}

await runProgram('npm run bench', async () => {
  const { out, only } = new Command('npm run bench --')
    .option('--out <file>', 'also write the rows as JSON')
    .option('--only <text>', 'take the rows whose work or ring contains this', '')
    .exitOverride()
    .parse()
    .opts<{ out?: string; only: string }>();
  const cases = CASES.filter(({ title, ring }) => `${title} ${ring}`.includes(only));
  if (cases.length === 0) throw new InputError(`--only: no row contains ${quote(only)}`);

  await withDrivers(async (drivers) => {
    const [machine, versions] = [
      currentMachine(),
      { Node: process.versions.node, ...drivers.versions },
    ];
    console.log(
      `${machine.cpu}; ${Object.entries(versions)
        .map((pair) => pair.join(' '))
        .join(', ')}`,
    );
    if (!drivers.has('PARI/GP')) console.log('gp was not found, so PARI/GP has no rows.');
    const rows: Comparison[] = [];
    for (const task of cases) {
      console.error(`timing ${task.title} over ${task.ring}`);
      rows.push(...(await compare(drivers, task)));
    }
    console.log(alignColumns([HEADINGS, ...rows.map(cellsOf)]));
    console.log('A scaled time is that of a sample of the points, multiplied up.');
    const record = { format_version: FORMAT, machine, versions, rows };
    if (out !== undefined) writeText(out, `${JSON.stringify(record, null, 2)}\n`);
  });
});
