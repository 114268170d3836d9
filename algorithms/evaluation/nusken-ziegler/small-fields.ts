// Faster multi-point evaluation over any field, appendix A. A field K with too few elements for a
// separating form is replaced by K[z]/(μ), with μ irreducible over the prime field.
import { DEFAULT_LEAF } from '../../arithmetic/context.js';
import { greatestCommonDivisor } from '../../arithmetic/integers.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { galoisField } from '../../arithmetic/rings/quotient/galois-field.js';
import type { QuotientMatrix } from '../../arithmetic/rings/quotient/quotient-matrix.js';
import { QuotientRing } from '../../arithmetic/rings/quotient/quotient-ring.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { DIRECTED } from '../../panoramic/evaluate.js';
import { adjoin } from '../../panoramic/towers/adjoin.js';
import { Ground } from '../../panoramic/towers/tower.js';
import type { Supply } from './separating-form.js';

/** No text can name a generator so. */
const GENERATOR: string = '#z';

export interface Extension<E> {
  readonly degree: number;
  readonly field: Ring<readonly E[]>;
  readonly supply: Supply<readonly E[]>;
  embed(a: Matrix<E>): Matrix<readonly E[]>;
  /** Writes into `out` values that lie in K. */
  retract(out: Matrix<E>, values: Matrix<readonly E[]>): void;
}

/** The field's listing; or else 0, 1, 2, …, which are distinct or reveal the characteristic. */
export function supplyOf<E>(field: Ring<E>): Supply<E> {
  const distinct = (wanted: number): number => {
    let [count, next] = [1, field.one];
    for (; count < wanted && !field.isZero(next); count++) next = field.add(next, field.one);
    return count;
  };
  return field.listing ?? { element: (index) => field.fromInteger(index), distinct };
}

/** The least degree that gives `needed` elements, over a field of characteristic p. */
export function extensionDegree<E>(K: Ring<E>, p: bigint, needed: number): number {
  let k = 1n;
  while (p ** k < (K.size ?? p)) k++;
  // Over GF(pᵏ), a μ of degree prime to k stays irreducible.
  let degree = 2;
  while ((K.size ?? p) ** BigInt(degree) < needed || greatestCommonDivisor(BigInt(degree), k) > 1n)
    degree++;
  return degree;
}

/** An extension with `needed` elements or more, of a field whose supply has fewer. */
export function extensionOf<E>(K: Ring<E>, needed: number): Extension<E> {
  const p = K.characteristic ?? BigInt(supplyOf(K).distinct(needed));
  const degree = extensionDegree(K, p, needed);
  const modulus = galoisField(p, degree).modulus.map((c) => K.fromInteger(BigInt(c)));

  const embedIn =
    (field: Ring<readonly E[]>) =>
    (a: Matrix<E>): Matrix<readonly E[]> => {
      const out = field.zeros(a.rows, a.columns);
      (out as QuotientMatrix<E>).plane(0).copyFrom(a);
      return out;
    };
  if (K.size !== undefined) {
    const field = new QuotientRing(K, GENERATOR, modulus);
    const retract: Extension<E>['retract'] = (out, values) =>
      void out.copyFrom((values as QuotientMatrix<E>).plane(0));
    return { degree, field, supply: supplyOf(field), embed: embedIn(field), retract };
  }

  // Proposition A.2. μ may factor over K, so every comparison is a directed test, and nothing is
  // hashed. Any branch gives the values, and the others are dropped.
  const directed = adjoin(new Ground(K), GENERATOR, modulus).direct({
    ...DIRECTED,
    leaf: DEFAULT_LEAF,
  });
  return {
    degree,
    field: directed.field,
    // These form GF(pᵉ), and so stay distinct in every branch.
    supply: {
      element: (index) =>
        modulus.slice(1).map((_, i) => K.fromInteger((index / p ** BigInt(i)) % p)),
      distinct: (wanted) => Math.min(wanted, Number(p) ** degree),
    },
    embed: embedIn(directed.field),
    retract: (out, values) => {
      const [principal] = directed.finish().branches;
      out.assign((i, j) => principal.project(values.get(i, j))[0]);
    },
  };
}
