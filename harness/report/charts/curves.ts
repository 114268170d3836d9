// Cost against the degree, against θ, and against the number of points.
import { distinct, groupBy, heldFixed } from '../../analysis/groups.js';
import { machineNote } from '../../analysis/machines.js';
import { type Result, settingOf } from '../../analysis/series.js';
import type { Cost } from '../../analysis/winners.js';
import { size, span } from '../../analysis/wording.js';
import type { Chart } from '../document.js';
import { logAxis, sizeAxis, thetaAxis } from './axes.js';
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
import { IF_SHOWN, PLOT_WIDTH, chart } from './style.js';

/** From this many sizes on, curves lie too close to be told apart, and ratios are drawn. */
const DENSE: number = 10;
const MOST_DEGREES: number = 2;
const BASELINES: readonly string[] = ['brent-kung', 'naive'];

export interface Layout {
  readonly against: string;
  readonly panels: ReadonlyMap<string, readonly Result[]>;
  x(result: Result): number;
  axis(values: readonly number[], ticks: number): object;
  /** The label of the algorithm whose cost is the unit. */
  readonly baseline?: string;
}

function panelsOf(
  results: readonly Result[],
  name: (result: Result) => string,
  x: (result: Result) => unknown,
  least: number,
): [string, Result[]][] {
  return [...groupBy(results, name)].filter(([, own]) => new Set(own.map(x)).size >= least);
}

/** For a study that gives each degree its own N. */
function alongSizes(results: readonly Result[]): string {
  return `N = ${span(
    results.map(({ points = 0 }) => points),
    size,
  )} as d grows`;
}

export function againstDegree(results: readonly Result[]): Layout {
  const sorted = results.toSorted((a, b) => (a.theta ?? 0) - (b.theta ?? 0));
  const fixed = heldFixed(results);
  const name = (result: Result): string => {
    if (result.points === undefined) return result.problem === 'panoramic' ? result.family : '';
    return fixed(result).replace(/^N = .*/, `N = ${size(result.points)}`);
  };
  const atFixed = panelsOf(sorted, name, ({ d }) => d, 2);
  const hasOneSize = [...groupBy(results, ({ d }) => d).values()].every((own) =>
    own.every(({ points }) => points === own[0].points),
  );
  const panels = new Map(
    atFixed.length === 0 && hasOneSize
      ? panelsOf(
          sorted,
          () => alongSizes(results),
          ({ d }) => d,
          3,
        )
      : atFixed,
  );
  const shown = [...panels.values()].flat();
  const instances = [...groupBy(shown, ({ d, points }) => `${d} ${points}`).values()];
  const wantsRatios =
    results[0].source === 'model' || distinct(shown.map(({ d }) => d)).length >= DENSE;
  const isEverywhere = (label: string): boolean =>
    instances.every(
      (own) => own.length > 1 && own.some((result) => result.label === label && result.ops),
    );
  return {
    against: 'degree',
    panels,
    x: ({ d }) => d,
    axis: (values, ticks) => sizeAxis('x', 'degree d', values, ticks),
    baseline: wantsRatios ? BASELINES.find(isEverywhere) : undefined,
  };
}

/** For each panel with many sizes, the algorithms that have them, as ratios to a baseline. */
export function closeUps({ panels }: Layout): Layout[] {
  if (panels.size < 2) return [];
  return [...panels.values()].flatMap((panel) => {
    const dense = [...groupBy(panel, ({ label }) => label).values()]
      .filter((own) => own.length > DENSE)
      .flat();
    const contested = [...groupBy(dense, ({ d }) => d).values()]
      .filter((own) => own.length > 1)
      .flat();
    const layout = contested.length > 0 ? againstDegree(contested) : undefined;
    return layout?.baseline ? [layout] : [];
  });
}

