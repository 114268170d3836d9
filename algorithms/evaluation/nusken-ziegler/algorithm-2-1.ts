// van der Hoeven and Lecerf, Faster multi-point evaluation over any field, Algorithm 2.1, for blocks
// on which the first coordinate separates the points. It costs Õ((N + dⁿ)^ηₙ(θ)), by Theorem 2.6.
//
// In each block χ vanishes on the first coordinates, and vᵢ interpolates xᵢ. V and G are the baby
// and the giant monomials in v₂ … vₙ modulo χ, and Z is the matrix of the coefficients of P in K[x₁].
// Steps 2 to 4 and the transforms of V and G depend on the points alone.
import type { Context } from '../../arithmetic/context.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type Divisor, divisor, remainder } from '../../arithmetic/polynomials/division.js';
import { interpolator } from '../../arithmetic/polynomials/interpolation.js';
import {
  dotPolynomials,
  multiplyPolynomialMatrices,
} from '../../arithmetic/polynomials/matrix-product.js';
import { multipliersModulo } from '../../arithmetic/polynomials/modular-product.js';
import {
  type SubproductTree,
  subproductTree,
} from '../../arithmetic/polynomials/subproduct-tree.js';
import { evaluateOnTree } from '../../arithmetic/polynomials/tree-evaluation.js';
import {
  type Image,
  type Transform,
  emptyImage,
  imageOf,
  windowShape,
} from '../../arithmetic/transforms/transform.js';
import type { Run } from '../../run.js';
import { MonomialValues, type Slots } from '../monomial-values.js';
import type { Blocks, Group } from './blocks.js';
import type { CoefficientLayout } from './sizes.js';

export const STEPS: Readonly<Record<1 | 2 | 3 | 4 | 5 | 6 | 7, string>> = {
  1: 'step-1-blocks',
  2: 'step-2-interpolation',
  3: 'step-3-baby-steps',
  4: 'step-4-giant-steps',
  5: 'step-5-matrix-product',
  6: 'step-6-dot-products',
  7: 'step-7-evaluation',
};

/** What is kept for a group of blocks. */
interface PreparedGroup<E> {
  readonly group: Group;
  readonly tree: SubproductTree<E>;
  readonly chi: Divisor<E>;
  readonly imageOfV: Image;
  readonly imageOfG: Image;
}

export class BlockEvaluation<E> {
  /** The numbers of coefficients of the entries of Z, of W = Z·V, and of Σ W·G. */
  private readonly lengths: { z: number; w: number; sum: number };
  private readonly forStep5: Transform<E>;
  private readonly forStep6: Transform<E>;
  private readonly groups: PreparedGroup<E>[];

  /** `coordinates` has a row of values for each variable. */
  constructor(
    private readonly context: Context<E>,
    private readonly run: Run,
    private readonly layout: CoefficientLayout,
    private readonly blocks: Blocks,
    coordinates: readonly Matrix<E>[],
  ) {
    const s = blocks.size;
    const z = layout.coefficientRanks.length / layout.ranks.length;
    const { w, sum } = (this.lengths = { z, w: z + s - 1, sum: z + 2 * s - 2 });
    this.forStep5 = context.ring.transform(windowShape(z, s, 0, w, layout.baby.length));
    this.forStep6 = context.ring.transform(windowShape(w, s, 0, sum, layout.giant.length));
    this.groups = blocks.groups.map((group) => this.prepare(group, coordinates));
  }

  private prepare(group: Group, [first, ...later]: readonly Matrix<E>[]): PreparedGroup<E> {
    const { context, run, layout } = this;
    const { ring } = context;
    const [s, width] = [this.blocks.size, group.counts.length];
    const inBlocks = (values: Matrix<E>): Matrix<E> =>
      ring.gather(values, group.members).reshape(s, width);
    const slots = (batch: Matrix<E>): Slots<E> => {
      batch.piece(0, width).fill(ring.zero).row(0).fill(ring.one);
      return (place) => batch.piece(place, width);
    };

    const tree = run.part(STEPS[2], () => subproductTree(context, inBlocks(first)));
    const chi = run.part(STEPS[2], () =>
      divisor(context, tree.vanishing, Math.max(s, this.lengths.sum - s)),
    );
    const imageOfV = emptyImage(this.forStep5, layout.baby.length * width);
    const imageOfG = emptyImage(this.forStep6, layout.giant.length * width);
    withScratch(() => {
      const v = run.part(STEPS[2], () =>
        later.map(inBlocks).map(interpolator(context, tree, chi.reciprocal, group.counts)),
      );
      const [V, G] = [layout.baby, layout.giant].map(({ length }) =>
        ring.matrix(s, length * width),
      );
      const monomials = run.part(
        STEPS[3],
        () => new MonomialValues(layout, v, multipliersModulo(context, chi)),
      );
      run.part(STEPS[3], () => monomials.babySteps(slots(V)));
      run.part(STEPS[4], () => monomials.giantSteps(slots(V), slots(G)));
      run.part(STEPS[5], () => this.forStep5.forward(imageOfV, V));
      run.part(STEPS[6], () => this.forStep6.forward(imageOfG, G));
    });
    return { group, tree, chi, imageOfV, imageOfG };
  }

  /** `coefficients` are dense, within the bounds of the layout. */
  evaluate(out: Matrix<E>, coefficients: Matrix<E>): void {
    const { context, run, layout, lengths, forStep5, forStep6 } = this;
    const { ring } = context;
    const imageOfZ = run.part(STEPS[5], () => {
      const Z = ring.gather(coefficients, layout.coefficientRanks);
      return imageOf(forStep5, Z.reshape(lengths.z, layout.ranks.length));
    });
    for (const { group, tree, chi, imageOfV, imageOfG } of this.groups) {
      withScratch(() => {
        const width = group.counts.length;
        const W = ring.matrix(lengths.w, layout.giant.length * width);
        run.part(STEPS[5], () =>
          multiplyPolynomialMatrices(context, forStep5, W, layout.shape, imageOfZ, imageOfV),
        );
        const R = run.part(STEPS[6], () => {
          const sum = ring.matrix(lengths.sum, width);
          dotPolynomials(forStep6, sum, imageOf(forStep6, W), imageOfG);
          return remainder(context, sum, chi);
        });
        run.part(STEPS[7], () => {
          const values = evaluateOnTree(context, tree, chi.reciprocal, R);
          out
            .columnRange(group.points.from, group.points.to)
            .copyFrom(ring.gather(values, group.places));
        });
      });
    }
  }
}
