// The extended gcd of single polynomials by the half-gcd (Knuth, Schönhage, Moenck), in O(M(n)·log n).
//
// It is a plain program over a field: it learns degrees only by zero tests, and inverts only leading
// coefficients. Over another ring it gives a true result, or the NotInvertibleError of an inversion.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import { divisor, madeMonic, quotient } from './division.js';
import { type Transition, euclid, trimmed } from './euclid.js';
import { product, resized } from './product.js';

/** gcd = u·a + v·b. None has leading zeros, and `gcd` is monic or, with no rows, zero. */
export interface Bezout<E> {
  readonly gcd: Matrix<E>;
  readonly u: Matrix<E>;
  readonly v: Matrix<E>;
}

export function extendedGcd<E>(
  context: Context<E>,
  first: Matrix<E>,
  second: Matrix<E>,
): Bezout<E> {
  const { ring } = context;
  const [a, b] = [trimmed(ring, first), trimmed(ring, second)];
  if (a.rows < b.rows) {
    const { gcd, u, v } = extendedGcd(context, b, a);
    return { gcd, u: v, v: u };
  }
  const [u, v] = reduceBelow(context, a, b, 0);
  const gcd = combination(context, u, a, v, b);
  if (gcd.rows > 0) {
    const inverse = ring.inv(gcd.get(gcd.rows - 1, 0));
    for (const part of [gcd, u, v]) ring.scale(part, part, inverse);
  }
  return { gcd, u, v };
}

/** The transition to the first two remainders of which the second has degree below `target`. */
function reduceBelow<E>(
  context: Context<E>,
  a: Matrix<E>,
  b: Matrix<E>,
  target: number,
): Transition<E> {
  const { ring } = context;
  const drop = a.rows - 1 - target;
  // The quotients that lower the degree by `drop` depend on the top 2·drop + 1 coefficients alone.
  const unused = target - drop;
  if (unused > 0 && b.rows > target)
    return reduceBelow(context, a.rowRange(unused), b.rowRange(unused), drop);
  if (drop <= 2 * context.leaf || b.rows <= target) return euclid(ring, a, b, target);

  const out = [0, 1, 2, 3].map(() => ring.matrix(drop + 1, 1));
  return withScratch(() => {
    let transition = reduceBelow(context, a, b, target + Math.ceil(drop / 2));
    const [c, d] = applied(context, transition, a, b);
    if (d.rows > target) {
      const step = divisionStep(context, c, d);
      const rest = reduceBelow(context, ...applied(context, step, c, d), target);
      transition = composed(context, rest, composed(context, step, transition));
    }
    return transition.map((entry, i) => out[i].rowRange(0, entry.rows).copyFrom(entry));
  });
}

/** (a, b) ↦ (b, a − q·b). */
function divisionStep<E>(context: Context<E>, a: Matrix<E>, b: Matrix<E>): Transition<E> {
  const { ring } = context;
  const { monic, inverse } = madeMonic(ring, b);
  const q = quotient(context, a, divisor(context, monic, a.rows - b.rows + 1));
  ring.scale(q, q, ring.neg(inverse));
  return [ring.column([]), ring.column([ring.one]), ring.column([ring.one]), q];
}

function applied<E>(
  context: Context<E>,
  [p, q, r, s]: Transition<E>,
  a: Matrix<E>,
  b: Matrix<E>,
): [Matrix<E>, Matrix<E>] {
  return [combination(context, p, a, q, b), combination(context, r, a, s, b)];
}

function composed<E>(
  context: Context<E>,
  later: Transition<E>,
  [p, q, r, s]: Transition<E>,
): Transition<E> {
  const [left, right] = [applied(context, later, p, r), applied(context, later, q, s)];
  return [left[0], right[0], left[1], right[1]];
}

/** u·a + v·b, trimmed. */
function combination<E>(
  context: Context<E>,
  u: Matrix<E>,
  a: Matrix<E>,
  v: Matrix<E>,
  b: Matrix<E>,
): Matrix<E> {
  const { ring } = context;
  const [x, y] = [product(context, u, a), product(context, v, b)];
  const sum = resized(ring, x, Math.max(x.rows, y.rows));
  ring.addEach(sum.rowRange(0, y.rows), sum.rowRange(0, y.rows), y);
  return trimmed(ring, sum);
}
