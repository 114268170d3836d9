// Evaluation and interpolation of many polynomials at 0, 1, 2, …, on subproduct trees. A tree serves
// one polynomial in each of its columns, so it is built in several copies, and the polynomials pass
// through it in groups of that many.
import type { Context } from '../../arithmetic/context.js';
import { ceilPowerOfTwo } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { spread } from '../../arithmetic/matrices/entrywise.js';
import { divisor } from '../../arithmetic/polynomials/division.js';
import { interpolator } from '../../arithmetic/polynomials/interpolation.js';
import {
  type SubproductTree,
  subproductTree,
} from '../../arithmetic/polynomials/subproduct-tree.js';
import { evaluateOnTree } from '../../arithmetic/polynomials/tree-evaluation.js';
import type { Modular, Residue, Residues } from './job.js';
import { firstResidues } from './passes.js';
import { groupWidth } from './sizes.js';

/** The copies of a tree have about this many points in all, which fills the lanes and the cache. */
const GROUP_POINTS: number = 2 ** 12;

/** `sets` sets of `size` points, each in `copies` copies. */
export interface Forest {
  readonly size: number;
  readonly sets: number;
  readonly copies: number;
}

/** For `polynomials` polynomials of `length` coefficients, at `points` points. */
export function forestFor(points: number, length: number, polynomials: number): Forest {
  const size = Math.min(points, ceilPowerOfTwo(length));
  const sets = Math.ceil(points / size);
  const copies = groupWidth(polynomials, GROUP_POINTS / Math.max(sets * size, sets * length));
  return { size, sets, copies };
}

/** The trees, and their reciprocals for polynomials of `precision` coefficients. */
export function plant(
  context: Context<Residue>,
  { size, sets, copies }: Forest,
  precision: number,
): { tree: SubproductTree<Residue>; reciprocal: Residues } {
  const ring = context.ring as Modular;
  const points = firstResidues(ring, size * sets).reshape(size * sets, 1);
  const tree = subproductTree(context, spread(ring, points, copies).reshape(size, sets * copies));
  return { tree, reciprocal: divisor(context, tree.vanishing, precision).reciprocal };
}

/** What `tabulateByPowers` gives, for polynomials of at most `length` coefficients and any r. */
export function tabulateByTrees(
  context: Context<Residue>,
  coefficients: Residues,
  offsets: Int32Array,
  length: number,
): Residues {
  const ring = context.ring as Modular;
  const [r, width, segments] = [Number(ring.modulus), coefficients.columns, offsets.length - 1];
  const out = ring.matrix(segments, r * width);
  const forest = forestFor(r, length, segments * width);
  const { sets, copies } = forest;
  withScratch(() => {
    const { tree, reciprocal } = plant(context, forest, length);
    const sources = new Int32Array(length * sets * copies);
    const targets = new Int32Array(r * copies);
    for (let first = 0; first < segments * width; first += copies) {
      sources.fill(-1);
      targets.fill(-1);
      for (let copy = 0; copy < Math.min(copies, segments * width - first); copy++) {
        const [s, column] = [Math.floor((first + copy) / width), (first + copy) % width];
        for (let row = 0; row < (offsets[s + 1] - offsets[s]) * sets; row++)
          sources[row * copies + copy] = (offsets[s] + Math.floor(row / sets)) * width + column;
        for (let a = 0; a < r; a++) targets[a * copies + copy] = (s * r + a) * width + column;
      }
      withScratch(() => {
        const group = ring.gather(coefficients, sources).reshape(length, sets * copies);
        ring.scatter(out, targets, evaluateOnTree(context, tree, reciprocal, group));
      });
    }
  });
  return out;
}

/** Column j of `out` gets the polynomial whose value at i is in row i of `values`. */
export function interpolateByTrees(
  context: Context<Residue>,
  out: Residues,
  values: Residues,
): void {
  const { rows, columns } = values;
  const forest = forestFor(rows, rows, columns);
  const { copies } = forest;
  withScratch(() => {
    const { tree, reciprocal } = plant(context, forest, rows);
    const interpolate = interpolator(context, tree, reciprocal, new Array(copies).fill(rows));
    for (let from = 0; from < columns; from += copies) {
      // The last group steps back, so that it too is whole.
      const first = Math.min(from, columns - copies);
      withScratch(() =>
        out
          .columnRange(first, first + copies)
          .copyFrom(interpolate(values.columnRange(first, first + copies))),
      );
    }
  });
}
