// Fast multivariate multi-point evaluation revisited, Algorithm 7.2, over F_q of small characteristic.
// In R = A[Z]/(Zʰ⁻¹ − η), the hⁱ-th power of a polynomial φ is φ(ηⁱ·Z) with its coefficients raised to
// that power. So if φ(ηⁱ) is the hⁱ-th root of aᵢ, then F(φ) = f(φ, φʰ, …) has the value f(a) at Z = 1,
// and one univariate multi-point evaluation of F, of degree d·hⁿ⁻¹, does all the points.
import type { Context } from '../../arithmetic/context.js';
import { ceilPowerOfTwo } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { spread } from '../../arithmetic/matrices/entrywise.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type DegreeBounds, shapeTables } from '../../arithmetic/multivariate/bounds.js';
import { supportOf } from '../../arithmetic/multivariate/support.js';
import { divisor } from '../../arithmetic/polynomials/division.js';
import { multipliersModulo } from '../../arithmetic/polynomials/modular-product.js';
import { subproductTree } from '../../arithmetic/polynomials/subproduct-tree.js';
import { evaluateOnTree } from '../../arithmetic/polynomials/tree-evaluation.js';
import type { QuotientRing } from '../../arithmetic/rings/quotient/quotient-ring.js';
import { ModelRun } from '../../model/model-run.js';
import type { Run } from '../../run.js';
import { takeRoots } from './frobenius-root.js';
import type { Lift, LiftSizes } from './lifting.js';
import type { Preparer } from './method.js';
import type { Simple, SimpleRing } from './simple-form.js';

type Lifted = Matrix<readonly Simple[]>;

/** F is reduced in blocks of as many coefficients as a set has points. Fewer would drown in calls. */
export const LEAST_SET: number = 16;

/** The points in each set, padding included, when `points` are prepared and a set may have `most`. */
export function setSize(points: number, length: number, most: number): number {
  return Math.min(most, ceilPowerOfTwo(Math.min(length - 1, Math.max(points, LEAST_SET))));
}

/** With a `ModelRun` and the lift of a model, this is the cost model. */
export function smallCharacteristic(
  field: SimpleRing,
  { form, R, basis, roots }: Lift,
  { h, c, length }: LiftSizes,
  largestSet: number,
  run: Run,
): Preparer<Simple> {
  const { ring: A } = form;
  const isModel = run instanceof ModelRun;
  /** Row i holds the coefficients of Zⁱ. */
  const planesOf = (a: Lifted): Matrix<Simple> =>
    isModel ? A.matrix(h - 1, a.size) : (R as QuotientRing<Simple>).batchOf(a);

  return (points) => {
    const [n, N] = [points.rows, points.columns];
    const size = setSize(N, length, largestSet);
    const phi = R.zeros(size, Math.ceil(N / size));

    const b = field.copyOf(points);
    run.part('roots', () => {
      // The p-th root has order k, so c·i mod k of them give the hⁱ-th root.
      for (let i = 1; roots && i < n; i++)
        for (let left = (c * i) % field.degree; left > 0; left--) takeRoots(field, b.row(i), roots);
    });
    run.part('curves', () =>
      A.multiplyMatrices(planesOf(phi).rowRange(0, n).columnRange(0, N), basis, form.into(b)),
    );
    const evaluateF = univariate(run.context(R, {}), phi, length, run);

    return (out, { bounds, coefficients }) => {
      const F = run.part('substitution', () => {
        const [substituted, embedded] = [R.zeros(length, 1), form.into(coefficients)];
        if (!isModel) A.scatter(planesOf(substituted).row(0), exponentsOf(bounds, [h]), embedded);
        return substituted;
      });
      const values = planesOf(evaluateF(F)).columnRange(0, N);
      run.part('value-at-1', () => {
        for (let rows = h - 1; rows > 1; rows = Math.ceil(rows / 2)) {
          const folded = values.rowRange(0, Math.floor(rows / 2));
          A.addEach(folded, folded, values.rowRange(Math.ceil(rows / 2), rows));
        }
        form.back(out, values.row(0));
      });
    };
  };
}

/** The exponent in F of each monomial of f. */
const exponentsOf: (bounds: DegreeBounds, h: readonly number[]) => Int32Array = shapeTables(
  (bounds, [h]) => {
    const support = supportOf(bounds);
    const exponents = new Int32Array(support.size);
    support.forEach(
      (e, rank) => (exponents[rank] = e.reduceRight((sum, digit) => sum * h + digit)),
    );
    return exponents;
  },
);

/**
 * Multi-point evaluation of a polynomial that may be far longer than a set of s points. Horner's rule
 * in Xˢ first reduces it modulo the set's vanishing polynomial, so no transform is longer than 2s.
 */
function univariate<E>(
  context: Context<E>,
  points: Matrix<E>,
  length: number,
  run: Run,
): (F: Matrix<E>) => Matrix<E> {
  const { ring } = context;
  const [s, sets] = [points.rows, points.columns];
  const tree = run.part('subproduct-tree', () => subproductTree(context, points));
  const by = run.part('reciprocal', () => divisor(context, tree.vanishing, s + 1));
  // The leading block may have s + 1 coefficients only if it is the whole polynomial.
  const blocks = length <= s + 1 ? 1 : Math.ceil(length / s);
  const shift =
    blocks > 1 &&
    run.part('remainder', () => {
      const power = ring.matrix(s, sets);
      ring.negEach(power, tree.vanishing.rowRange(0, s));
      return multipliersModulo(context, by)(power);
    });

  return (F) => {
    let reduced = F;
    if (shift) {
      const [sum, top] = [ring.zeros(s, sets), F.rowRange((blocks - 1) * s)];
      const step = (block: number): void =>
        withScratch(() => {
          shift(sum, sum);
          ring.addEach(sum, sum, spread(ring, F.rowRange(block * s, (block + 1) * s), sets));
        });
      run.part('remainder', () => {
        sum.rowRange(0, top.rows).copyFrom(spread(ring, top, sets));
        if (run instanceof ModelRun) run.repeat(blocks - 1, () => step(0));
        else for (let block = blocks - 2; block >= 0; block--) step(block);
      });
      reduced = sum;
    }
    return run.part('descent', () => evaluateOnTree(context, tree, by.reciprocal, reduced));
  };
}
