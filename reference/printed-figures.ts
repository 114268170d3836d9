// What van der Hoeven and Lecerf print about the exponents in Faster multi-point evaluation over any
// field, each beside what the formulas give. An inequality is tried on a grid, which proves nothing.
import { type CurveName, PAPER_OMEGA, exponent } from './exponents.js';

/** The paper's bound on the exponent of the product of an m × m by an m × m² matrix. */
export const PAPER_OMEGA_2: number = 3.250385;

export interface PrintedFigure {
  readonly where: string;
  readonly claim: string;
  readonly computed: string;
  readonly holds: boolean;
}

const NOISE: number = 1e-12;
const MOST_VARIABLES: number = 100;
const MANY_VARIABLES: number = 1e9;
const THETAS: readonly number[] = Array.from({ length: 200 }, (_, i) => (i + 1) / 100);
const OMEGAS: readonly number[] = Array.from({ length: 100 }, (_, i) => 2 + i / 100);

function variablesFrom(least: number): number[] {
  return Array.from({ length: MOST_VARIABLES - least + 1 }, (_, i) => least + i);
}

/** The integers as runs, such as "3, 7 … 100". */
function runsOf(values: readonly number[]): string {
  const firsts = values.filter((value) => !values.includes(value - 1));
  const lasts = values.filter((value) => !values.includes(value + 1));
  const runs = firsts.map((first, i) => (first === lasts[i] ? first : `${first} … ${lasts[i]}`));
  return runs.join(', ') || 'none';
}

/** The place between `low` and `high` at which `gap` turns positive. */
function rootOf(gap: (x: number) => number, low: number, high: number): number {
  const middle = (low + high) / 2;
  if (high - low < NOISE) return middle;
  return gap(middle) > 0 ? rootOf(gap, low, middle) : rootOf(gap, middle, high);
}

/** The exponent χ of the modular composition of Neiger, Salvy, Schost and Villard. */
function chi(omega: number, omega2: number): number {
  return 1 + 1 / (1 / (omega - 1) + 2 / (omega2 - 2));
}

/** The claims stand as printed, so other constants than the paper's make some of them fail. */
export function printedFigures(
  omega: number = PAPER_OMEGA,
  omega2: number = PAPER_OMEGA_2,
): PrintedFigure[] {
  const six = (value: number): string => value.toFixed(6);
  const at = (curve: CurveName, n: number, theta: number = 1): number =>
    exponent(curve, theta, n, omega);
  const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b));

  const [kappa, rectangular] = [six(at('kappa', 3)), six((omega2 + 1) / 3)];
  const muOverEtaStar = most(
    OMEGAS.flatMap((w) =>
      THETAS.map((t) => exponent('mu', t, 2, w) - exponent('eta-star', t, 2, w)),
    ),
  );
  const crossing = six(rootOf((theta) => at('mu', 2, theta) - at('eta', 2, theta), 0.51, 1));
  const printedCrossing = six((omega + 2) / (2 * (omega + 1)));
  const threshold = (omega - 1) / (omega - 2);
  const muWins = runsOf(variablesFrom(2).filter((n) => at('mu', n) < at('eta', n)));
  const limits = [at('eta', MANY_VARIABLES), at('mu', MANY_VARIABLES)].map(six).join(' and ');
  const printedLimits = [(omega + 1) / 2, 2 - 1 / omega].map(six).join(' and ');
  const kappaLosses = THETAS.filter((t) => t > 1 / 3 && at('kappa', 3, t) >= at('eta', 3, t));
  const kappaOverMu = most(
    variablesFrom(3).flatMap((n) => THETAS.map((t) => at('kappa', n, t) - at('mu', n, t))),
  );
  const kappaWins = runsOf(
    variablesFrom(3).filter((n) => at('kappa', n) < (((n - 1) * omega2) / 2 + 1) / n),
  );
  const [best, classical, least] = [chi(omega, omega2), chi(3, 4), chi(2, 3)];

  return [
    {
      where: 'Section 1.2',
      claim:
        'χ = 1 + 1/(1/(ω − 1) + 2/(ω₂ − 2)) < 1.42945; it is 5/3 at (3, 4), and tends to 4/3 at (2, 3)',
      computed: `${six(best)}; ${six(classical)} and ${six(least)}`,
      holds: best < 1.42945 && six(classical) === six(5 / 3) && six(least) === six(4 / 3),
    },
    {
      where: 'Remark 3.10',
      claim: 'μ₂ ≤ η₂* for ω < 3',
      computed: `μ₂ − η₂* is at most ${six(muOverEtaStar)} for θ = 0.01 … 2 and ω = 2 … 2.99`,
      holds: muOverEtaStar < NOISE,
    },
    {
      where: 'Remark 3.11',
      claim: `μ₂ and η₂ cross at θ = (ω + 2)/(2(ω + 1)) = ${printedCrossing}`,
      computed: `bisection gives ${crossing}`,
      holds: crossing === printedCrossing,
    },
    {
      where: 'Remark 3.12',
      claim: `μₙ(1) < ηₙ(1) exactly when n > (ω − 1)/(ω − 2) = ${six(threshold)}`,
      computed: `among n = 2 … ${MOST_VARIABLES} it holds for ${muWins}`,
      holds: muWins === runsOf(variablesFrom(2).filter((n) => n > threshold)),
    },
    {
      where: 'Remark 3.12',
      claim: `ηₙ(1) tends to (ω + 1)/2 and μₙ(1) to 2 − 1/ω, which are ${printedLimits}`,
      computed: `${limits} at n = 10⁹`,
      holds: limits === printedLimits,
    },
    {
      where: 'Remark 3.14',
      claim: 'κₙ ≤ μₙ for n ≥ 3',
      computed: `κₙ − μₙ is at most ${six(kappaOverMu)} for θ = 0.01 … 2 and n = 3 … ${MOST_VARIABLES}`,
      holds: kappaOverMu < NOISE,
    },
    {
      where: 'Remark 3.15',
      claim: 'κ₃(1) = 1.406801, against (ω₂ + 1)/3 = 1.416795',
      computed: `${kappa}, against ${rectangular}`,
      holds: kappa === '1.406801' && rectangular === '1.416795',
    },
    {
      where: 'Remark 3.15',
      claim: 'κ₃ < η₃ for θ > 1/3',
      computed: `it fails at ${kappaLosses.length} of the values θ = 0.34, 0.35 … 2`,
      holds: kappaLosses.length === 0,
    },
    {
      where: 'Remark 3.16',
      claim: 'κₙ(1) < ((n − 1)·ω₂/2 + 1)/n exactly when n = 3 or n ≥ 7',
      computed: `among n = 3 … ${MOST_VARIABLES} it holds for ${kappaWins}`,
      holds: kappaWins === `3, 7 … ${MOST_VARIABLES}`,
    },
  ];
}
