// The instances on which `auto` is fitted and judged. The two grids share no degree.
import { monomialCount } from '../../../algorithms/arithmetic/multivariate/bounds.js';
import { polynomialFromTerms } from '../../../algorithms/arithmetic/multivariate/polynomial.js';
import { supportOf } from '../../../algorithms/arithmetic/multivariate/support.js';
import type { Ring } from '../../../algorithms/arithmetic/rings/ring.js';
import {
  type InstanceName,
  type SeededInstance,
  boundsOf,
  generateInstance,
} from '../../../harness/instances/instance.js';
import { randomStream } from '../../../harness/instances/random.js';
import { pointsOf } from '../../../harness/sweep/study.js';

export type Purpose = 'fit' | 'judge';

export interface GridCell extends InstanceName {
  readonly ring: string;
  readonly theta: number;
  /** The share of the monomials that are terms. */
  readonly density: number;
}

/** Each ring, with the most points × monomials that a cell has in it. */
const RINGS: Readonly<Record<string, number>> = {
  'GF(998244353)': 5e8,
  'GF(1000000007)': 1e8,
  'GF(4294967291)': 1e8,
  'GF(17)': 3e7,
  'GF(257)': 3e7,
  'Z/1000': 1e7,
  'GF(2^61-1)': 3e7,
  'GF(2^127-1)': 3e6,
  'GF(2^8)': 5e5,
  'GF(998244353)[z]/(z^2-3)': 1e7,
  QQ: 4e3,
};

/** Only one of the grids has these, so that `auto` is also judged on rings that it was not fitted to. */
const OWN_RINGS: Readonly<Record<Purpose, Readonly<Record<string, number>>>> = {
  fit: { 'GF(2^255-19)': 5e5, 'GF(3^4)': 5e5, 'GF(65537^6)': 5e5 },
  judge: { 'GF(65537)': 1e8, 'Z/2^64': 3e6, 'GF(5^3)': 1e6 },
};

/** For n = 1 to 4. */
const DEGREES: Readonly<Record<Purpose, readonly (readonly number[])[]>> = {
  fit: [
    [3, 12, 50, 200, 700, 1500, 3000, 7000, 15000],
    [2, 6, 14, 28, 48, 60, 96, 120, 170],
    [2, 5, 10, 14, 20, 28, 36],
    [1, 3, 6, 10, 14],
  ],
  judge: [
    [8, 64, 512, 2048, 16384],
    [4, 16, 40, 64, 128],
    [3, 8, 16, 32],
    [2, 4, 8, 12],
  ],
};

const THETAS: readonly number[] = [0.5, 1, 1.5];
const MOST_POINTS: number = 70_000;
const MOST_MONOMIALS: number = 200_000;
/** A sparse cell has at least this many terms. */
const LEAST_TERMS: number = 4;

export function gridFor(purpose: Purpose): GridCell[] {
  const cells: GridCell[] = [];
  for (const [ring, most] of Object.entries({ ...RINGS, ...OWN_RINGS[purpose] })) {
    DEGREES[purpose].forEach((degrees, index) => {
      const n = index + 1;
      for (const [place, d] of degrees.entries()) {
        for (const [column, theta] of THETAS.entries()) {
          // Every size is dense within a total degree, and takes one of the other supports in turn.
          const other = [
            { support: 'total', density: 0.1 },
            { support: 'box', density: 1 },
            { support: 'total', density: 0.01 },
          ][(place + column + n) % 3];
          for (const shape of [{ support: 'total', density: 1 }, other]) {
            const points = pointsOf(n, Math.max(d, 2), theta);
            const cell = { ring, n, d, theta, points, family: 'random', seed: 1, ...shape };
            const monomials = monomialCount(boundsOf(cell));
            const isNew =
              cell.density < 1
                ? monomials * cell.density >= LEAST_TERMS
                : n > 1 || cell.support === 'total';
            const isSmall = points <= MOST_POINTS && monomials <= MOST_MONOMIALS;
            if (isNew && isSmall && Math.max(points, 16) * monomials <= most) cells.push(cell);
          }
        }
      }
    });
  }
  return cells;
}

/** A sparse polynomial keeps each term of the dense one with the probability `density`. */
export function instanceOf<E>(ring: Ring<E>, cell: GridCell): SeededInstance<E> {
  const dense = generateInstance(ring, cell);
  if (cell.density === 1) return dense;
  const { bounds, coefficients } = dense.polynomial;
  const random = randomStream(cell.seed, 'sample');
  const [exponents, values]: [number[], E[]] = [[], []];
  supportOf(bounds).forEach((monomial, rank) => {
    if (rank < coefficients.rows - 1 && random.index(1000) >= 1000 * cell.density) return;
    exponents.push(...monomial);
    values.push(coefficients.get(rank, 0));
  });
  const polynomial = polynomialFromTerms(ring, cell.n, Float64Array.from(exponents), values);
  return { polynomial, points: dense.points };
}

export function labelOf({ ring, n, d, theta, support, density }: GridCell): string {
  return `${ring}, n = ${n}, d = ${d}, θ = ${theta}, ${density < 1 ? `${100 * density}% of the terms` : support}`;
}
