// Over a base of q elements, number c₀ + c₁z + … as c₀ + c₁q + …. Over any other, list the constants.
import { type Listing, setBit } from '../listing.js';
import type { QuotientMatrix } from './quotient-matrix.js';
import type { QuotientRing } from './quotient-ring.js';

export function quotientListing<B>(
  ring: QuotientRing<B>,
  digits: Listing<B>,
): Listing<readonly B[]> {
  const { base, degree } = ring;
  const q = base.size;
  const radix = Number(q ?? Infinity);
  const indexOf = (a: readonly B[], limit: number): number | undefined => {
    let index = 0;
    for (const c of a.toReversed()) {
      index = (index === 0 ? 0 : index * radix) + (digits.indexOf(c, limit) ?? Infinity);
      if (index >= limit) return undefined;
    }
    return index;
  };
  return {
    element: (index) =>
      q === undefined
        ? ring.constant(digits.element(index))
        : ring.zero.map((_, power) => digits.element((index / q ** BigInt(power)) % q)),
    key: (a) => JSON.stringify(a.map((c) => String(digits.key(c)))),
    indexOf,
    distinct: (wanted) =>
      q === undefined ? digits.distinct(wanted) : Math.min(wanted, radix ** degree),
    mark: (values, bits) => {
      const [entries, limit] = [values.flat() as QuotientMatrix<B>, bits.length * 8];
      // In a large ring, a small number has no top coefficient.
      const candidates =
        radix ** (degree - 1) >= limit
          ? base.zeroPositions(entries.plane(degree - 1))
          : new Int32Array(values.size).keys();
      for (const at of candidates) {
        const index = indexOf(entries.get(0, at), limit);
        if (index !== undefined) setBit(bits, index);
      }
    },
  };
}
