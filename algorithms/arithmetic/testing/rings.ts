// Rings and data that the tests of the arithmetic and of the algorithms share.
import fc from 'fast-check';
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { fraction, oracleFor } from '../../../reference/rings.js';
import { inverseModulo } from '../integers.js';
import { integersModulo } from '../rings/integers-modulo.js';
import { describeRing, fromPlain, toPlain } from '../rings/plain.js';
import { galoisField } from '../rings/quotient/galois-field.js';
import { QuotientRing } from '../rings/quotient/quotient-ring.js';
import { Rationals } from '../rings/rationals.js';
import { ScalarField } from '../rings/scalar-ring.js';

/** Each class of kernel, with and without roots of unity, and both sides of each limit. */
// prettier-ignore
const MODULI = [
  2n, 3n, 97n, 1000n, 65537n, 998244353n, 1073479681n, 1073741789n,
  2n ** 30n, 2013265921n, 2147483647n,
  2n ** 31n, 3221225473n, 4294967291n, 2n ** 32n - 1n, 2n ** 32n, 2n ** 32n + 15n, 2n ** 61n - 1n,
  2n ** 62n, 2n ** 63n - 1n,
  2n ** 63n + 1n, 2n ** 64n - 2n ** 32n + 1n, 2n ** 64n - 1n, 2n ** 64n, 2n ** 95n + 2n ** 64n - 1n,
  2n ** 127n - 1n, 2n ** 128n - 1n, 2n ** 255n - 19n,
];

/** base[name]/(name^k + …), from the lower coefficients: integers, or elements of the base. */
export function quotientOf(base, name, lower) {
  return new QuotientRing(base, name, [
    ...lower.map((c) => (typeof c === 'number' ? base.fromInteger(BigInt(c)) : c)),
    base.one,
  ]);
}

/** A user's own field, which happens to be GF(p). */
export function ownField(p, more = {}) {
  return new ScalarField({
    ...{ name: `an own field modulo ${p}`, zero: 0n, one: 1n, isZero: (a) => a === 0n },
    ...{ add: (a, b) => (a + b) % p, sub: (a, b) => (a + p - b) % p, mul: (a, b) => (a * b) % p },
    ...{ inv: (a) => inverseModulo(a, p), ...more },
  });
}

const [GF4, GF9] = [galoisField(2n, 2), galoisField(3n, 2)];
const GF16 = quotientOf(GF4, 'w', [GF4.z, 1]);

export const RINGS = [
  ...MODULI.map(integersModulo),
  new Rationals(),
  ownField(101n),
  ownField(1000003n, { key: String }),
  galoisField(2n, 8),
  galoisField(998244353n, 5),
  galoisField(2n ** 61n - 1n, 2),
  quotientOf(integersModulo(7n), 'z', [3]),
  quotientOf(integersModulo(7n), 'z', [-1, 0]),
  quotientOf(integersModulo(1000n), 'z', [1, 0]),
  quotientOf(new Rationals(), 'i', [1, 0]),
  quotientOf(GF9, 'w', [GF9.z, 2, 0]),
  quotientOf(GF16, 'u', [GF16.z, 1]),
];

/** For `describe.each`. */
export const NAMED_RINGS = RINGS.map((ring) => [ring.name, ring]);

function descriptionOf(ring) {
  return ring instanceof ScalarField
    ? { kind: 'residues', modulus: ring.fromInteger(-1n) + 1n }
    : describeRing(ring);
}

export function oracleOf(ring) {
  return oracleFor(descriptionOf(ring));
}

/** A size that suits the ring: smaller where the reference or the ring itself is slow. */
export function scaled(ring, size) {
  return ring.characteristic === 0n
    ? Math.ceil(size / 5)
    : ring instanceof QuotientRing
      ? Math.ceil(size / 2)
      : size;
}

/** Seeded plain values. A third of the seeds give only the largest residue, the worst for overflow. */
export function randomValues(ring, seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const draw = (of) => {
    if (of.kind === 'quotient') return of.modulus.slice(1).map(() => draw(of.base));
    if (of.kind === 'rationals')
      return fraction(uniformBigInt(generator, -9n, 9n), uniformBigInt(generator, 1n, 3n));
    return seed % 3 === 0 ? of.modulus - 1n : uniformBigInt(generator, 0n, of.modulus - 1n);
  };
  const description = descriptionOf(ring);
  const next = () => draw(description);
  const list = (length) => Array.from({ length }, next);
  return {
    next,
    list,
    table: (rows, columns) => Array.from({ length: rows }, () => list(columns)),
  };
}

export function fromRows(ring, rows, columns = rows[0].length) {
  return ring.matrix(rows.length, columns).assign((i, j) => fromPlain(ring, rows[i][j]));
}

export function toRows(matrix) {
  return Array.from({ length: matrix.rows }, (_, i) => toPlain(matrix.row(i).toArray()));
}

/** A batch from a list of polynomials of one length. */
export function fromColumns(ring, columns) {
  return ring
    .matrix(columns[0].length, columns.length)
    .assign((i, j) => fromPlain(ring, columns[j][i]));
}

export function toColumns(matrix) {
  return Array.from({ length: matrix.columns }, (_, j) => toPlain(matrix.piece(j, 1).toArray()));
}

/** Checks `property` on a seed and on sizes within the given ranges, the same ones in every run. */
export function forSizes(ranges, property, numRuns = 12) {
  const sizes = ranges.map(([min, max]) => fc.integer({ min, max }));
  const check = (...drawn) => void property(...drawn);
  fc.assert(fc.property(fc.nat(), ...sizes, check), { seed: 20240, numRuns });
}
