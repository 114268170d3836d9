// The kernels for moduli below 2³⁰ cut words into limbs. Random data never comes near their bounds.
import { describe, expect, test } from 'vitest';
import { defaultContext } from '../context.js';
import { multiplyMatrices } from '../matrices/strassen.js';
import { product } from '../polynomials/product.js';
import { integersModulo } from '../rings/integers-modulo.js';

const EDGES = [0, 2 ** 14, 2 ** 15, 2 ** 16, 2 ** 29 - 2 ** 14, 2 ** 29, 2 ** 29 + 2 ** 14];

describe.each([65537, 998244353, 1073479681, 2 ** 30 - 1])('modulo %i', (p) => {
  const ring = integersModulo(BigInt(p));
  const mod = (n) => Number(n % BigInt(p));
  const near = [...EDGES, (p - 1) / 2].flatMap((edge) => [edge - 1, edge, edge + 1]);
  const extremes = [...new Set(near.flatMap((x) => [(x + p) % p, (2 ** 14 * p - x) % p]))];
  const count = extremes.length;

  test.each([4, 256, 515])('%i equal products of extreme limbs add up', (depth) => {
    const a = ring.matrix(count, depth).assign((i) => extremes[i]);
    const b = ring.matrix(depth, count).assign((_, j) => extremes[j]);
    const out = ring.matrix(count, count);
    multiplyMatrices(defaultContext(ring), out, a, b);
    expect(out.toArray()).toEqual(
      extremes.flatMap((x) => extremes.map((y) => mod(BigInt(depth * x) * BigInt(y)))),
    );
  });

  test("Horner's rule, with extreme points and coefficients", () => {
    const out = ring.matrix(count, count);
    const coefficients = ring.matrix(9 * count, 1).assign((i) => extremes[Math.floor(i / 9)]);
    const offsets = Int32Array.from({ length: count + 1 }, (_, i) => 9 * i);
    ring.horner(
      out,
      coefficients,
      offsets,
      ring.matrix(1, count).assign((_, j) => extremes[j]),
    );
    const powers = (x) => Array.from({ length: 9 }, (_, k) => BigInt(x) ** BigInt(k));
    expect(out.toArray()).toEqual(
      extremes.flatMap((c) =>
        extremes.map((x) => mod(BigInt(c) * powers(x).reduce((s, t) => s + t))),
      ),
    );
  });

  test('products of polynomials with one extreme coefficient throughout', () => {
    const a = ring.matrix(128, count).assign((_, j) => extremes[j]);
    const terms = Array.from({ length: 255 }, (_, k) => BigInt(Math.min(k + 1, 255 - k)));
    expect(product(defaultContext(ring), a, a).toArray()).toEqual(
      terms.flatMap((times) => extremes.map((x) => mod(times * BigInt(x) ** 2n))),
    );
  });
});
