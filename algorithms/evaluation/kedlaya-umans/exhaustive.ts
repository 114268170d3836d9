// Fast multivariate multi-point evaluation revisited, Algorithm 3.1. Evaluates f on all of (Z/rZ)ⁿ,
// one variable after the other, and reads off the points. Õ(rⁿ + S) operations and a look-up for each
// point. Any r, since the trees divide only by monic polynomials.
import { evenRanges } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { type DegreeBounds, shapeTables } from '../../arithmetic/multivariate/bounds.js';
import { supportOf } from '../../arithmetic/multivariate/support.js';
import { tabulateByTrees } from './consecutive-points.js';
import {
  type Dense,
  type Job,
  type Modular,
  type PointSource,
  type Residues,
  TILE,
} from './job.js';
import { type Table, firstResidues, lookUp, sumByPosition, tabulateByPowers } from './passes.js';
import { SMALL_MODULUS, entryBytesOf, foldedBounds, longestOf } from './sizes.js';

export function exhaustive(
  job: Job,
  ring: Modular,
  out: Residues,
  f: Dense,
  at: PointSource,
): void {
  withScratch(() => {
    const table = job.run.part('tables', () => tabulate(job, ring, f));
    job.noteTable(ring.modulus, f.bounds.partial.length);
    for (const { from, to } of evenRanges(out.columns, TILE)) {
      withScratch(() => {
        const points = at(from, to);
        job.run.part('look-up', () => lookUp(ring, out.columnRange(from, to), table, points));
      });
    }
  });
}

/** All the values, with x₁ running fastest. */
function tabulate(job: Job, ring: Modular, { bounds, coefficients }: Dense): Table {
  const [r, { offsets }] = [Number(ring.modulus), supportOf(bounds)];
  const isShort = longestOf(bounds) <= job.tableLeaf;
  const powers = isShort && r <= SMALL_MODULUS && powersOfResidues(ring, longestOf(bounds));
  let table: Table = { entries: coefficients, entryBytes: 4 };
  offsets.forEach((segments, variable) => {
    const { entries } = table;
    if (powers) {
      const entryBytes = variable === offsets.length - 1 ? entryBytesOf(r) : 4;
      table = tabulateByPowers(ring, entries, segments, powers, entryBytes);
    } else if (isShort && variable === 0) {
      table = { entries: ring.matrix(segments.length - 1, r), entryBytes: 4 };
      ring.horner(table.entries, entries, segments, firstResidues(ring, r));
    } else {
      const length = bounds.partial[variable] + 1;
      const values = tabulateByTrees(job.contextOf(ring), entries, segments, length);
      table = { entries: values, entryBytes: 4 };
    }
  });
  return table;
}

/** Row i < length holds the i-th power of each residue. The known rows are doubled at each step. */
function powersOfResidues(ring: Modular, length: number): Residues {
  const powers = ring.matrix(length, Number(ring.modulus));
  powers.row(0).fill(ring.one);
  if (length > 1) powers.row(1).copyFrom(firstResidues(ring, powers.columns));
  for (let known = 1; known < length - 1; known *= 2) {
    const next = powers.rowRange(known + 1, Math.min(length, 2 * known + 1));
    ring.mulEach(next, powers.rowRange(1, next.rows + 1), powers.row(known).repeatRow(next.rows));
  }
  return powers;
}

const foldedRanks: (bounds: DegreeBounds, p: readonly number[]) => Int32Array = shapeTables(
  (bounds, [p]) => {
    const [from, to] = [supportOf(bounds), supportOf(foldedBounds(bounds, p))];
    const [ranks, folded] = [new Int32Array(from.size), new Int32Array(bounds.partial.length)];
    from.forEach((exponents, rank) => {
      for (let i = 0; i < folded.length; i++)
        folded[i] = exponents[i] && 1 + ((exponents[i] - 1) % (p - 1));
      ranks[rank] = to.rank(folded);
    });
    return ranks;
  },
);

/** Modulo a prime p, the same function with degrees below p: e ≥ 1 becomes 1 + (e − 1) mod (p − 1). */
export function foldExponents(job: Job, ring: Modular, f: Dense): Dense {
  const p = Number(ring.modulus);
  const bounds = ring.isField ? foldedBounds(f.bounds, p) : f.bounds;
  if (bounds === f.bounds) return f;
  return job.run.part('reduction', () => {
    const coefficients = ring.matrix(supportOf(bounds).size, 1);
    sumByPosition(ring, coefficients, foldedRanks(f.bounds, [p]), f.coefficients);
    return { bounds, coefficients };
  });
}
