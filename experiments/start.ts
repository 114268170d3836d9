// `npm start`: runs the default study into a new folder under runs/, and reports on it.
import { join, resolve } from 'node:path';
import { comparableTotals } from '../harness/analysis/groups.js';
import { WINNERS_LEGEND, winnersTable } from '../harness/analysis/winners.js';
import { runProgram } from '../harness/cli/exit.js';
import { sweepAloud } from '../harness/cli/sweep.js';
import { planStudy } from '../harness/sweep/plan.js';
import { alignColumns } from '../harness/text/columns.js';
import defaultStudy from './default-study.js';

await runProgram('npm start', async () => {
  const folder = join('runs', new Date().toISOString().slice(0, 19).replaceAll(':', '-'));
  const csv = join(folder, 'default-study.csv');
  const rows = await sweepAloud(await planStudy(defaultStudy), {
    out: csv,
    command: ['npm', 'start'],
  });

  for (const [setting, totals] of comparableTotals(rows)) {
    const tables = (['ops', 'time_ms'] as const).flatMap(
      (cost) => winnersTable(totals, cost) ?? [],
    );
    console.log(`\n${setting}\n${alignColumns(tables)}`);
  }
  // Loaded only now, so that the charting libraries take no memory or time during the sweep.
  const { writeReport } = await import('../harness/report/report.js');
  console.log(
    `\n${WINNERS_LEGEND}\n\nResults: ${resolve(csv)}\nOpen:    ${resolve(await writeReport([csv], folder))}`,
  );
});
