// The cost of one simplest element of generic points. Each point uses up the next monomial, so the
// degree after k points follows from how the monomials grow; that is taken to be a power law.
import { divisor } from '../../../arithmetic/polynomials/division.js';
import { interpolator } from '../../../arithmetic/polynomials/interpolation.js';
import { subproductTree } from '../../../arithmetic/polynomials/subproduct-tree.js';
import { evaluateOnTree } from '../../../arithmetic/polynomials/tree-evaluation.js';
import { imageOf } from '../../../arithmetic/transforms/transform.js';
import {
  modelMatrixProduct,
  modelPolynomialMatrixProduct,
  modelMultiplyAdds,
  modelProducts,
  modelSums,
  stairsOf,
} from '../../../model/matrix-products.js';
import type { ModelRun } from '../../../model/model-run.js';
import { sampled } from '../../../model/ranges.js';
import { isDirect, isQuadratic, largestBlock } from '../kernel/residuals.js';
import type { KernelMethod } from '../simplest.js';

/** The monomials up to a ceiling: how many are free of x, how many degrees they have, and how many they are. */
export interface Staircase {
  readonly rows: number;
  readonly degrees: number;
  readonly monomials: number;
}

const SAMPLES: number = 4;

export class KernelModel<E> {
  constructor(
    private readonly run: ModelRun,
    private readonly method: KernelMethod<E>,
  ) {}

  element({ rows, degrees, monomials }: Staircase, N: number): void {
    const { run, method } = this;
    const { ring } = method.context;
    if (rows === 1)
      return void (monomials > N && subproductTree(method.context, ring.matrix(N, 1)));
    modelProducts(ring, (rows - 1) * N);
    const growth = (rows * degrees) / monomials;
    const reached = (k: number): number => (Math.min(k, monomials) / monomials) ** (1 / growth);
    /** The length of the entries of the transition between two points, and its columns. */
    const shape = (from: number, to: number): [number, number] => [
      Math.min(
        Math.round(to - from) + 1,
        Math.round(degrees * (reached(to) - reached(from)) + 1.5),
      ),
      Math.max(1, Math.min(Math.round(to), Math.round(rows * reached(to) ** (growth - 1)))),
    ];
    let size = N;
    for (; size > method.baseCase(rows); size /= 2) {
      // The search ends where the monomials do.
      const nodes = Math.min(N / size, Math.floor(monomials / size + 0.5));
      for (const { size: node, count } of sampled(0, Math.round(nodes), SAMPLES)) {
        const [from, middle, to] = [0, 0.5, 1].map((part) => (node + part) * size);
        const [[head, depth], [tail, columns]] = [shape(from, middle), shape(middle, to)];
        run.repeat(count, () => this.values(rows, depth, head, Math.ceil(size / 2)));
        // The last node of a level is not multiplied out.
        const whole = count * (nodes === N / size ? 1 - 1 / nodes : 1);
        run.repeat(whole, () =>
          this.product(
            [rows, columns, columns],
            tail,
            head,
            Math.min(head + tail - 1, shape(from, to)[0]),
          ),
        );
      }
    }
    const points = Math.min(N, monomials);
    const span = Math.min(size, points);
    for (const { size: leaf, count } of sampled(0, Math.ceil(points / size), SAMPLES)) {
      const columns = shape(0, (leaf + 0.5) * span)[1];
      // On average a row has half of the values left, and half of the terms that the leaf adds.
      const width = size + columns * Math.max(0, 1 - columns / (2 * span));
      const steps = (count * points) / Math.ceil(points / size);
      modelProducts(ring, steps * (rows + 1.5) * width);
      modelSums(ring, steps * (rows + 1) * width);
    }
  }

  private values(rows: number, columns: number, length: number, N: number): void {
    const {
      run,
      method: { context },
    } = this;
    const { ring } = context;
    if (isDirect(context, length, columns)) {
      modelMatrixProduct(run, context, [length * rows, columns, N]);
      return modelMultiplyAdds(ring, (length - 1) * rows * N);
    }
    const blocks = Math.ceil(N / largestBlock(length));
    const size = Math.ceil(N / blocks);
    this.product([rows, columns, blocks], length, size, length + size - 1);
    if (isQuadratic(context, size))
      return modelMultiplyAdds(
        ring,
        blocks * size * ((columns + 1) * (size - 1) + rows * (length + size - 2)),
      );
    run.repeat(blocks, () => {
      const tree = subproductTree(context, ring.matrix(size, 1));
      const { reciprocal } = divisor(context, tree.vanishing, length + size - 1);
      const interpolate = interpolator(context, tree, reciprocal, [size]);
      run.repeat(columns, () => interpolate(ring.matrix(size, 1)));
      run.repeat(rows, () =>
        evaluateOnTree(context, tree, reciprocal, ring.matrix(length + size - 1, 1)),
      );
    });
  }

  private product(
    [rows, depth, columns]: number[],
    left: number,
    right: number,
    period: number,
  ): void {
    const {
      run,
      method: { context },
    } = this;
    const { ring } = context;
    const transform = ring.transform({ left, right, terms: depth, period });
    run.repeat(rows * depth, () => imageOf(transform, ring.matrix(left, 1)));
    run.repeat(depth * columns, () => imageOf(transform, ring.matrix(right, 1)));
    const stairs = stairsOf([{ size: depth, count: rows }], depth);
    modelPolynomialMatrixProduct(
      run,
      context,
      transform,
      ring.matrix(period, rows * columns),
      stairs,
    );
  }
}
