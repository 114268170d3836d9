// Rings and data that the tests of the arithmetic and of the algorithms share.
import fc from 'fast-check';
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { inverseModulo, isPrime, residue } from '../integers.js';
import { integersModulo } from '../rings/integers-modulo.js';
import { ResidueRing } from '../rings/residue-ring.js';
import { Ring } from '../rings/ring.js';

/** Each class of kernel, with and without roots of unity, and both sides of each limit. */
export const WORD_MODULI = [
  2n,
  3n,
  97n,
  1000n,
  65537n,
  998244353n,
  1073741789n,
  2n ** 30n,
  2013265921n,
  2147483647n,
  2n ** 31n,
  3221225473n,
  4294967291n,
  2n ** 32n - 1n,
];
export const BIG_MODULI = [2n ** 32n, 2n ** 61n - 1n, 2n ** 64n - 2n ** 32n + 1n, 2n ** 127n - 1n];

/** The scalar twin of a word-size ring: its auxiliary fields use no kernel either. */
export class ScalarTwin extends ResidueRing {
  auxiliary(prime) {
    return new ScalarTwin(prime, true, this.counter);
  }
}

/** A user's own field, which supplies the scalar operations and nothing else. */
class BareRing extends Ring {
  zero = { value: 0n };
  one = { value: 1n };
  constructor(modulus) {
    super();
    this.name = `a bare ring modulo ${modulus}`;
    this.modulus = this.characteristic = modulus;
    this.isField = isPrime(modulus);
  }
  fromInteger = (n) => ({ value: residue(n, this.modulus) });
  toInteger = (a) => a.value;
  add = (a, b) => this.fromInteger(a.value + b.value);
  sub = (a, b) => this.fromInteger(a.value - b.value);
  mul = (a, b) => this.fromInteger(a.value * b.value);
  inv = (a) => ({ value: inverseModulo(a.value, this.modulus) });
  isZero = (a) => a.value === 0n;
  format = (a) => String(a.value);
}

export const RINGS = [...[...WORD_MODULI, ...BIG_MODULI].map(integersModulo), new BareRing(101n)];

/** Seeded residues. A third of the seeds give only the largest one, which is worst for overflow. */
export function residues(modulus, seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const next = () => (seed % 3 === 0 ? modulus - 1n : uniformBigInt(generator, 0n, modulus - 1n));
  const list = (length) => Array.from({ length }, next);
  return {
    next,
    list,
    table: (rows, columns) => Array.from({ length: rows }, () => list(columns)),
  };
}

export function fromRows(ring, rows, columns = rows[0].length) {
  return ring.matrix(rows.length, columns).assign((i, j) => ring.fromInteger(rows[i][j]));
}

export function toRows(ring, matrix) {
  return Array.from({ length: matrix.rows }, (_, i) =>
    matrix
      .row(i)
      .toArray()
      .map((a) => ring.toInteger(a)),
  );
}

/** A batch from a list of polynomials of one length. */
export function fromColumns(ring, columns) {
  return ring
    .matrix(columns[0].length, columns.length)
    .assign((i, j) => ring.fromInteger(columns[j][i]));
}

export function toColumns(ring, matrix) {
  return Array.from({ length: matrix.columns }, (_, j) =>
    matrix
      .piece(j, 1)
      .toArray()
      .map((a) => ring.toInteger(a)),
  );
}

/** Checks `property` on a seed and on sizes within the given ranges, the same ones in every run. */
export function forSizes(ranges, property, numRuns = 12) {
  const sizes = ranges.map(([min, max]) => fc.integer({ min, max }));
  const check = (...drawn) => void property(...drawn);
  fc.assert(fc.property(fc.nat(), ...sizes, check), { seed: 20240, numRuns });
}
