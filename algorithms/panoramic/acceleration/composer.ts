// Directed evaluation, Proposition 6.1: multivariate modular composition. Polynomials over B, of
// degree below dᵢ in variable i, are evaluated at one point of an algebra C with a basis over B.
// The values of the baby monomials are kept as rows of coordinates, so that an evaluation is one
// matrix product over B, and one dot product in C with the values of the giant monomials.
import { outsideScopes, withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import type { Ring } from '../../arithmetic/rings/ring.js';

/** An algebra over B, free of finite rank. */
export interface Extension<B, C> {
  readonly base: Ring<B>;
  readonly ring: Ring<C>;
  coordinates(c: C): readonly B[];
  fromCoordinates(coordinates: readonly B[]): C;
}

/**
 * The coefficients of a polynomial come with the first variable changing fastest. With at most
 * `allBabies` of them there is no giant step: its product in C costs more than it saves.
 */
export function composerAt<B, C>(
  { base, ring, coordinates, fromCoordinates }: Extension<B, C>,
  point: readonly C[],
  degrees: readonly number[],
  allBabies: number,
): (coefficients: readonly B[]) => C {
  const size = degrees.reduce((a, b) => a * b, 1);
  const target = size <= allBabies ? size : Math.ceil(Math.sqrt(size));
  // Whole variables are baby ones, then part of one; that one's range is padded to whole steps.
  let [cut, whole] = [0, 1];
  while (cut < degrees.length - 1 && whole * degrees[cut] < target) whole *= degrees[cut++];
  const step = Math.min(degrees[cut], Math.ceil(target / whole));
  const steps = Math.ceil(degrees[cut] / step);

  const babies = monomials(ring, point.slice(0, cut + 1), [...degrees.slice(0, cut), step]);
  const stride = steps === 1 ? ring.one : ring.power(point[cut], BigInt(step));
  const giants = monomials(
    ring,
    [stride, ...point.slice(cut + 1)],
    [steps, ...degrees.slice(cut + 1)],
  );
  const rows = babies.map(coordinates);
  const [babyTable, giantRow] = outsideScopes((): [Matrix<B>, Matrix<C>] => [
    base.matrix(rows.length, rows[0].length).assign((i, j) => rows[i][j]),
    ring.column(giants).flat(),
  ]);

  return (coefficients) =>
    withScratch(() => {
      const table = base.matrix(giants.length, babies.length).assign((giant, baby) => {
        const within = (giant % steps) * babies.length + baby;
        const span = whole * degrees[cut];
        return within < span ? coefficients[Math.floor(giant / steps) * span + within] : base.zero;
      });
      const partial = base.matrix(giants.length, babyTable.columns);
      base.multiplyMatrices(partial, table, babyTable);
      const values = giants.map((_, giant) => fromCoordinates(partial.row(giant).toArray()));
      if (giants.length === 1) return values[0];
      const sum = ring.matrix(1, 1);
      ring.dot(sum, ring.column(values).flat(), giantRow);
      return sum.get(0, 0);
    });
}

/** The values of the monomials with exponents below `limits`, the first changing fastest. */
function monomials<C>(ring: Ring<C>, point: readonly C[], limits: readonly number[]): C[] {
  const values = [ring.one];
  point.forEach((x, variable) => {
    const known = values.length;
    for (let i = 0; i < known * (limits[variable] - 1); i++)
      values.push(i === 0 ? x : ring.mul(values[i], x));
  });
  return values;
}
