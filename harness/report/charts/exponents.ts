// The fitted exponents against θ, beside the formula: a panel for each variant.
import type { Fit } from '../../analysis/fits.js';
import { degreesOf } from '../../analysis/fits.js';
import { groupBy } from '../../analysis/groups.js';
import { machineNote } from '../../analysis/machines.js';
import { settingOf } from '../../analysis/series.js';
import { formulaOf } from '../../analysis/slopes.js';
import { ringLabel, rounded, size, span } from '../../analysis/wording.js';
import type { Chart } from '../document.js';
import { thetaAxis } from './axes.js';
import type { Palette } from './palette.js';
import { IF_SHOWN, chart, legendFilter, tooltip, wrap } from './style.js';

const MODELLED: string = 'modelled soft operations';
/** Of a mark, or of an entry of the legend. */
const IS_MODELLED: string = `(datum.kind || datum.value) === '${MODELLED}'`;
const KINDS: ReadonlyMap<string, string> = new Map([
  ['measured operations', 'circle'],
  ['measured soft operations', 'square'],
  ['measured time', 'triangle-up'],
  [MODELLED, 'diamond'],
]);
const CURVE_POINTS: number = 60;

export function kindOfFit({ top, figure }: Fit): string {
  const cost = figure === 'time_ms' ? 'time' : figure === 'ops' ? 'operations' : 'soft operations';
  return `${top.source === 'model' ? 'modelled' : 'measured'} ${cost}`;
}

/** The fits have one n. The measured ones have one setting, and so have the modelled ones. */
export function exponentChart(fits: readonly Fit[], palette: Palette, file: string): Chart {
  const widest = Math.max(1, ...fits.map(({ theta = 1 }) => theta)) + 0.1;
  const exponents = fits.flatMap(({ exponent, top }) => [exponent, formulaOf([top])?.at(1) ?? 1]);
  const domain = [Math.min(1, ...exponents) - 0.08, Math.max(2, ...exponents) + 0.08];
  const variants = palette.sorted(
    fits.map(({ top }) => top),
    ({ label }) => label,
  );
  const columns = variants.length > 4 ? 3 : Math.min(2, variants.length);
  const kinds = [...KINDS].filter(([kind]) => fits.some((fit) => kindOfFit(fit) === kind));
  const shape = {
    field: 'kind',
    type: 'nominal',
    scale: { domain: kinds.map(([kind]) => kind), range: kinds.map(([, name]) => name) },
    legend: {
      columns: 2,
      symbolStrokeWidth: 1,
    },
  };

  const concat = variants.map(({ label, algorithm }, at) => {
    const own = fits.filter(({ top }) => top.label === label);
    const formula = formulaOf(own.map(({ top }) => top));
    const curve = Array.from(
      { length: formula ? CURVE_POINTS + 1 : 0 },
      (_, i) => (i * widest) / CURVE_POINTS,
    );
    const values = own.map((fit) => ({
      kind: kindOfFit(fit),
      theta: fit.theta,
      exponent: fit.exponent,
      slope: `${fit.exponent.toFixed(2)}${fit.uncertainty === undefined ? '' : ` ± ${fit.uncertainty.toFixed(2)}`}`,
      formula: fit.formula?.toFixed(2) ?? 'none',
      degrees: degreesOf(fit),
    }));
    const colour = palette.colourOf(algorithm);
    const omega = formula?.omega ? `ω = ${rounded(formula.omega)}` : '';
    const [name, ...parameters] = label.split(':');
    return {
      title: {
        text: [
          ...wrap(name, 54 / columns),
          ...wrap([...parameters, omega].filter(Boolean).join(', ') || '\u2060', 66 / columns),
        ],
        fontSize: 9.5,
      },
      width: [370, 175, 112][columns - 1],
      height: columns === 3 ? 112 : 150,
      encoding: {
        x: thetaAxis('theta', [0, widest], 3),
        y: {
          field: 'exponent',
          type: 'quantitative',
          title: at % columns === 0 ? 'exponent of N + dⁿ' : null,
          scale: { domain, nice: false, zero: false },
          axis: { tickCount: 5, labels: at % columns === 0 },
        },
        opacity: IF_SHOWN,
      },
      layer: [
        {
          data: {
            values: curve.map((theta) => ({
              kind: 'formula',
              theta,
              exponent: formula?.at(theta),
            })),
          },
          mark: { type: 'line', strokeWidth: 1, color: colour },
        },
        {
          ...(at === 0 ? { params: legendFilter('kind') } : {}),
          data: { values },
          mark: {
            type: 'point',
            fill: { expr: `${IS_MODELLED} ? 'transparent' : '${colour}'` },
            stroke: { expr: `${IS_MODELLED} ? '${colour}' : 'white'` },
            strokeWidth: { expr: `${IS_MODELLED} ? 1 : 0.4` },
            size: { expr: `${IS_MODELLED} ? 120 : 30` },
          },
          encoding: { shape, tooltip: tooltip('kind', 'theta', 'slope', 'formula', 'degrees') },
        },
      ],
    };
  });

  const sources = groupBy(fits, ({ top }) => top.source);
  const [measured, modelled] = [sources.get('measured'), sources.get('model')];
  const degrees = (some: readonly Fit[]): string =>
    span(
      some.flatMap((fit) => fit.degrees),
      size,
    );
  return chart(
    file,
    `${measured ? 'Measured' : 'Modelled'} and predicted exponents, n = ${fits[0].top.n}`,
    [
      measured &&
        `Filled: measured within d = ${degrees(measured)}; ${settingOf(measured[0].top)}.`,
      modelled &&
        `Hollow: modelled, not measured, within d = ${degrees(modelled)} over ${ringLabel(modelled[0].top.ring)}.`,
      'Line: the formula, at the ω of the largest size.',
      fits.some((fit) => !fit.isFirm) && 'Provisional: too few sizes, or none that took a second.',
      machineNote(fits.flatMap((fit) => fit.results)),
    ],
    { columns, concat, spacing: { row: 16, column: 10 } },
  );
}
