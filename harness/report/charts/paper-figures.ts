// The figures of van der Hoeven and Lecerf, Faster multi-point evaluation over any field.
import { type CurveName, PAPER_OMEGA, exponent } from '../../../reference/exponents.js';
import type { Chart } from '../document.js';
import { thetaAxis } from './axes.js';
import { COLOURS } from './palette.js';
import { IF_SHOWN, PLOT_WIDTH, chart, legendColumns, legendFilter } from './style.js';

/** The page computes `exponent` again when its slider moves. */
export interface CurvePoint {
  readonly curve: string;
  readonly name: CurveName;
  readonly n: number;
  readonly theta: number;
  readonly exponent: number;
}

type Curve = readonly [label: string, name: CurveName, n: number, algorithm: string];

const ETA_2: Curve = ['η₂, Las Vegas (Theorem 2.8)', 'eta', 2, 'nz-probabilistic'];
const eta = (label: string, n: number): Curve => [label, 'eta', n, 'nz-deterministic'];

const FIGURES: readonly (readonly [number: string, title: string, curves: readonly Curve[]])[] = [
  [
    '2.1',
    'Nüsken–Ziegler in three variables or more (Theorem 2.6)',
    [eta('η₃', 3), eta('η₄', 4), eta('η₈', 8)],
  ],
  [
    '2.2',
    'Nüsken–Ziegler in two variables',
    [['η₂*, deterministic (Theorem 2.7)', 'eta-star', 2, 'nz-deterministic'], ETA_2],
  ],
  [
    '3.1',
    'amortized evaluation in two variables',
    [['μ₂ (Theorem 3.9)', 'mu', 2, 'amortized-blocks'], ETA_2],
  ],
  [
    '3.2',
    'amortized evaluation in three variables',
    [['κ₃ (Theorem 3.13)', 'kappa', 3, 'amortized-horner'], eta('η₃ (Theorem 2.6)', 3)],
  ],
];

const THETAS: readonly number[] = Array.from({ length: 151 }, (_, i) => i / 100);
const DASHES: readonly number[][] = [[], [6, 3], [2, 2]];

export function paperFigures(): Chart[] {
  return FIGURES.map(([number, title, curves]) => {
    const values: CurvePoint[] = curves.flatMap(([curve, name, n]) =>
      THETAS.map((theta) => ({
        curve,
        name,
        n,
        theta,
        exponent: exponent(name, theta, n, PAPER_OMEGA),
      })),
    );
    const domain = curves.map(([label]) => label);
    const byCurve = (range: readonly unknown[]): object => ({
      field: 'curve',
      type: 'nominal',
      scale: { domain, range },
      legend: { columns: legendColumns(domain), symbolType: 'stroke', symbolSize: 300 },
    });
    const figure = chart(`figure-${number}`, `Figure ${number}: ${title}`, [], {
      params: [{ name: 'omega', value: PAPER_OMEGA }],
      width: PLOT_WIDTH,
      height: 210,
      datasets: { curves: values },
      data: { name: 'curves' },
      encoding: {
        x: thetaAxis('theta', [0, 1.5], 8),
        y: {
          field: 'exponent',
          type: 'quantitative',
          title: 'exponent of N + dⁿ',
          scale: { domainMin: 0.97, nice: false, zero: false, padding: 8 },
        },
      },
      layer: [
        {
          params: legendFilter('curve'),
          mark: { type: 'line', strokeWidth: 1.8 },
          encoding: {
            color: byCurve(curves.map(([, , , algorithm]) => COLOURS.get(algorithm))),
            strokeDash: byCurve(DASHES.slice(0, curves.length)),
            opacity: IF_SHOWN,
          },
        },
        {
          // Unseen, and only there to be pointed at.
          transform: [{ filter: 'round(100 * datum.theta) % 5 === 0' }],
          mark: { type: 'circle', size: 120, opacity: 0 },
          encoding: {
            tooltip: [
              { field: 'curve' },
              { field: 'theta', type: 'quantitative' },
              { field: 'exponent', type: 'quantitative', format: '.6f' },
            ],
          },
        },
      ],
    });
    const subtitle = {
      expr: "'Reconstructed from the formulas at ω = ' + omega + '; not measured.'",
    };
    return {
      ...figure,
      spec: {
        ...figure.spec,
        title: { ...(figure.spec.title as object), subtitle },
      } as unknown as Chart['spec'],
    };
  });
}
