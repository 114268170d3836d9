// The cost of each algorithm by the paper's steps.
import { groupBy } from '../../analysis/groups.js';
import { type Result, highest, seriesOf, settingOf, stepsOf } from '../../analysis/series.js';
import { COSTS, having } from '../charts/costs.js';
import { shareOf, stepsChart } from '../charts/steps.js';
import { type Section, section, text } from '../document.js';
import type { Context } from './context.js';

const NOTE: string =
  'Each algorithm is shown on one series: at the θ nearest to 1, timed if possible, and reaching furthest. ' +
  'The CSV of a study has the steps of every cell. The median times of steps need not add up exactly.';

function preference(series: readonly Result[]): number {
  const { theta = 1, d, n, time_ms, label, algorithm } = series[series.length - 1];
  const merits = [
    label === algorithm,
    series.length > 1,
    theta === 1,
    time_ms !== undefined,
    n <= 2,
  ];
  return merits.reduce((score, merit) => 2 * score + Number(merit), 0) + d / (d + 1);
}

export function stepsSection({ results, palette, names }: Context): Section[] {
  const all = seriesOf(results).filter(
    (series) => stepsOf(series).length > 1 && series[0].algorithm !== 'auto',
  );
  const measured = all.filter(
    (series) =>
      series[0].source === 'measured' && COSTS.some((cost) => having(series, cost).length > 0),
  );
  const chosen = [
    ...groupBy(measured, ([{ problem, algorithm }]) => `${problem} ${algorithm}`).values(),
  ].map((own) => highest(own, preference) as Result[]);
  if (chosen.length === 0) return [];
  const identity = ([{ problem, label, n, theta, family, support }]: readonly Result[]): string =>
    JSON.stringify([problem, label, n, theta, family, support]);
  const charts = chosen.map((series) => {
    const models = all.filter(
      (other) => other[0].source === 'model' && identity(other) === identity(series),
    );
    const further =
      highest(models, (other) => other[0].d)?.filter(({ d }) => d > series[series.length - 1].d) ??
      [];
    const { problem, algorithm } = series[0];
    return stepsChart(
      series,
      further,
      palette,
      names.next('charts', 'steps', problem === 'composition' ? problem : '', algorithm),
    );
  });
  const rows = chosen.flatMap((series) => {
    const top = series[series.length - 1];
    const percent = (step: string, cost: 'ops' | 'time_ms'): number | undefined =>
      top[cost] ? Number((100 * shareOf(top, step, cost)).toFixed(1)) : undefined;
    return stepsOf([top]).map((step) => {
      const { ops, time_ms } = top.parts.get(step) ?? {};
      return [
        top.label,
        settingOf(top),
        top.d,
        top.points,
        step,
        ops,
        percent(step, 'ops'),
        time_ms,
        percent(step, 'time_ms'),
      ];
    });
  });
  return [
    section('The steps', [
      text(NOTE),
      ...charts,
      {
        kind: 'table',
        file: names.next('tables', 'steps'),
        title: 'The measured steps at the largest of these sizes',
        header: [
          'algorithm',
          'setting',
          'd',
          'N',
          'step',
          'operations',
          '% of operations',
          'time (ms)',
          '% of time',
        ],
        rows,
        isFolded: true,
      },
    ]),
  ];
}