/** At the largest of the degrees with the most values of θ, if that is `least`; against N if there is one degree. */
export function againstTheta(results: readonly Result[], least: number): Layout {
  const thetasOf = (own: readonly Result[]): number => new Set(own.map(({ theta }) => theta)).size;
  const sorted = results.filter(({ theta }) => theta !== undefined).sort((a, b) => a.d - b.d);
  const panels = new Map(
    panelsOf(
      sorted,
      ({ d }) => `d = ${size(d)}`,
      ({ theta }) => theta,
      least,
    )
      .sort(([, a], [, b]) => thetasOf(a) - thetasOf(b))
      .slice(-MOST_DEGREES)
      .sort(([, [a]], [, [b]]) => a.d - b.d),
  );
  const isAlongPoints =
    sorted.every(({ d }) => d === sorted[0].d) &&
    sorted.some(({ theta = 0 }) => !Number.isInteger(theta * 20));
  if (isAlongPoints)
    return {
      against: 'points',
      panels,
      x: ({ points = 1 }) => points,
      axis: (values, ticks) => sizeAxis('x', 'points N', values, ticks),
    };
  return {
    against: 'θ',
    panels,
    x: ({ theta = 0 }) => theta,
    axis: (values, ticks) =>
      thetaAxis('x', [Math.min(...values) - 0.05, Math.max(...values) + 0.05], ticks),
  };
}

/** One chart for each cost; but a single panel has its operations and its time side by side. */
export function curveCharts(
  layout: Layout,
  palette: Palette,
  fileOf: (name: string) => string,
): Chart[] {
  const results = [...layout.panels.values()].flat();
  const costs = COSTS.filter((cost) => having(results, cost).length > 0);
  const groups =
    layout.panels.size === 1 && costs.length > 0 && !machineNote(results)
      ? [costs]
      : costs.map((cost) => [cost]);
  return groups.map((own) => {
    const name = `${own.length > 1 ? 'cost' : own[0] === 'ops' ? 'operations' : 'time'}-against-${layout.against.replace('θ', 'theta')}`;
    return curveChart(layout, own, palette, fileOf(name));
  });
}

function curveChart(layout: Layout, costs: readonly Cost[], palette: Palette, file: string): Chart {
  const results = [...layout.panels.values()].flat();
  const [nameOf, isHollow, { baseline }] = [namesOf(results, costs), isModelled(results), layout];
  const panels = costs.flatMap((cost) =>
    [...layout.panels].flatMap(([title, own]) => {
      const values = having(own, cost).flatMap((result) => {
        const unit =
          baseline && own.find((other) => other.label === baseline && other.d === result.d)?.[cost];
        return baseline && !unit
          ? []
          : [{ x: layout.x(result), ...datumOf(result, cost, nameOf(result), unit || 1) }];
      });
      return values.length > 0 ? [{ title, cost, values }] : [];
    }),
  );
  const shown = results.filter((result) => costs.some((cost) => result[cost]));
  const { color, shape } = palette.channels(shown, nameOf);
  const columns = Math.min(2, panels.length);
  const isOnePlace = layout.panels.size === 1;
  const concat = panels.map(({ title, cost, values }, at) => {
    const axisTitle = baseline
      ? `${costTitle(results, cost).replace(' (ms)', '')} / ${baseline}`
      : costTitle(results, cost);
    const heights = values.flatMap(
      ({ value, low = value, high = value }) => [low, high] as number[],
    );
    return {
      title: isOnePlace ? undefined : title,
      width: columns === 1 ? PLOT_WIDTH : PLOT_WIDTH / 2 - 30,
      height: panels.length > 2 ? 125 : 190,
      data: { values },
      encoding: {
        x: layout.axis(
          values.map(({ x }) => x),
          columns === 1 ? 8 : 4,
        ),
        y: logAxis('value', axisTitle, heights),
        color,
      },
      layer: [
        pointLayer(shape, isHollow, at === 0, values.length > 3 * DENSE ? 20 : 30),
        {
          mark: { type: 'line', strokeWidth: 1.2, strokeDash: isHollow ? [4, 3] : [] },
          encoding: { opacity: IF_SHOWN },
        },
        intervalLayer('y'),
      ],
    };
  });
  const isPanoramic = results[0].problem === 'panoramic';
  const setting = settingOf(isPanoramic ? { ...results[0], family: 'random' } : results[0]);
  const place = [setting, isOnePlace && [...layout.panels.keys()][0]].filter(Boolean).join(', ');
  return chart(
    file,
    `${costsTitle(results, costs)} against ${layout.against === 'θ' ? 'θ' : `the ${layout.against}`}`,
    [place, ...sourceNotes(results, costs), baseline && `Below 1, an algorithm beats ${baseline}.`],
    { columns, concat },
  );
}
