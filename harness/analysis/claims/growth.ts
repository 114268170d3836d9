// A bound on the growth of a cost, against the slopes of the runs and of the models.
import { groupBy } from '../groups.js';
import { AGREEMENT, type Fit, furthest } from '../fits.js';
import { highest } from '../series.js';
import { size, span } from '../wording.js';
import { type Judgement, NO_DATA, type Verdict } from './claim.js';

export const VERDICTS_LEGEND: string =
  `A printed figure is reproduced if the formulas give its digits. A bound on growth is reproduced if ` +
  `every measured slope lies within ${AGREEMENT} of it, and consistent if none lies further above. Otherwise ` +
  `it is not visible at these sizes, unless the models exceed it as much, far past the machine: then it is ` +
  `contradicted. A bound with an ε that tends to 0 can be contradicted at no finite size. A verdict is about ` +
  `our implementations, and proves or refutes no theorem.`;

const FIGURES: Readonly<Record<Fit['figure'], string>> = {
  ops: 'operations',
  soft_ops: 'soft operations',
  bit_cost: 'bit cost',
  time_ms: 'time',
};

export interface Bound {
  /** By default, the algorithm's own formula. */
  readonly exponent?: number;
  readonly hasEpsilon?: boolean;
}

function placeOf({ top: { label, family, n, theta } }: Fit): string {
  return JSON.stringify([label, family, n, theta]);
}

export function judgeGrowth(all: readonly Fit[], { exponent, hasEpsilon }: Bound = {}): Judgement {
  const fits = furthest(all).filter((fit) => (exponent ?? fit.formula) !== undefined);
  if (fits.length === 0) return NO_DATA;
  const boundOf = (fit: Fit): number => exponent ?? Number(fit.formula);
  const excess = (fit: Fit): number => fit.exponent - boundOf(fit);
  const sources = groupBy(fits, (fit) => fit.top.source);
  const [measured, modelled] = [sources.get('measured') ?? [], sources.get('model') ?? []];
  const worst = (some: readonly Fit[]): number => Math.max(...some.map(excess));

  const persists = (fit: Fit): boolean =>
    excess(fit) > AGREEMENT &&
    modelled.some(
      (far) => placeOf(far) === placeOf(fit) && far.top.d > fit.top.d && excess(far) >= excess(fit),
    );

  let verdict: Verdict = 'not visible at these sizes';
  if (measured.length > 0 && measured.every((fit) => Math.abs(excess(fit)) <= AGREEMENT))
    verdict = 'reproduced';
  else if (worst(measured.length > 0 ? measured : modelled) <= AGREEMENT) verdict = 'consistent';
  else if (!hasEpsilon && measured.some(persists)) verdict = 'contradicted';

  const two = (value: number): string => value.toFixed(2);
  const signed = (value: number): string =>
    Number(two(value)) === 0 ? '0.00' : `${value < 0 ? '−' : '+'}${two(Math.abs(value))}`;
  const describe = (some: readonly Fit[], kind: string): string[] => {
    const example = highest(some, (fit) => Math.abs(excess(fit)));
    if (example === undefined) return [];
    const { label, n, theta, family, problem } = example.top;
    const place = [
      label,
      problem === 'panoramic' && family,
      theta !== undefined && `n = ${n}, θ = ${theta}`,
      `d up to ${size(example.top.d)}`,
    ].filter(Boolean);
    const slope = `${two(example.exponent)} against ${two(boundOf(example))} (${place.join(', ')})`;
    return some.length === 1
      ? [`${kind} slope ${slope}`]
      : [
          `${some.length} ${kind} slopes depart by ${span(some.map(excess), signed)}, the furthest being ${slope}`,
        ];
  };
  const parts = [...describe(measured, 'measured'), ...describe(modelled, 'modelled')];
  return { evidence: `${FIGURES[fits[0].figure]}: ${parts.join('; ')}`, verdict };
}
