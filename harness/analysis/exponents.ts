// Fitted exponents beside the formulas.
import type { Row } from '../results/row.js';
import { groupBy } from './groups.js';
import { type Figure, curveNames, machineNote } from './machines.js';
import { type Slope, formulaOf, slopesOf } from './slopes.js';

const FIGURES: Readonly<Record<Figure, string>> = {
  ops: 'operations',
  soft_ops: 'soft operations',
  time_ms: 'time',
};

export const EXPONENTS_LEGEND: string =
  'An exponent is the slope of log cost against log(N + dⁿ), or log d, with half its 95% interval.\n' +
  'That covers the scatter about a line, not the way to the asymptote: the formulas are asymptotic.';

export interface Exponent extends Slope {
  readonly algorithm: string;
  readonly figure: Figure;
  readonly source: Row['source'];
  readonly formula?: number;
  readonly omega?: number;
  readonly machines?: string;
}

/** Of comparable totals. */
export function exponentsOf(rows: readonly Row[]): Exponent[] {
  const fits = (Object.keys(FIGURES) as Figure[]).flatMap((figure) =>
    [
      ...groupBy(
        rows.filter((row) => row[figure] !== undefined),
        curveNames(rows, figure),
      ),
    ].flatMap(([algorithm, curve]) =>
      slopesOf(curve, figure).map((slope) => {
        const series = curve.filter((row) => row.theta === slope.theta);
        const formula = formulaOf(series);
        const machines = figure === 'time_ms' ? machineNote(series) : undefined;
        return {
          algorithm,
          figure,
          source: rows[0].source,
          ...slope,
          formula: formula?.at(slope.theta),
          omega: formula?.omega,
          machines,
        };
      }),
    ),
  );
  return [...groupBy(fits, ({ algorithm, theta }) => `${algorithm} ${theta}`).values()].flat();
}

/** With a header. */
export function exponentsTable(exponents: readonly Exponent[]): string[][] {
  const lines = exponents.map((fit) => [
    fit.algorithm,
    String(fit.theta ?? ''),
    `${fit.source === 'model' ? 'modelled ' : ''}${FIGURES[fit.figure]}`,
    `${fit.exponent.toFixed(2)}${fit.uncertainty === undefined ? '' : ` ± ${fit.uncertainty.toFixed(2)}`}`,
    fit.formula?.toFixed(2) ?? '',
    fit.omega === undefined ? '' : String(Number(fit.omega.toFixed(3))),
    `${fit.degrees.length} from ${fit.degrees[0]} to ${fit.degrees[fit.degrees.length - 1]}`,
    [...(fit.tooFewSizes ? ['too few sizes'] : []), ...(fit.machines ? [fit.machines] : [])].join(
      '; ',
    ),
  ]);
  return [['algorithm', 'θ', 'cost', 'exponent', 'formula', 'ω', 'degrees fitted', ''], ...lines];
}
