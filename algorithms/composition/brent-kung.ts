// Brent and Kung's modular composition. With m ≈ √deg f, f = Σ fᵢ(x)·x^(m·i) for pieces fᵢ of m coefficients.
// One matrix product gives every fᵢ(g) from g⁰ … g^(m−1), and Horner's rule in g^m adds them up.
// For degrees d it takes 2√d products modulo h, and O(d^((ω+1)/2)) operations in the matrix product.
import type { Context } from '../arithmetic/context.js';
import { type Matrix, rectangle } from '../arithmetic/matrices/matrix.js';
import { multiplyStaircase } from '../arithmetic/matrices/staircase.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { modelStaircaseProduct, stairsOf } from '../model/matrix-products.js';
import { merged } from '../model/ranges.js';
import { ARITHMETIC_PARAMETERS } from '../parameters.js';
import type { Run } from '../run.js';
import {
  COMPOSITION_NEEDS,
  type Composer,
  type CompositionAlgorithm,
  type Residue,
} from './algorithm.js';

/** The powers of g and the values of the pieces, with room to spare for the product's workspace. */
export function brentKungBytes<E>(ring: Ring<E>, length: number, degree: number): number {
  return 4 * Math.sqrt(length) * degree * ring.bytesPerElement;
}

/** f has that many pieces of m coefficients, but for the last. */
function cut(length: number, run: Run): Record<'m' | 'pieces' | 'last', number> {
  const m = Math.ceil(Math.sqrt(length));
  const pieces = Math.ceil(length / m);
  Object.assign(run.details, { baby: m, giant: pieces });
  return { m, pieces, last: length - m * (pieces - 1) };
}

export const brentKung: CompositionAlgorithm = {
  problem: 'composition',
  name: 'brent-kung',
  summary: 'baby steps and giant steps modulo h',
  source: 'Brent and Kung, Fast algorithms for manipulating formal power series (1978)',
  needs: COMPOSITION_NEEDS,
  parameters: ARITHMETIC_PARAMETERS,
  curve: () => 'composition-brent-kung',
  prepare: <E>(
    context: Context<E>,
    { g, multiplierBy }: Residue<E>,
    length: number,
    run: Run,
  ): Composer<E> => {
    const { ring } = context;
    const degree = g.rows;
    const { m, pieces, last } = cut(length, run);
    run.reserve(brentKungBytes(ring, length, degree), 'the powers of g');

    const powers = ring.zeros(m + 1, degree);
    const power = (i: number): Matrix<E> => powers.row(i).reshape(degree, 1);
    run.part('baby-steps', () => {
      const timesG = multiplierBy(g);
      power(0).set(0, 0, ring.one);
      power(1).copyFrom(g);
      for (let i = 2; i <= m; i++) timesG(power(i), power(i - 1));
    });
    const timesGiant = run.part('giant-steps', () => multiplierBy(power(m)));

    return (out, f) => {
      const values = ring.matrix(pieces, degree);
      const value = (i: number): Matrix<E> => values.row(i).reshape(degree, 1);
      run.part('matrix-product', () => {
        const shape = rectangle(pieces, m);
        shape.lengths[pieces - 1] = last;
        multiplyStaircase(context, values, shape, ring.copyOf(f).flat(), powers.rowRange(0, m));
      });
      run.part('giant-steps', () => {
        out.copyFrom(value(pieces - 1));
        for (let i = pieces - 2; i >= 0; i--) {
          timesGiant(out, out);
          ring.addEach(out, out, value(i));
        }
      });
    };
  },
  model: (context, { g, multiplierBy }, length, run) => {
    const { m, pieces, last } = cut(length, run);
    run.part('baby-steps', () => {
      const timesG = multiplierBy(g);
      run.repeat(m - 1, () => timesG(g, g));
    });
    const timesGiant = run.part('giant-steps', () => multiplierBy(g));
    const lengths = merged([
      { size: m, count: pieces - 1 },
      { size: last, count: 1 },
    ]);
    return (out) => {
      run.part('matrix-product', () =>
        modelStaircaseProduct(run, context, stairsOf(lengths, m), g.rows),
      );
      run.part('giant-steps', () =>
        run.repeat(pieces - 1, () => {
          timesGiant(out, out);
          context.ring.addEach(out, out, out);
        }),
      );
    };
  },
};
