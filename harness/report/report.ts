import { basename, join } from 'node:path';
import { comparableTotals } from '../analysis/groups.js';
import { readSource, writeText } from '../files.js';
import { readRows } from '../results/csv.js';
import { readMetadata } from '../results/metadata.js';
import { costCharts } from './cost-charts.js';
import { exponentChart } from './exponent-chart.js';
import { paperFigures } from './figures.js';
import { type Sweep, page } from './page.js';
import { renderSvg } from './render.js';

/** Writes the page and its charts from the CSV files alone, and gives the path of the page. */
export async function writeReport(paths: readonly string[], folder: string): Promise<string> {
  const sweeps: Sweep[] = [];
  let number = 0;
  for (const path of paths) {
    const source = await readSource(path);
    const rows = readRows(source);
    const settings = [...comparableTotals(rows)].map(([title, totals]) => {
      number++;
      const charts = [...costCharts(totals, title), ...exponentChart(totals, title)];
      return {
        title,
        rows: totals,
        charts: charts.map((chart) => ({ ...chart, file: `${number}-${chart.file}` })),
      };
    });
    sweeps.push({
      name: basename(source.name),
      metadata: await readMetadata(path),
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
