import { basename, join } from 'node:path';
import { comparableTotals } from '../analysis/groups.js';
import { writeText } from '../files.js';
import { readStored } from '../results/stored.js';
import { costCharts } from './cost-charts.js';
import { exponentChart } from './exponent-chart.js';
import { paperFigures } from './figures.js';
import { type Sweep, page } from './page.js';
import { renderSvg } from './render.js';

/** Writes the page and its charts from the CSV files alone, and gives the path of the page. */
export async function writeReport(paths: readonly string[], folder: string): Promise<string> {
  const sweeps: Sweep[] = [];
  let number = 0;
  for (const { name, rows, metadata } of await readStored(paths)) {
    const settings = [...comparableTotals(rows), ...comparableTotals(rows, 'model')].map(
      ([title, totals]) => {
        number++;
        const charts = [...costCharts(totals, title), ...exponentChart(totals, title)];
        return {
          title,
          rows: totals,
          charts: charts.map((chart) => ({ ...chart, file: `${number}-${chart.file}` })),
        };
      },
    );
    sweeps.push({
      name: basename(name),
      metadata,
      rows,
      settings,
    });
  }
  const figures = paperFigures();
  const charts = sweeps.flatMap((sweep) => sweep.settings).flatMap((setting) => setting.charts);
  for (const chart of [...charts, ...figures])
    writeText(join(folder, `${chart.file}.svg`), await renderSvg(chart));
  const index = join(folder, 'index.html');
  writeText(index, page(sweeps, figures));
  return index;
}
