// The fitted exponent beside the formula.
import { exponentsOf } from '../analysis/exponents.js';
import { groupBy } from '../analysis/groups.js';
import { type Figure, machineNote } from '../analysis/machines.js';
import { formulaOf } from '../analysis/slopes.js';
import type { Row } from '../results/row.js';
import { variantLabel } from '../text/variants.js';
import { type Chart, COLOURS } from './render.js';

const FITS: Readonly<Record<Figure, string>> = {
  ops: 'fit to operations',
  soft_ops: 'fit to soft operations',
  time_ms: 'fit to time',
};
const FORMULA: string = 'formula (asymptotic)';

/** The abscissas at which a formula is drawn. */
export function thetasUpTo(most: number): number[] {
  return Array.from({ length: 301 }, (_, i) => (i * most) / 300);
}

export function exponentChart(rows: readonly Row[], setting: string): Chart[] {
  if (rows[0].points === undefined) return [];
  const widest = rows.reduce((most, row) => Math.max(most, row.theta ?? 0), 1);
  const fits = exponentsOf(rows);
  if (fits.length === 0) return [];
  const values = [...groupBy(fits, (fit) => fit.algorithm)].flatMap(([label, own]) => {
    const series = rows.filter((row) => variantLabel(row) === label);
    const formula = series.length > 0 ? formulaOf(series) : undefined;
    const panel = formula?.omega ? `${label}, ω = ${Number(formula.omega.toFixed(3))}` : label;
    const curve = formula
      ? thetasUpTo(widest).map((theta) => ({ theta, exponent: formula.at(theta) }))
      : [];
    return [
      ...own.map(({ figure, theta, exponent, uncertainty, tooFewSizes }) => {
        const bar =
          uncertainty === undefined || tooFewSizes
            ? {}
            : { low: exponent - uncertainty, high: exponent + uncertainty };
        return { panel, kind: FITS[figure], theta, exponent, ...bar };
      }),
      ...curve.map((point) => ({ panel, kind: FORMULA, ...point })),
    ];
  });

  const isModelled = rows[0].source === 'model';
  const domain = [FORMULA, ...Object.values(FITS).slice(0, isModelled ? 2 : 3)];
  const description = `${isModelled ? 'Modelled' : 'Measured'} exponent beside the formula`;
  const ranges = new Set(fits.map(({ degrees }) => `${degrees[0]}–${degrees[degrees.length - 1]}`));
  const method = `least-squares slope of log cost against log(N + dⁿ), over d = ${[...ranges].join(' or ')}`;
  const notes = [
    fits.some((fit) => !fit.tooFewSizes) && 'bars are 95% intervals',
    fits.some((fit) => fit.tooFewSizes) && 'a point without a bar is fitted to too few sizes',
    machineNote(rows),
  ];
  const spec: Chart['spec'] = {
    title: { text: description, subtitle: [setting, method, notes.filter(Boolean).join('; ')] },
    data: { values },
    facet: {
      field: 'panel',
      type: 'nominal',
      sort: [...new Set(values.map((value) => value.panel))],
    },
    columns: 4,
    spec: {
      width: 220,
      height: 230,
      encoding: {
        x: {
          field: 'theta',
          type: 'quantitative',
          title: 'θ = log N / log dⁿ',
          scale: { nice: false, domain: [0, widest * 1.04] },
        },
        y: { field: 'exponent', type: 'quantitative', title: 'exponent', scale: { zero: false } },
        color: {
          field: 'kind',
          type: 'nominal',
          scale: { domain, range: ['#555', ...COLOURS.slice(0, 3)] },
        },
      },
      layer: [
        {
          transform: [{ filter: 'isValid(datum.low)' }],
          mark: 'rule',
          encoding: {
            y: { field: 'low', type: 'quantitative', title: 'exponent' },
            y2: { field: 'high' },
          },
        },
        {
          transform: [{ filter: { field: 'kind', equal: FORMULA } }],
          mark: { type: 'line', strokeWidth: 1.5 },
        },
        {
          transform: [{ filter: { not: { field: 'kind', equal: FORMULA } } }],
          mark: { type: 'point', size: 45, opacity: 1, strokeWidth: 1.4 },
          encoding: {
            shape: {
              field: 'kind',
              type: 'nominal',
              scale: { domain, range: ['stroke', 'circle', 'cross', 'triangle-up'] },
            },
          },
        },
      ],
    },
  };
  return [{ file: 'exponent', description, spec }];
}
