// Our speed over that of other libraries.
import { rounded, shortRing } from '../../analysis/wording.js';
import { type Peers, isScaled } from '../../results/peers.js';
import type { Chart } from '../document.js';
import { logAxis } from './axes.js';
import { GREY, IF_SHOWN, chart, legendFilter, tooltip, wrap } from './style.js';

const [WHOLE, SCALED] = ['peer measured', 'peer scaled up from a sample'];

const LINE_LETTERS: number = 42;

export function versionsOf({ versions }: Peers): string {
  return Object.entries(versions)
    .flatMap(([name, version]) => (version ? `${name} ${version}` : []))
    .join(', ');
}

export function peersChart(peers: Peers, file: string): Chart {
  const values = peers.rows.map((row) => ({
    line: [
      ...wrap(row.work.replace(` (${row.peer})`, ''), LINE_LETTERS),
      ...wrap(`${shortRing(row.ring)}, against ${row.peer}`, LINE_LETTERS),
    ].join(' | '),
    kind: isScaled(row) ? SCALED : WHOLE,
    value: row.speed,
    low: row.speed_low ?? row.speed,
    high: row.speed_high ?? row.speed,
    speed: `${rounded(row.speed, 2)}×`,
    target: row.target ?? null,
  }));
  const extent = [1, ...values.flatMap(({ low, high, target }) => [low, 3 * high, target ?? 1])];
  const line = {
    field: 'line',
    type: 'nominal',
    title: null,
    sort: null,
    axis: {
      labelExpr: "split(datum.value, ' | ')",
      labelFontSize: 9,
      labelLineHeight: 10,
      labelOffset: { expr: "5 - 5 * length(split(datum.value, ' | '))" },
      labelLimit: 0,
      grid: true,
    },
  };
  const kinds = [WHOLE, SCALED].filter((kind) => values.some((value) => value.kind === kind));
  return chart(
    file,
    'Our speed beside other libraries',
    [
      `${versionsOf(peers)}; one thread.`,
      'Measured medians, with 95% intervals. A tick marks our target. Right of the line, we are faster.',
    ],
    {
      width: 190,
      height: 32 * values.length,
      data: { values },
      encoding: { x: logAxis('value', "the peer's time over ours", extent, 5) },
      layer: [
        { data: { values: [{ value: 1 }] }, mark: { type: 'rule', color: GREY } },
        {
          transform: [{ filter: 'isValid(datum.target)' }],
          mark: { type: 'tick', color: GREY, size: 9 },
          encoding: { x: { field: 'target' }, y: line },
        },
        {
          mark: 'rule',
          encoding: { x: { field: 'low' }, x2: { field: 'high' }, y: line, opacity: IF_SHOWN },
        },
        {
          params: legendFilter('kind'),
          mark: { type: 'point', size: 36, stroke: 'black', strokeWidth: 1 },
          encoding: {
            y: line,
            fill: {
              field: 'kind',
              type: 'nominal',
              scale: {
                domain: kinds,
                range: kinds.map((kind) => (kind === WHOLE ? 'black' : 'white')),
              },
              legend: { columns: 1 },
            },
            opacity: IF_SHOWN,
            tooltip: tooltip('line', 'speed', 'kind'),
          },
        },
        {
          mark: { type: 'text', align: 'left', dx: 6, dy: -5, fontSize: 9 },
          encoding: { x: { field: 'high' }, y: line, text: { field: 'speed' }, opacity: IF_SHOWN },
        },
      ],
    },
  );
}
