// The costs on instances that lie on no curve: one line for each ring, support, family or size.
import { type Result, partOf } from '../../analysis/series.js';
import { shortRing, size } from '../../analysis/wording.js';
import type { Chart } from '../document.js';
import { logAxis } from './axes.js';
import {
  COSTS,
  costTitle,
  costsTitle,
  datumOf,
  having,
  intervalLayer,
  isModelled,
  namesOf,
  pointLayer,
  sourceNotes,
} from './costs.js';
import type { Palette } from './palette.js';
import { chart } from './style.js';

const TRAITS: readonly (readonly [noun: string, print: (result: Result) => string | false])[] = [
  ['problem', ({ problem }) => problem !== 'evaluation' && problem],
  ['ring', ({ ring }) => shortRing(ring)],
  ['point family', ({ family, points }) => (points === undefined ? family : `${family} points`)],
  ['support', ({ support, points }) => points !== undefined && `${support} support`],
  ['size', ({ n, points }) => points !== undefined && `n = ${n}`],
  ['size', ({ d }) => `d = ${size(d)}`],
  ['size', ({ points }) => points !== undefined && `N = ${size(points)}`],
  ['seed', ({ seed }) => seed !== 1 && `seed ${seed}`],
];
const LINE_LETTERS: number = 30;

/** The results have one source and one problem. */
export function instanceCharts(
  results: readonly Result[],
  palette: Palette,
  fileOf: (name: string) => string,
): Chart[] {
  const costs = COSTS.filter((cost) => having(results, cost).length > 0);
  if (costs.length === 0) return [];
  const varying = TRAITS.filter(([, print]) => new Set(results.map(print)).size > 1);
  const wordsOf = (traits: typeof TRAITS, result: Result): string[] =>
    traits.flatMap(([, print]) => print(result) || []);
  const lineOf = (result: Result): string => {
    const words = wordsOf(varying, result);
    const whole = words.join(', ') || ' ';
    const cut = Math.max(
      1,
      words.findIndex((word) => word.includes(' = ')),
    );
    return whole.length > LINE_LETTERS && words.length > 1
      ? `${words.slice(0, cut).join(', ')}, | ${words.slice(cut).join(', ')}`
      : whole;
  };
  const lines = [...new Set(results.map(lineOf))];
  const nameOf = namesOf(results, costs);
  const { color, shape } = palette.channels(results, nameOf);
  const names = palette.sorted(results, nameOf).map(nameOf);
  const crowd = Math.max(
    ...lines.map((line) => results.filter((result) => lineOf(result) === line).length),
  );

  const hasOnline = results.some(({ algorithm }) => algorithm === 'amortized');
  const panels = [
    ...costs.map((cost) => ({ cost, own: results, title: costTitle(results, cost) })),
    ...(hasOnline
      ? [
          {
            cost: costs[0],
            own: partOf(results, 'online'),
            title: `${costTitle(results, costs[0])}, online phase alone`,
          },
        ]
      : []),
  ].filter(({ own, cost }) => having(own, cost).length > 0);
  const vconcat = panels.map(({ cost, own, title }, at) => {
    const shown = having(own, cost);
    const values = shown.map((result) => {
      const beside = names.filter((name) =>
        shown.some((other) => lineOf(other) === lineOf(result) && nameOf(other) === name),
      );
      return {
        line: lineOf(result),
        place: (beside.indexOf(nameOf(result)) + 0.5) / beside.length,
        ...datumOf(result, cost, nameOf(result)),
      };
    });
    const domain = lines.filter((line) => values.some((value) => value.line === line));
    return {
      width: 230,
      height:
        domain.length *
        Math.max(lines.some((line) => line.includes(' | ')) ? 30 : 18, 4 * crowd + 6),
      data: { values },
      encoding: {
        x: logAxis(
          'value',
          title,
          values.flatMap(({ value, low = value, high = value }) => [low, high] as number[]),
          5,
        ),
        y: {
          field: 'line',
          type: 'nominal',
          title: null,
          scale: { domain, paddingInner: 0.3, paddingOuter: 0.15 },
          axis: {
            // The line above the first row is a tick without a value.
            labelExpr: "isValid(datum.value) ? split(datum.value, ' | ') : ''",
            labelOffset: { expr: "indexof(datum.value + '', ' | ') < 0 ? 0 : -6" },
            grid: true,
            gridColor: '#dddddd',
            tickBand: 'extent',
          },
        },
        yOffset: { field: 'place', type: 'quantitative', scale: { domain: [0, 1] } },
        color,
      },
      layer: [pointLayer(shape, isModelled(results), at === 0), intervalLayer('x')],
    };
  });
  const nouns = [...new Set(varying.map(([noun]) => noun))];
  const subject = nouns.length === 1 ? nouns[0] : 'instance';
  const shared = wordsOf(
    TRAITS.filter((trait) => !varying.includes(trait)),
    results[0],
  ).join(', ');
  return [
    chart(
      fileOf(`by-${subject}`),
      `${costsTitle(results, costs)} by ${subject}`,
      [shared, ...sourceNotes(results, costs)],
      { vconcat },
    ),
  ];
}
