// The figures of van der Hoeven and Lecerf, Faster multi-point evaluation over any field.
import { type CurveName, PAPER_OMEGA, exponent } from '../../reference/exponents.js';
import { thetasUpTo } from './exponent-chart.js';
import type { Chart } from './render.js';

type Curve = readonly [label: string, name: CurveName, n: number];

const ETA_2: Curve = ['η₂, Las Vegas (Theorem 2.8)', 'eta', 2];
const ETA_3: Curve = ['η₃ (Theorem 2.6)', 'eta', 3];

const FIGURES: readonly (readonly [number: string, title: string, curves: readonly Curve[]])[] = [
  ['2.1', 'Nüsken–Ziegler in three variables or more', [ETA_3, ['η₄', 'eta', 4], ['η₈', 'eta', 8]]],
  [
    '2.2',
    'Nüsken–Ziegler in two variables',
    [['η₂*, deterministic (Theorem 2.7)', 'eta-star', 2], ETA_2],
  ],
  ['3.1', 'amortized evaluation in two variables', [['μ₂ (Theorem 3.9)', 'mu', 2], ETA_2]],
  ['3.2', 'amortized evaluation in three variables', [['κ₃ (Theorem 3.13)', 'kappa', 3], ETA_3]],
];

export function paperFigures(): Chart[] {
  return FIGURES.map(([number, title, curves]) => {
    const description = `Figure ${number}: ${title}`;
    const values = curves.flatMap(([curve, name, n]) =>
      thetasUpTo(1.5).map((theta) => ({
        curve,
        theta,
        exponent: exponent(name, theta, n, PAPER_OMEGA),
      })),
    );
    const spec: Chart['spec'] = {
      title: {
        text: description,
        subtitle: `Reconstructed from the formulas at ω = ${PAPER_OMEGA}; not measured`,
      },
      width: 420,
      height: 240,
      data: { values },
      mark: 'line',
      encoding: {
        x: {
          field: 'theta',
          type: 'quantitative',
          title: 'θ = log N / log dⁿ',
          scale: { nice: false },
        },
        y: {
          field: 'exponent',
          type: 'quantitative',
          title: 'exponent of N + dⁿ',
          scale: { zero: false },
        },
        color: { field: 'curve', type: 'nominal', sort: curves.map(([label]) => label) },
      },
    };
    return { file: `figure-${number}`, description, spec };
  });
}
