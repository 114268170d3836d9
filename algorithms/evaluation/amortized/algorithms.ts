// Faster multi-point evaluation over any field, sections 3.5 to 3.7. The three theorems cut the points
// into blocks of different sizes, and run the tree of heterogeneous bases on each block.
import { evenRanges } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { gatherRows } from '../../arithmetic/matrices/rows.js';
import { CLASSICAL_OMEGA, STRASSEN_OMEGA } from '../../arithmetic/matrices/strassen.js';
import { type DegreeBounds, degreeBounds } from '../../arithmetic/multivariate/bounds.js';
import { denseCoefficients } from '../../arithmetic/multivariate/polynomial.js';
import { supportOf } from '../../arithmetic/multivariate/support.js';
import { reserveDense } from '../../memory.js';
import type { Settings } from '../../parameters.js';
import { MEGABYTE, type Run } from '../../run.js';
import type { EvaluationAlgorithm, Instance, Plan } from '../algorithm.js';
import { naive } from '../naive.js';
import type { Descent } from './leaves.js';
import { AMORTIZED_PARAMETERS, treeMethod } from './method.js';
import { prepareNodes } from './tree.js';

const PAPER: string = 'van der Hoeven and Lecerf, Faster multi-point evaluation over any field';
/** Small blocks advance together, up to about this many points or coefficients in all. */
const BATCH_POINTS: number = 2 ** 13;
const BATCH_COEFFICIENTS: number = 2 ** 20;

const SHARED: Pick<EvaluationAlgorithm, 'problem' | 'needs' | 'parameters' | 'applies'> = {
  problem: 'evaluation',
  needs: 'a field, of any size',
  parameters: AMORTIZED_PARAMETERS,
  // Where that is undecided it goes ahead, and an inversion that fails is the refusal.
  applies: ({ ring }) =>
    ring.isField !== false ||
    `it needs a field, and ${ring.name} is none; brent-kung takes any ring`,
};

export const amortized: EvaluationAlgorithm = {
  ...SHARED,
  name: 'amortized',
  summary: 'a tree of heterogeneous bases, with relaxed quasi-reduction',
  source: `${PAPER}, Theorem 3.8; Amortized multi-point evaluation of multivariate polynomials, Algorithm 6.1`,
  curve: () => 'amortized',
  plan: (instance, settings, run) => inBlocks(instance, Infinity, settings, run),
};

export const amortizedBlocks: EvaluationAlgorithm = {
  ...SHARED,
  name: 'amortized-blocks',
  summary: 'amortized, on blocks so small that their precomputation does not dominate',
  source: `${PAPER}, Theorem 3.9`,
  curve: () => 'mu',
  plan: (instance, settings, run) => {
    const n = instance.bounds.partial.length;
    const t = n / ((n - 1) * omegaOf(settings) + 1);
    return inBlocks(instance, Math.floor(power(instance.bounds, t)), settings, run);
  },
};

export const amortizedHorner: EvaluationAlgorithm = {
  ...SHARED,
  name: 'amortized-horner',
  summary:
    "amortized on blocks, for the coefficients in the last variable; then Horner's rule in it",
  source: `${PAPER}, Theorem 3.13`,
  curve: (variables) => (variables === 1 ? 'naive' : variables === 2 ? 'eta-star' : 'kappa'),
  plan: (instance, settings, run) => {
    const n = instance.bounds.partial.length;
    if (n <= 2) run.details['reduced-to'] = n === 1 ? naive.name : 'univariate';
    if (n === 1) return naive.plan(instance, settings, run);
    const t = (n - 1) / ((n - 2) * omegaOf(settings) + 1);
    return byLastVariable(instance, Math.ceil(power(instance.bounds, t)), settings, run);
  },
};

export const AMORTIZED_ALGORITHMS: readonly EvaluationAlgorithm[] = [
  amortized,
  amortizedBlocks,
  amortizedHorner,
];

function omegaOf(settings: Settings): number {
  return settings.strassen === 'on' ? STRASSEN_OMEGA : CLASSICAL_OMEGA;
}

/** d^(n·t), where dⁿ is the product of the partial degrees. A whole number comes out whole. */
function power({ partial }: DegreeBounds, t: number): number {
  return Number(
    (partial.reduce((product, degree) => product * Math.max(1, degree), 1) ** t).toPrecision(12),
  );
}

/** Blocks of at most `limit` points and, as in Theorem 3.8, of at most half of D = Π (dᵢ + 1). */
function forest<E>(
  { ring, bounds }: Instance<E>,
  limit: number,
  settings: Settings,
  run: Run,
): Omit<Plan<E>, 'prepare'> & { prepare(points: Matrix<E>): Descent<E> } {
  reserveDense(run, ring, bounds);
  const support: number[][] = [];
  supportOf(bounds).forEach((exponents) => support.push([...exponents]));
  const D = bounds.partial.reduce((product, degree) => product * (degree + 1), 1);
  const block = Math.max(1, Math.min(limit, Math.floor(D / 2)));
  run.details.block = block;
  run.tally('elements', 0);
  return {
    batch:
      block *
      Math.max(1, Math.floor(Math.min(BATCH_POINTS / block, BATCH_COEFFICIENTS / support.length))),
    unit: block,
    prepare: (points) => {
      const method = treeMethod(ring, settings, run);
      const roots = evenRanges(points.columns, block).map((range) => ({ ...range, column: 0 }));
      const descend = prepareNodes(method, points, roots, support, Math.max(4, D));
      run.tally('held-kb', Math.ceil((method.heldBytes() * 1024) / MEGABYTE));
      return descend;
    },
  };
}

function inBlocks<E>(instance: Instance<E>, limit: number, settings: Settings, run: Run): Plan<E> {
  const { prepare, ...sizes } = forest(instance, limit, settings, run);
  return {
    ...sizes,
    prepare: (points) => {
      const descend = prepare(points);
      return (out, polynomial) =>
        descend(out, denseCoefficients(instance.ring, polynomial, instance.bounds));
    },
  };
}

/** P = Σ Pᵢ·xₙⁱ. The Pᵢ share the trees of the points without their last coordinate. */
function byLastVariable<E>(
  instance: Instance<E>,
  limit: number,
  settings: Settings,
  run: Run,
): Plan<E> {
  const { ring, bounds } = instance;
  reserveDense(run, ring, bounds);
  const last = bounds.partial.length - 1;
  const inner = degreeBounds(bounds.partial.slice(0, last), bounds.total);
  const [whole, part] = [supportOf(bounds), supportOf(inner)];
  const ranks = Array.from({ length: bounds.partial[last] + 1 }, () =>
    new Int32Array(part.size).fill(-1),
  );
  whole.forEach((exponents, rank) => (ranks[exponents[last]][part.rank(exponents)] = rank));

  const { prepare, ...sizes } = forest({ ...instance, bounds: inner }, limit, settings, run);
  return {
    ...sizes,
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
