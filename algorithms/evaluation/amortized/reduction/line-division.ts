// The last depth of a relaxed quasi-reduction. Monomials that follow each other on one line, with no
// monomial of another reducer between them, are divided at once by the line of L_w in B_w: one product
// by its inverse series gives the quotient, and a second one what that takes from the rest of the line.
import type { Context } from '../../../arithmetic/context.js';
import { ceilPowerOfTwo } from '../../../arithmetic/integers.js';
import { withScratch } from '../../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import { gatherRows, reversedRows, scatterRows } from '../../../arithmetic/matrices/rows.js';
import { divisor as withReciprocal } from '../../../arithmetic/polynomials/division.js';
import { convolver } from '../../../arithmetic/polynomials/product.js';
import { windowShape } from '../../../arithmetic/transforms/transform.js';
import { transformCost } from './layers.js';
import type { Frame } from './slabs.js';
import { type Divisor, packed } from './steps.js';

/** A stretch costs its own length for each term, so it is cut at the divisor's, but not below this. */
const SHORT_STRETCH: number = 4;

/** Coefficients from `from` on of the product by a fixed factor. */
type Multiplier<E> = (a: Matrix<E>, from: number, rows: number) => Matrix<E>;

/**
 * `follows[i]` says whether term i of the quotient is reduced right after term i − 1. Gives for each
 * term the last one of its stretch, with which it becomes known.
 */
export function divideAlongLines<E>(
  divisor: Divisor<E>,
  frame: Frame,
  follows: readonly boolean[],
): Int32Array {
  const { context, coefficients } = divisor;
  const [{ ring }, tail] = [context, frame.divisor.lines - 1];
  const settled = Int32Array.from(follows.keys());
  if (tail === 0) return settled;
  const slabs = packed(divisor, frame);
  const stretches = slabs.sheets.flatMap(({ from, positions, targets }) => {
    const found = [];
    for (let [first, end] = [0, 1]; first < positions.length; first = end++) {
      while (
        end - first < Math.max(tail, SHORT_STRETCH) &&
        follows[from + end] &&
        positions[end] === positions[end - 1] + 1
      )
        end++;
      const start = positions[first];
      found.push({
        last: from + end - 1,
        length: end - first,
        targets: targets.subarray(start, start + end - first + tail),
      });
    }
    return found;
  });
  const longest = stretches.reduce((most, { length }) => Math.max(most, length), 0);

  // From the largest monomial down, the line is a power series that starts with 1.
  const termAt = new Int32Array(tail + 1).fill(-1);
  slabs.terms.forEach((line, term) => (termAt[line] = term));
  divisor.hold(4 * (longest + tail) * coefficients.columns, 0);
  const [inverse, rest] = [
    ring.matrix(longest, coefficients.columns),
    gatherRows(ring, coefficients, termAt.subarray(1)),
  ];
  withScratch(() => {
    const { reciprocal } = withReciprocal(
      context,
      gatherRows(ring, coefficients, termAt.toReversed()),
      longest,
    );
    inverse.copyFrom(reversedRows(ring, reciprocal));
  });
  const timesInverse = multiplier(
    context,
    inverse,
    longest,
    stretches.map(({ length }) => length ** 2),
  );
  const timesRest = multiplier(
    context,
    rest,
    longest,
    stretches.map(({ length }) => Math.min(length, tail) * (2 * tail - Math.min(length, tail))),
  );

  for (const { last, length, targets } of stretches) {
    settled.fill(last, last + 1 - length, last + 1);
    divisor.after(last, (work) =>
      withScratch(() => {
        const own = targets.subarray(0, length);
        let quotient = gatherRows(ring, work, own);
        if (length > 1)
          scatterRows(ring, work, own, (quotient = timesInverse(quotient, 0, length)));
        ring.subtractFromRows(
          work,
          targets.subarray(length),
          timesRest(quotient, length - 1, tail),
        );
      }),
    );
  }
  return settled;
}

/** By transforms, if they take fewer operations than these schoolbook products together. */
function multiplier<E>(
  context: Context<E>,
  factor: Matrix<E>,
  longest: number,
  schoolbook: readonly number[],
): Multiplier<E> {
  const shape = windowShape(longest, factor.rows);
  const { transform, values } = transformCost(context, Math.max(2, ceilPowerOfTwo(shape.period)));
  const isSmall =
    context.leaf > 0 &&
    schoolbook.reduce((a, b) => a + b) <= schoolbook.length * (2 * transform + values);
  const { prepare, sumOfProducts } = convolver({ ...context, leaf: isSmall ? Infinity : 0 }, shape);
  const prepared = prepare(factor);
  return (a, from, rows) => {
    const out = context.ring.matrix(rows, a.columns);
    withScratch(() => sumOfProducts(out, from, [prepare(a), prepared]));
    return out;
  };
}
