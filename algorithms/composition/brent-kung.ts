// Brent and Kung's modular composition. With m ≈ √deg f, f = Σ fᵢ(x)·x^(m·i) for pieces fᵢ of m coefficients.
// One matrix product gives every fᵢ(g) from g⁰ … g^(m−1), and Horner's rule in g^m adds them up.
// For degrees d it takes 2√d products modulo h, and O(d^((ω+1)/2)) operations in the matrix product.
import type { Context } from '../arithmetic/context.js';
import { type Matrix, rectangle } from '../arithmetic/matrices/matrix.js';
import { multiplyStaircase } from '../arithmetic/matrices/staircase.js';
import type { Combiner } from '../arithmetic/polynomials/modular-product.js';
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

/**
 * Horner's rule takes this many pieces in a stride, and reduces once for them all. Each further one
 * needs a power of g^m, which costs about as much as four reductions.
 */
function strideOf(pieces: number): number {
  return Math.max(1, Math.floor(Math.sqrt(pieces) / 2));
}

/** For sums of products by giant, giant², …, giant^stride. */
function giantCombiner<E>(
  ring: Ring<E>,
  { multiplierBy, combinerOf }: Residue<E>,
  giant: Matrix<E>,
  stride: number,
): Combiner<E> {
  if (stride === 1) return multiplierBy(giant);
  const [timesGiant, powers] = [multiplierBy(giant), [giant]];
  for (let j = 1; j < stride; j++) {
    powers.push(ring.matrix(giant.rows, 1));
    timesGiant(powers[j], powers[j - 1]);
  }
  return combinerOf(powers);
}

export const brentKung: CompositionAlgorithm = {
  problem: 'composition',
  name: 'brent-kung',
  summary: 'baby steps and giant steps modulo h',
  source: 'Brent and Kung, Fast algorithms for manipulating formal power series (1978)',
  needs: COMPOSITION_NEEDS,
  parameters: ARITHMETIC_PARAMETERS,
  curve: () => 'composition-brent-kung',
  prepare: <E>(context: Context<E>, residue: Residue<E>, length: number, run: Run): Composer<E> => {
    const [{ ring }, { g, multiplierBy }] = [context, residue];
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
    const stride = strideOf(pieces);
    const combine = run.part('giant-steps', () => giantCombiner(ring, residue, power(m), stride));

    return (out, f) => {
      const values = ring.matrix(pieces, degree);
      const value = (i: number): Matrix<E> => values.row(i).reshape(degree, 1);
      run.part('matrix-product', () => {
        const shape = rectangle(pieces, m);
        shape.lengths[pieces - 1] = last;
        multiplyStaircase(context, values, shape, ring.copyOf(f).flat(), powers.rowRange(0, m));
      });
      run.part('giant-steps', () => {
        for (let top = pieces - 1; top > 0; top -= stride) {
          const low = Math.max(0, top - stride);
          combine(out, ...Array.from({ length: top - low }, (_, j) => value(low + 1 + j)));
          ring.addEach(value(low), value(low), out);
        }
        out.copyFrom(value(0));
      });
    };
  },
  model: (context, residue, length, run) => {
    const { g, multiplierBy } = residue;
    const { m, pieces, last } = cut(length, run);
    run.part('baby-steps', () => {
      const timesG = multiplierBy(g);
      run.repeat(m - 1, () => timesG(g, g));
    });
    const stride = strideOf(pieces);
    const combine = run.part('giant-steps', () => giantCombiner(context.ring, residue, g, stride));
    const lengths = merged([
      { size: m, count: pieces - 1 },
      { size: last, count: 1 },
    ]);
    return (out) => {
      run.part('matrix-product', () =>
        modelStaircaseProduct(run, context, stairsOf(lengths, m), g.rows),
      );
      const advance = (taken: number): void => {
        combine(out, ...Array.from({ length: taken }, () => g));
        context.ring.addEach(out, out, out);
      };
      run.part('giant-steps', () => {
        run.repeat(Math.floor((pieces - 1) / stride), () => advance(stride));
        if ((pieces - 1) % stride > 0) advance((pieces - 1) % stride);
      });
    };
  },
};
