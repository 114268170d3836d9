// Programs on polynomials, each a row of coefficients, lowest first.
import { defaultContext } from '../../arithmetic/context.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { extendedGcd } from '../../arithmetic/polynomials/gcd.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { NotApplicableError } from '../../errors.js';
import type { Program } from '../program.js';
import { type List, Lists } from '../towers/lists.js';

/** The monic gcd, and the cofactor of `a`. */
function bezout<E>(field: Ring<E>, a: List<E>, b: List<E>): [gcd: E[], cofactor: E[]] {
  return withScratch(() => {
    const { gcd, u } = extendedGcd(defaultContext(field), field.column(a), field.column(b));
    return [gcd.rows === 0 ? [] : gcd.toArray().with(-1, field.one), u.toArray()];
  });
}

export const gcd: Program = (field, [a, b]) => [bezout(field, a, b)[0]];

/** gcd(μ, μ′), and the v with v·μ′ congruent to it modulo μ. */
export const gcdWithDerivative: Program = (field, [modulus]) =>
  bezout(field, new Lists(defaultContext(field)).derivative(modulus), modulus);

/**
 * Yun's algorithm: row i is the monic product of the factors of multiplicity i + 1. It refuses unless the
 * characteristic is 0 or above the degree.
 */
export const separableFactors: Program = <E>(field: Ring<E>, [input]: readonly List<E>[]) => {
  const lists = new Lists(defaultContext(field));
  const f = lists.trim(input);
  if (f.length <= 1) return [[field.one]];
  for (let k = 2; k < f.length; k++) {
    if (!field.isZero(field.fromInteger(BigInt(k)))) continue;
    throw new NotApplicableError(
      `a separable factorization of degree ${f.length - 1} needs a larger characteristic than ${k}`,
    );
  }
  const factors: List<E>[] = [];
  const [common] = bezout(field, f, lists.derivative(f));
  let [b, c] = [lists.divide(f, common)[0], lists.divide(lists.derivative(f), common)[0]];
  while (b.length > 1) {
    const d = lists.sub(c, lists.derivative(b));
    const [factor] = bezout(field, b, d);
    factors.push(factor);
    [b, c] = [lists.divide(b, factor)[0], lists.divide(d, factor)[0]];
  }
  return factors;
};

/** Monic, pairwise coprime polynomials, of whose powers every non-zero input is a product. */
export const coprimeFactors: Program = <E>(field: Ring<E>, input: readonly List<E>[]) => {
  const lists = new Lists(defaultContext(field));
  const basis: List<E>[] = [];
  const waiting = input
    .map((f) => lists.trim(f))
    .filter((f) => f.length > 1)
    .map((f) => lists.madeMonic(f)[0]);
  for (let f = waiting.pop(); f; f = waiting.pop()) {
    const candidate = f;
    let common: List<E> = [];
    const at = basis.findIndex(
      (known) => ([common] = bezout(field, candidate, known))[0].length > 1,
    );
    const pieces =
      at < 0 ? [] : [common, ...[f, ...basis.splice(at, 1)].map((g) => lists.divide(g, common)[0])];
    if (at < 0) basis.push(f);
    waiting.push(...pieces.filter((piece) => piece.length > 1));
  }
  return basis.length === 0 ? [[field.one]] : basis;
};
