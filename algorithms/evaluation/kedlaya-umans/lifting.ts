// Steps 2 to 4 of Algorithm 7.2, with Remark 7.3: the rings in which several variables become one.
// They depend on the field and on h and n alone, and like roots of unity they are not counted.
import { LRUCache } from 'lru-cache';
import { greatestCommonDivisor } from '../../arithmetic/integers.js';
import { solve } from '../../arithmetic/matrices/elimination.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import type { DegreeBounds } from '../../arithmetic/multivariate/bounds.js';
import { type Plain, fromPlain, toPlain } from '../../arithmetic/rings/plain.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { Run } from '../../run.js';
import { BinomialRing, modelBinomialRing } from './binomial-ring.js';
import { type RootConstants, rootConstants } from './frobenius-root.js';
import {
  type Simple,
  type SimpleForm,
  type SimpleRing,
  modelForm,
  rebuilt,
  simpleForm,
} from './simple-form.js';

export interface LiftSizes {
  /** h = pᶜ. */
  readonly h: number;
  readonly c: number;
  /** The degree of A over F_q. */
  readonly degree: number;
  /** The coefficients of F(X) = f(X, Xʰ, …). */
  readonly length: number;
}

/** For F_q of degree k over F_p. h is the least power of p with h − 1 > d(n − 1) and h − 1 ≥ n. */
export function liftSizes(p: number, k: number, { total, partial }: DegreeBounds): LiftSizes {
  const n = partial.length;
  let [h, c] = [p, 1];
  while (h - 1 <= total * (n - 1) || h - 1 < n) [h, c] = [h * p, c + 1];
  // The last variables weigh most, so they get all the degree that they can take.
  let [length, left] = [1, total];
  for (let i = n - 1; i >= 0 && left > 0; left -= partial[i--])
    length += Math.min(left, partial[i]) * h ** i;
  return { h, c, degree: c / Number(greatestCommonDivisor(BigInt(c), BigInt(k))), length };
}

export interface Lift {
  /** A, the least extension field of F_q that holds an η of order h − 1. */
  readonly form: SimpleForm<Simple>;
  readonly R: Ring<readonly Simple[]>;
  /** The inverse of the Vandermonde matrix of 1, η, …, ηⁿ⁻¹. */
  readonly basis: Matrix<Simple>;
  /** Undefined over a prime field, where each element is its own root. */
  readonly roots?: RootConstants;
}

interface Constants {
  readonly eta: Plain;
  readonly minusEta: Plain;
  readonly basis: readonly Plain[];
  readonly roots?: { readonly thetaPower: readonly Plain[]; readonly inverse: Plain };
}

const constants: LRUCache<string, Constants, () => Constants> = new LRUCache({
  max: 32,
  memoMethod: (_key, _stale, { context }) => context(),
});

export function liftOf(field: SimpleRing, sizes: LiftSizes, n: number): Lift {
  const { eta, minusEta, basis, roots } = constants.memo(`${field.name} ${sizes.h} ${n}`, {
    context: () => findConstants(rebuilt(field) as SimpleRing, sizes, n),
  });
  const form = simpleForm(field, sizes.degree);
  const { ring: A } = form;
  return {
    form,
    R: new BinomialRing(A, sizes.h - 1, fromPlain(A, eta), fromPlain(A, minusEta)),
    basis: A.column(basis.map((entry) => fromPlain(A, entry))).reshape(n, n),
    roots: roots && {
      thetaPower: field.base.column(roots.thetaPower.map((c) => fromPlain(field.base, c))),
      inverse: fromPlain(field, roots.inverse),
    },
  };
}

export function modelLift(field: SimpleRing, { h, degree }: LiftSizes, n: number): Lift {
  const form = modelForm(field, degree);
  const thetaPower = field.base.matrix((Number(field.characteristic) - 1) * field.degree + 1, 1);
  return {
    form,
    R: modelBinomialRing(form.ring, h - 1),
    basis: form.ring.matrix(n, n),
    roots: field.degree > 1 ? { thetaPower, inverse: field.one } : undefined,
  };
}

function findConstants(field: SimpleRing, { h, degree }: LiftSizes, n: number): Constants {
  const { ring: A } = simpleForm(field, degree);
  const eta = elementOfOrder(A, h - 1);
  const system = A.matrix(n, 2 * n).assign((i, j) =>
    j < n ? A.power(eta, BigInt(i * j)) : j - n === i ? A.one : A.zero,
  );
  const roots = field.degree > 1 ? rootConstants(field) : undefined;
  return {
    eta: toPlain(eta),
    minusEta: toPlain(A.neg(eta)),
    basis: (solve(A, system) as Matrix<Simple>).toArray().map(toPlain),
    roots: roots && {
      thetaPower: roots.thetaPower.toArray().map(toPlain),
      inverse: toPlain(roots.inverse),
    },
  };
}

/** `order` divides the order of the field's multiplicative group. */
function elementOfOrder(field: SimpleRing, order: number): Simple {
  const [units, random] = [(field.size as bigint) - 1n, new Run()];
  const divisors = Array.from({ length: order - 1 }, (_, i) => i + 1).filter(
    (i) => order % i === 0,
  );
  for (;;) {
    const unit = field.listing?.element(1n + random.random(units)) as Simple;
    const eta = field.power(unit, units / BigInt(order));
    const isOneAt = (i: number): boolean =>
      field.isZero(field.sub(field.power(eta, BigInt(i)), field.one));
    if (!divisors.some(isOneAt)) return eta;
  }
}
