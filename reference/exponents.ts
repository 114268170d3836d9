// The exponents e(θ) of van der Hoeven and Lecerf, Faster multi-point evaluation over any field:
// a method costs Õ((N + dⁿ)^e(θ)), where θ = log N / log dⁿ and ω is the exponent of matrix products.

/** The bound on ω that the paper uses for its figures. */
export const PAPER_OMEGA: number = 2.371552;

export type CurveName =
  | 'naive'
  | 'brent-kung'
  | 'univariate'
  | 'eta'
  | 'eta-star'
  | 'mu'
  | 'kappa'
  | 'amortized'
  | 'composition-naive'
  | 'composition-brent-kung';

/** Quasi-linear up to θ = t, then of slope 1. */
function inBlocks(theta: number, t: number): number {
  return Math.max(1, theta + 1 - t);
}

/** Each for θ ≤ 1. */
const CURVES: Record<CurveName, (theta: number, n: number, omega: number) => number> = {
  naive: (theta) => 1 + theta,
  'brent-kung': (theta, _, omega) =>
    theta <= 1 / 2 ? 1 + (omega - 2) * theta : theta + (omega - 1) / 2,
  univariate: () => 1,
  /** ηₙ: Theorem 2.6, and Theorem 2.8 for n = 2. */
  eta: (theta, n, omega) => {
    if (theta <= 1 / n) return 1;
    if (theta <= 1 / 2 + 1 / (2 * n)) return 1 + (omega - 2) * (theta - 1 / n);
    return theta + ((1 - 1 / n) * (omega - 1)) / 2;
  },
  /** η₂*: Theorem 2.7. */
  'eta-star': (theta) => inBlocks(theta, 1 / 2),
  /** μₙ: Theorem 3.9. */
  mu: (theta, n, omega) => inBlocks(theta, n / ((n - 1) * omega + 1)),
  /** κₙ: Theorem 3.13, for n ≥ 3. */
  kappa: (theta, n, omega) => inBlocks(theta, (n - 1) / ((n - 2) * omega + 1)),
  /** Theorem 3.8 with its precomputation, which costs N^(1+(ω−1)(n−1)/n). Without it, 1. */
  amortized: (theta, n, omega) => Math.max(1, theta * (1 + ((omega - 1) * (n - 1)) / n)),
  /** Modular composition in degree d costs Õ(d^e), whatever θ ≤ 1. */
  'composition-naive': () => 2,
  'composition-brent-kung': (_theta, _n, omega) => (omega + 1) / 2,
};

/** @example exponent('eta', 1, 2, 3) // 1.5 */
export function exponent(curve: CurveName, theta: number, n: number, omega: number): number {
  return theta <= 1 ? CURVES[curve](theta, n, omega) : 1 + (CURVES[curve](1, n, omega) - 1) / theta;
}
