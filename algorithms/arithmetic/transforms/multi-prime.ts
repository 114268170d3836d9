// The transform of a large ring, or of one with too few roots of unity: lift to the integers, transform modulo
// auxiliary primes q₀, q₁, …, and come back by Garner's form of Chinese remaindering.
import { NotApplicableError } from '../../errors.js';
import { inverseModulo, isPrime } from '../integers.js';
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import type { ModularRing } from '../rings/modular-ring.js';
import { forwardFourier, inverseFourier } from './fourier.js';
import type { Transform } from './transform.js';

/** Primes below this have the fastest kernels. */
const FAST_LIMIT: number = 2 ** 30;
/** All lengths up to this share their primes, and so their tables. */
const COMMON_ORDER: number = 2 ** 16;

/** A transform of length `size` for sums whose coefficients over Z are at most `bound`. */
export function multiPrimeTransform<E extends number | bigint>(
  ring: ModularRing<E>,
  size: number,
  bound: bigint,
): Transform<E> {
  const fields = auxiliaryPrimes(size, bound).map((prime) => ring.auxiliary(prime));
  const wordWeights = fields.map((field) =>
    Array.from({ length: Math.ceil(ring.bits / 32) }, (_, word) =>
      field.fromInteger(1n << BigInt(32 * word)),
    ),
  );
  // An integer is Σ digit[i]·radix[i], where digit[i] = (residue[i] − the earlier terms)/radix[i].
  const radices = [1n];
  for (const field of fields.slice(0, -1))
    radices.push(radices[radices.length - 1] * field.modulus);
  const digitWeights = fields.map((field, i) => {
    const inverse = inverseModulo(radices[i], field.modulus);
    return [1n, ...radices.slice(0, i).map((radix) => -radix)].map((weight) =>
      field.fromInteger(weight * inverse),
    );
  });
  const radixWeights = radices.map((radix) => ring.fromInteger(radix));

  return {
    channels: fields,
    points: size,
    isNested: true,
    forward: (image, a) =>
      withScratch(() => {
        const words = ring.splitWords(a);
        fields.forEach((field, i) => {
          const residues = field.matrix(a.rows, a.columns);
          field.combineWords(residues, words, wordWeights[i]);
          forwardFourier(field, image[i] as Matrix<number | bigint>, residues);
        });
      }),
    inverse: (out, from, image) =>
      withScratch(() => {
        const digits: Matrix<number>[] = [];
        fields.forEach((field, i) => {
          const digit = field.matrix(out.rows, out.columns);
          inverseFourier(field, digit, from, image[i] as Matrix<number | bigint>);
          if (i > 0)
            field.combineWords(digit, [...field.splitWords(digit), ...digits], digitWeights[i]);
          digits.push(...field.splitWords(digit));
        });
        ring.combineWords(out, digits, radixWeights);
      }),
  };
}

const searches: Map<number, { found: bigint[]; rest: Generator<bigint, undefined> }> = new Map();

/** Primes with roots of unity of order `size`, whose product exceeds `bound`. */
function auxiliaryPrimes(size: number, bound: bigint): bigint[] {
  const order = Math.max(size, COMMON_ORDER);
  const search = searches.get(order) ?? { found: [], rest: primesOfOrder(order) };
  searches.set(order, search);
  for (let [count, product] = [0, 1n]; ; count++) {
    const prime = search.found[count] ?? search.rest.next().value;
    if (prime === undefined) break;
    product *= search.found[count] = prime;
    if (product > bound) return search.found.slice(0, count + 1);
  }
  throw new NotApplicableError(
    `too few primes below 2^32 for a transform of length ${size} over a modulus this large`,
  );
}

function* primesOfOrder(order: number): Generator<bigint, undefined> {
  for (let q = FAST_LIMIT - order + 1; q > 1; q -= order) if (isPrime(BigInt(q))) yield BigInt(q);
  for (let q = Math.max(FAST_LIMIT, order) + 1; q < 2 ** 32; q += order)
    if (isPrime(BigInt(q))) yield BigInt(q);
}
