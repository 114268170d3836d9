// Cutting the points into blocks, each with a tree of its own.
import { evenRanges } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { gatherRows } from '../../arithmetic/matrices/rows.js';
import {
  type DegreeBounds,
  degreeBounds,
  monomialCount,
} from '../../arithmetic/multivariate/bounds.js';
import { denseCoefficients } from '../../arithmetic/multivariate/polynomial.js';
import { supportOf } from '../../arithmetic/multivariate/support.js';
import { denseBytes } from '../../memory.js';
import type { Settings } from '../../parameters.js';
import type { Run } from '../../run.js';
import type { Instance, Plan } from '../algorithm.js';
import type { Descent } from './leaves.js';
import { treeMethod } from './method.js';
import { prepareNodes } from './tree.js';

/** Small blocks advance together, up to about this many points or coefficients in all. */
const BATCH_POINTS: number = 2 ** 13;
const BATCH_COEFFICIENTS: number = 2 ** 20;
/** What a monomial of the input takes while the roots are prepared. */
const MONOMIAL_BYTES: number = 200;

/** The trees of an algorithm: the polynomials that they take, and their sizes. */
export interface Forest extends Pick<Plan<unknown>, 'batch' | 'unit'> {
  readonly bounds: DegreeBounds;
  /** Bounds Π (eᵢ + 1) on the support, and the points of a block. */
  readonly D: number;
}

/** Blocks of at most `limit` points and, as in Theorem 3.8, of at most half of Π (dᵢ + 1). */
export function forestOf(bounds: DegreeBounds, limit: number, run: Run): Forest {
  const box = bounds.partial.reduce((product, degree) => product * (degree + 1), 1);
  const unit = Math.max(1, Math.min(limit, Math.floor(box / 2)));
  const together = Math.min(BATCH_POINTS / unit, BATCH_COEFFICIENTS / monomialCount(bounds));
  run.details.block = unit;
  return { bounds, D: Math.max(4, box), unit, batch: unit * Math.max(1, Math.floor(together)) };
}

export function withoutLastVariable({ partial, total }: DegreeBounds): DegreeBounds {
  return degreeBounds(partial.slice(0, -1), total);
}

export function monomialsWithin(bounds: DegreeBounds): number[][] {
  const monomials: number[][] = [];
  supportOf(bounds).forEach((exponents) => monomials.push([...exponents]));
  return monomials;
}

function preparation<E>(
  { ring, bounds }: Instance<E>,
  forest: Forest,
  settings: Settings,
  run: Run,
): (points: Matrix<E>) => Descent<E> {
  const bytes = denseBytes(ring, bounds) + MONOMIAL_BYTES * monomialCount(forest.bounds);
  run.reserve(bytes, 'the dense form of the polynomial (naive needs none)');
  run.tally('elements', 0);
  return (points) => {
    const method = treeMethod(ring, settings, run);
    const roots = evenRanges(points.columns, forest.unit).map((range) => ({ ...range, column: 0 }));
    const descend = prepareNodes(method, points, roots, monomialsWithin(forest.bounds), forest.D);
    run.tally('held-kb', Math.ceil(method.heldBytes() / 1024));
    return descend;
  };
}

export function inBlocks<E>(
  instance: Instance<E>,
  forest: Forest,
  settings: Settings,
  run: Run,
): Plan<E> {
  const prepare = preparation(instance, forest, settings, run);
  return {
    ...forest,
    prepare: (points) => {
      const descend = prepare(points);
      return (out, polynomial) =>
        descend(out, denseCoefficients(instance.ring, polynomial, instance.bounds));
    },
  };
}

/** P = Σ Pᵢ·xₙⁱ. The Pᵢ share the trees of the points without their last coordinate. */
export function byLastVariable<E>(
  instance: Instance<E>,
  forest: Forest,
  settings: Settings,
  run: Run,
): Plan<E> {
  const prepare = preparation(instance, forest, settings, run);
  const { ring, bounds } = instance;
  const [last, part] = [bounds.partial.length - 1, supportOf(forest.bounds)];
  const ranks = Array.from({ length: bounds.partial[last] + 1 }, () =>
    new Int32Array(part.size).fill(-1),
  );
  supportOf(bounds).forEach(
    (exponents, rank) => (ranks[exponents[last]][part.rank(exponents)] = rank),
  );
  return {
    ...forest,
    prepare: (points) => {
      const descend = prepare(points.rowRange(0, last));
      return (out, polynomial) => {
        const coefficients = denseCoefficients(ring, polynomial, bounds);
        const values = ring.matrix(ranks.length, out.columns);
        ranks.forEach((rows, i) =>
          withScratch(() => descend(values.row(i), gatherRows(ring, coefficients, rows))),
        );
        run.part('horner', () =>
          ring.horner(out, values, Int32Array.of(0, values.rows), points.row(last)),
        );
      };
    },
  };
}
