// The share of each of the paper's steps in the cost of one algorithm, as the degree grows.
import { type Result, settingOf, stepsOf } from '../../analysis/series.js';
import type { Cost } from '../../analysis/winners.js';
import { ringLabel, size } from '../../analysis/wording.js';
import type { Chart } from '../document.js';
import { costTitle, having } from './costs.js';
import type { Palette } from './palette.js';
import { GREY, chart, tooltip } from './style.js';

const MOST_SIZES: number = 4;

/** The least, the largest, and some evenly between. */
function spread(series: readonly Result[]): Result[] {
  const count = Math.min(MOST_SIZES, series.length);
  return Array.from(
    { length: count },
    (_, i) =>
      series[
        series.length -
          1 -
          Math.round(((count - 1 - i) * (series.length - 1)) / Math.max(1, count - 1))
      ],
  );
}

export function shareOf(result: Result, step: string, cost: Cost): number {
  return (result.parts.get(step)?.[cost] ?? 0) / Number(result[cost]);
}

/** Each series rises in d. The modelled one may be empty. */
export function stepsChart(
  measured: readonly Result[],
  modelled: readonly Result[],
  palette: Palette,
  file: string,
): Chart {
  const [first] = measured;
  const panels = (
    [
      [measured, 'ops'],
      [measured, 'time_ms'],
      [modelled, 'ops'],
    ] as const
  )
    .map(([series, cost]) => ({ cost, series: spread(having(series, cost)) }))
    .filter(({ series }) => series.length > 0);
  const steps = stepsOf(panels.flatMap(({ series }) => series));
  const colour = palette.colourOf(first.algorithm);
  const columns = panels.reduce((count, { series }) => count + series.length, 0);
  const hconcat = panels.map(({ cost, series }, at) => {
    const values = series.flatMap((result) =>
      steps.map((step) => {
        const share = shareOf(result, step, cost);
        return {
          step,
          d: size(result.d),
          share,
          percent: share > 0 && share < 0.005 ? '<1' : (100 * share).toFixed(0),
        };
      }),
    );
    const isHollow = series[0].source === 'model';
    return {
      title: isHollow ? 'modelled' : costTitle(series, cost).replace(' (ms)', ''),
      width: series.length * Math.min(45, 290 / columns),
      height: 15 * steps.length,
      data: { values },
      encoding: {
        x: {
          field: 'd',
          type: 'ordinal',
          sort: null,
          title: 'degree d',
          axis: { labelAngle: 0, labelFontSize: columns > 8 ? 8 : 10 },
        },
        y: {
          field: 'step',
          type: 'nominal',
          title: null,
          scale: { domain: steps },
          axis: { labels: at === 0, ticks: at === 0 },
        },
        tooltip: tooltip('step', 'd', 'percent'),
      },
      view: isHollow ? { stroke: GREY, strokeDash: [4, 3] } : undefined,
      layer: [
        {
          mark: { type: 'rect', fill: colour },
          encoding: {
            fillOpacity: {
              field: 'share',
              type: 'quantitative',
              scale: { domain: [0, 1], range: [0, 0.65] },
              legend: null,
            },
          },
        },
        {
          mark: { type: 'text', fontSize: 9, fontStyle: isHollow ? 'italic' : 'normal' },
          encoding: { text: { field: 'percent' } },
        },
      ],
    };
  });
  const place =
    first.points === undefined
      ? ''
      : measured.length > 1
        ? `, θ = ${first.theta}`
        : `, N = ${size(first.points)}`;
  return chart(
    file,
    `The steps of ${first.label}, in % of its cost`,
    [
      `${settingOf(first)}${place}. Measured.`,
      modelled.length > 0 &&
        `Dashed: modelled operations over ${ringLabel(modelled[0].ring)}, not measured.`,
    ],
    { hconcat, spacing: 6 },
  );
}
