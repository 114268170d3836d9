// Polynomials in one variable, for the library's users. Each is the list of its
// coefficients, lowest first; results have no leading zeros.
import { defaultContext } from '../../algorithms/arithmetic/context.js';
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import { trimmed } from '../../algorithms/arithmetic/polynomials/euclid.js';
import { extendedGcd as halfGcd } from '../../algorithms/arithmetic/polynomials/gcd.js';
import { product } from '../../algorithms/arithmetic/polynomials/product.js';
import { composeBy } from '../plugins/composition.js';
import { readVariant } from '../text/variants.js';
import { type Options, runFor } from './options.js';
import { Element, type Ring, type Value } from './rings.js';

function packed(ring: Ring, coefficients: readonly Value[]): Matrix<unknown> {
  return ring.arithmetic.column(Array.from(coefficients, (c) => ring.bare(c)));
}

function unpacked(ring: Ring, column: Matrix<unknown>): Element[] {
  return trimmed(ring.arithmetic, column)
    .toArray()
    .map((c) => new Element(ring, c));
}

/** @example multiply(ring('QQ'), [1, 1], [-1, 1]).join() // '-1,0,1' */
export function multiply(ring: Ring, a: readonly Value[], b: readonly Value[]): Element[] {
  const context = defaultContext(ring.arithmetic);
  return withScratch(() => unpacked(ring, product(context, packed(ring, a), packed(ring, b))));
}

/**
 * gcd = u·a + v·b, monic or zero. Outside a field it may throw NotInvertibleError.
 * @example extendedGcd(ring('QQ'), [-1, 0, 1], [2, 2]).gcd.join() // '1,1'
 */
export function extendedGcd(
  ring: Ring,
  a: readonly Value[],
  b: readonly Value[],
): { gcd: Element[]; u: Element[]; v: Element[] } {
  return withScratch(() => {
    const { gcd, u, v } = halfGcd(
      defaultContext(ring.arithmetic),
      packed(ring, a),
      packed(ring, b),
    );
    return { gcd: unpacked(ring, gcd), u: unpacked(ring, u), v: unpacked(ring, v) };
  });
}

/**
 * f(g) rem h.
 * @example compose(ring('GF(11)'), [0, 0, 1], [1, 1], [1, 0, 1]).join() // '0,2'
 */
export function compose(
  ring: Ring,
  f: readonly Value[],
  g: readonly Value[],
  h: readonly Value[],
  options: Options = {},
): Element[] {
  const variant = readVariant('composition', options.algorithm ?? 'auto');
  return withScratch(() =>
    unpacked(
      ring,
      composeBy(
        variant,
        ring.arithmetic,
        [f, g, h].map((list) => packed(ring, list)),
        runFor(options),
      ),
    ),
  );
}
