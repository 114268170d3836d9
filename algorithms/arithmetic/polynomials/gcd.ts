// The extended gcd of single polynomials by the half-gcd (Knuth, Schönhage, Moenck), in O(M(n)·log n).
//
// It is a plain program over a field: it makes O(n) zero tests, and inverts only leading coefficients
// that it has tested. Over another ring it gives a true result, or the NotInvertibleError of an inversion.
import type { Context } from '../context.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import { divisor, madeMonic, quotient } from './division.js';
import { type Transition, euclid, trimmed } from './euclid.js';
import { product } from './product.js';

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
  const [u, v, , last] = reduceBelow(context, a, b, 0);
  const gcd = combination(context, [u, v], [a, b], Math.min(a.rows, a.rows - last.rows + 1));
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
    const middle = target + Math.ceil(drop / 2);
    let transition = reduceBelow(context, a, b, middle);
    // The first remainder's degree follows from the cofactors, and the second's is below the cut.
    const c = combination(context, transition.slice(0, 2), [a, b], a.rows - transition[3].rows + 1);
    const d = trimmed(ring, combination(context, transition.slice(2), [a, b], middle), target);
    if (d.rows > target) {
      const step = divisionStep(context, c, d);
      const e = trimmed(ring, combination(context, step.slice(2), [c, d], d.rows - 1), target);
      transition = composed(
        context,
        reduceBelow(context, d, e, target),
        composed(context, step, transition),
      );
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

/** The leading terms of these sums never cancel, so the entries need no trimming. */
function composed<E>(
  context: Context<E>,
  later: Transition<E>,
  [p, q, r, s]: Transition<E>,
): Transition<E> {
  return [later.slice(0, 2), later.slice(2)].flatMap((row) => [
    combination(context, row, [p, r]),
    combination(context, row, [q, s]),
  ]);
}

/** u·a + v·b, of which at most `length` coefficients are wanted. */
function combination<E>(
  context: Context<E>,
  factors: readonly Matrix<E>[],
  operands: readonly Matrix<E>[],
  length: number = Infinity,
): Matrix<E> {
  const { ring } = context;
  const [x, y] = factors.map((u, i) => {
    const whole = u.rows === 0 || operands[i].rows === 0 ? 0 : u.rows + operands[i].rows - 1;
    return product(context, u, operands[i], 0, Math.min(whole, length));
  });
  const [long, short] = x.rows >= y.rows ? [x, y] : [y, x];
  ring.addEach(long.rowRange(0, short.rows), long.rowRange(0, short.rows), short);
  return long;
}
