// What the functions of consecutive-points.ts cost: by their model, or roughly and at once.
import type { Context } from '../../arithmetic/context.js';
import type { Counts } from '../../arithmetic/counter.js';
import { interpolator } from '../../arithmetic/polynomials/interpolation.js';
import { evaluateOnTree } from '../../arithmetic/polynomials/tree-evaluation.js';
import { WordRing } from '../../arithmetic/rings/word-ring.js';
import { ModelRun } from '../../model/model-run.js';
import { sizeRing } from '../../model/size-ring.js';
import type { Settings } from '../../parameters.js';
import { forestFor, plant } from './consecutive-points.js';
import type { Residue } from './job.js';

/** A modulus below 2³², or any number that stands for the primes near it. */
export interface SmallModulus {
  readonly r: number;
  readonly isField: boolean;
}

export interface TreeCosts {
  /** Of that many polynomials of `length` coefficients, at all residues. */
  evaluation(modulus: SmallModulus, length: number, polynomials: number): Counts;
  interpolation(modulus: SmallModulus, length: number, polynomials: number): Counts;
}

/** A pass through a tree of s points takes about this many times s·log²(2s) operations. */
const PASS: number = 4;

function roughly(points: number, length: number, polynomials: number): Counts {
  const operations = PASS * Math.max(points, length) * Math.log2(2 * length) ** 2 * polynomials;
  // The transforms run modulo primes of 30 bits.
  const [bitCost, softOps] = [30 * operations, operations];
  return { add: operations, mul: 0, inv: 0, zeroTests: 0, bitCost, softOps };
}

/** Good enough to choose a depth by, which must not take longer than the evaluation. */
export const ROUGH_TREES: TreeCosts = {
  evaluation: ({ r }, length, polynomials) => roughly(r, length, polynomials),
  interpolation: (_, length, polynomials) => roughly(length, length, polynomials),
};

export function modelledTrees(settings: Settings): TreeCosts {
  const counted = (
    { r, isField }: SmallModulus,
    work: (context: Context<Residue>, run: ModelRun) => void,
  ): Counts => {
    const run = new ModelRun();
    const ring = sizeRing(new WordRing(BigInt(Math.min(r, 2 ** 32 - 1)), isField), run.counter);
    work(run.context<Residue>(ring, settings), run);
    return run.counter.snapshot();
  };
  return {
    evaluation: (modulus, length, polynomials) =>
      counted(modulus, (context, run) => {
        const forest = forestFor(modulus.r, length, polynomials);
        const { tree, reciprocal } = plant(context, forest, length);
        run.repeat(Math.ceil(polynomials / forest.copies), () =>
          evaluateOnTree(
            context,
            tree,
            reciprocal,
            context.ring.matrix(length, reciprocal.columns),
          ),
        );
      }),
    interpolation: (modulus, length, polynomials) =>
      counted(modulus, (context, run) => {
        const forest = forestFor(length, length, polynomials);
        const { tree, reciprocal } = plant(context, forest, length);
        const counts = new Array<number>(forest.copies).fill(length);
        const interpolate = interpolator(context, tree, reciprocal, counts);
        run.repeat(Math.ceil(polynomials / forest.copies), () =>
          interpolate(context.ring.matrix(length, forest.copies)),
        );
      }),
  };
}
