// The measured exponent beside the formula.
import { groupBy } from '../analysis/groups.js';
import { formulaOf, slopesOf } from '../analysis/slopes.js';
import type { Row } from '../results/row.js';
import { variantLabel } from '../text/variants.js';
import { type Chart, COLOURS } from './render.js';

const FITS: readonly (readonly ['ops' | 'soft_ops' | 'time_ms', string])[] = [
  ['ops', 'fit to operations'],
  ['soft_ops', 'fit to soft operations'],
  ['time_ms', 'fit to time'],
];
const FORMULA: string = 'formula (asymptotic)';

/** The abscissas at which a formula is drawn. */
export function thetasUpTo(most: number): number[] {
  return Array.from({ length: 301 }, (_, i) => (i * most) / 300);
}

export function exponentChart(rows: readonly Row[], setting: string): Chart[] {
  if (rows[0].points === undefined) return [];
  const widest = rows.reduce((most, row) => Math.max(most, row.theta ?? 0), 1);
  const ranges = new Set<string>();
  const values = [...groupBy(rows, variantLabel)].flatMap(([label, series]) => {
    const formula = formulaOf(series);
    const panel = formula?.omega ? `${label}, ω = ${Number(formula.omega.toFixed(3))}` : label;
    const fits = FITS.flatMap(([cost, kind]) =>
      slopesOf(series, cost).map(({ theta, exponent, degrees }) => {
        ranges.add(`${degrees[0]}–${degrees[degrees.length - 1]}`);
        return { panel, kind, theta, exponent };
      }),
    );
    if (fits.length === 0 || formula === undefined) return fits;
    return [
      ...fits,
      ...thetasUpTo(widest).map((theta) => ({
        panel,
        kind: FORMULA,
        theta,
        exponent: formula.at(theta),
      })),
    ];
  });
  if (values.length === 0) return [];

  const domain = [FORMULA, ...FITS.map(([, kind]) => kind)];
  const description = 'Measured exponent beside the formula';
  const method = `least-squares slope of log cost against log(N + dⁿ), over d = ${[...ranges].join(' or ')}`;
  const spec: Chart['spec'] = {
    title: { text: description, subtitle: [setting, method] },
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
