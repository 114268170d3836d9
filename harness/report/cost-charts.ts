// Cost against θ, and cost against size.
import { distinct, heldFixed, sizeOf } from '../analysis/groups.js';
import { curveNames, machineNote } from '../analysis/machines.js';
import type { Cost } from '../analysis/winners.js';
import type { Row } from '../results/row.js';
import type { Chart } from './render.js';

const COSTS: Readonly<Record<Cost, { file: string; title: string; axis: string; note: string }>> = {
  ops: { file: 'operations', title: 'Operations', axis: 'ring operations', note: 'counted' },
  time_ms: {
    file: 'time',
    title: 'Time',
    axis: 'time (ms)',
    note: 'measured medians, with 95% intervals',
  },
};

const MOST_LONE_PANELS: number = 5;

interface Layout {
  readonly file: string;
  readonly against: string;
  readonly axis: string;
  readonly isLogarithmic: boolean;
  x(row: Row): number | undefined;
  panel(row: Row): string;
  order(row: Row): number;
}

export function costCharts(rows: readonly Row[], setting: string): Chart[] {
  const layouts: Layout[] = [
    {
      file: 'theta',
      against: 'θ',
      axis: 'θ = log N / log dⁿ',
      isLogarithmic: false,
      x: (row) => row.theta,
      panel: (row) => `d = ${row.d}`,
      order: (row) => row.d,
    },
    {
      file: 'size',
      against: 'size',
      axis: rows[0].points === undefined ? 'd' : 'N + dⁿ',
      isLogarithmic: true,
      x: sizeOf,
      panel: heldFixed(rows),
      order: (row) => row.theta ?? 0,
    },
  ];
  return layouts.flatMap((layout) =>
    (['ops', 'time_ms'] as const).flatMap((cost) => costChart(rows, setting, layout, cost)),
  );
}

/** The sparsest round ticks of which three fall among the values; failing that, the ends. */
function logTicks(values: readonly number[]): number[] {
  const sorted = distinct(values);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const first = Math.floor(Math.log10(least));
  const decades = Array.from(
    { length: Math.ceil(Math.log10(most)) - first + 1 },
    (_, i) => first + i,
  );
  const choices = [[1], [1, 3], [1, 2, 5]].map((digits) =>
    decades
      .flatMap((power) => digits.map((digit) => digit * 10 ** power))
      .filter((tick) => tick >= least && tick <= most),
  );
  return choices.find((ticks) => ticks.length >= 3) ?? distinct([least, most]);
}

function logAxis(title: string, values: readonly number[]): object {
  const axis = {
    values: logTicks(values),
    labelExpr: "format(datum.value, datum.value < 1e3 ? '.3~g' : '.2~e')",
  };
  return { type: 'quantitative', title, axis, scale: { type: 'log', nice: false, padding: 10 } };
}

function costChart(all: readonly Row[], setting: string, layout: Layout, cost: Cost): Chart[] {
  const measured = all.filter((row) => row[cost] !== undefined && layout.x(row) !== undefined);
  // One zero would collapse a logarithmic axis.
  const rows = measured.filter((row) => Number(row[cost]) > 0);
  if (rows.length === 0) return [];
  // A sweep at one θ, over many degrees, has nothing to show against θ.
  if (
    !layout.isLogarithmic &&
    new Set(rows.map(layout.panel)).size > MOST_LONE_PANELS &&
    new Set(rows.map(layout.x)).size === 1
  )
    return [];
  const [nameOf, isModelled] = [curveNames(all, cost), rows[0].source === 'model'];
  const values = rows.map((row) => ({
    x: layout.x(row) as number,
    y: row[cost] as number,
    low: cost === 'time_ms' ? row.time_low_ms || undefined : undefined,
    high: row.time_high_ms,
    algorithm: nameOf(row),
    panel: layout.panel(row),
  }));
  const panels = [
    ...new Set(rows.toSorted((a, b) => layout.order(a) - layout.order(b)).map(layout.panel)),
  ];
  const { file, title, axis, note } = COSTS[cost];
  const omitted = measured.length - rows.length;
  const notes = [
    isModelled ? 'from the cost models, not measured' : note,
    cost === 'time_ms' && machineNote(rows),
    omitted > 0 && `cells of cost 0 left out: ${omitted}`,
  ];
  const subtitle = [setting, notes.filter(Boolean).join('; ')];
  const xs = values.map((value) => value.x);
  const x = layout.isLogarithmic
    ? logAxis(layout.axis, xs)
    : {
        type: 'quantitative',
        title: layout.axis,
        scale: { zero: false, nice: false, padding: 10 },
        axis: { values: distinct(xs), format: '.3~f' },
      };
  const y = {
    field: 'y',
    ...logAxis(
      isModelled ? `modelled ${axis}` : axis,
      values.map((value) => value.y),
    ),
  };
  const series = {
    field: 'algorithm',
    type: 'nominal',
    scale: { domain: [...new Set(all.filter((row) => row[cost] !== undefined).map(nameOf))] },
  } as const;

  const description = `${isModelled ? 'Modelled operations' : title} against ${layout.against}`;
  const spec: Chart['spec'] = {
    title: { text: description, subtitle },
    data: { values },
    facet: { field: 'panel', type: 'nominal', sort: panels },
    columns: 5,
    spec: {
      width: Math.max(170, Math.min(380, 880 / panels.length)),
      height: 230,
      encoding: { x: { field: 'x', ...x }, color: series },
      layer: [
        {
          mark: { type: 'line', strokeWidth: 1.5, strokeDash: isModelled ? [5, 3] : [] },
          encoding: { y },
        },
        {
          transform: [{ filter: 'isValid(datum.low)' }],
          mark: 'rule',
          encoding: { y: { ...y, field: 'low' }, y2: { field: 'high' } },
        },
        {
          mark: { type: 'point', size: 36, opacity: 1, strokeWidth: 1.3 },
          encoding: { y, shape: series },
        },
      ],
    },
  } as Chart['spec'];
  return [{ file: `${file}-against-${layout.file}`, description, spec }];
}
