// Faster multi-point evaluation over any field, Algorithm A.1. It knows nothing of the field but its
// operations, and takes O(N·log N) of them.
import { greatestCommonDivisor, inverseModulo } from './integers.js';
import type { Ring } from './rings/ring.js';

/** An element of order N or more, from N distinct non-zero elements. */
export function elementOfLargeOrder<E>(field: Ring<E>, elements: readonly E[]): E {
  const N = BigInt(elements.length);
  const isOne = (a: E): boolean => field.isZero(field.sub(a, field.one));
  // g has order m, and the order of every element so far divides m.
  let [g, m] = [field.one, 1n];
  for (const a of elements) {
    if (m >= N) break;
    if (isOne(field.power(a, m))) continue;
    let e = 1n;
    for (let power = a; e < N && !isOne(power); e++) power = field.mul(power, a);
    if (e >= N) return a;

    // e′ has the primes that divide e more often than m, and m′ has the others.
    const t = (e / greatestCommonDivisor(m, e)) ** BigInt(Math.ceil(Math.log2(elements.length)));
    const [ePart, mPart] = [greatestCommonDivisor(e, t), m / greatestCommonDivisor(m, t)];
    // The Bézout coefficients matter only modulo the orders, so they need not be negative.
    const [u, v] = [inverseModulo(mPart, ePart), mPart === 1n ? 0n : inverseModulo(ePart, mPart)];
    g = field.mul(field.power(g, (m / mPart) * v), field.power(a, (e / ePart) * u));
    m = mPart * ePart;
  }
  return g;
}
