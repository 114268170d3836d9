// Fast multivariate multi-point evaluation revisited, Algorithm 4.1, over (Z/rZ)[z]/(θ) for any monic θ
// of degree k. Lifted to Z[z], a value has degree at most e = (d + 1)(k − 1). Modulo each small prime
// above e it is interpolated from z = 0 … e, where section 3 evaluates.
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { interpolateByTrees } from './consecutive-points.js';
import type { Dense, Job, Modular, PointSource, Residue, Residues } from './job.js';
import { multimodular } from './multimodular.js';
import { recombine, reduceWords } from './remaindering.js';
import type { Simple, SimpleRing } from './simple-form.js';
import { liftedDegree, logOfLargestResidue, primesFor } from './sizes.js';

/** `out` is contiguous. The calls modulo each prime have this `depth`. */
export function overExtension(
  job: Job,
  ring: SimpleRing,
  out: Matrix<Simple>,
  { bounds, coefficients }: Dense<Simple>,
  points: Matrix<Simple>,
  depth: number,
): void {
  const base = ring.base as Modular;
  const e = liftedDegree(bounds, ring.degree);
  const primes = primesFor(bounds, logOfLargestResidue(base.modulus), ring.degree);
  const inReduction = <T>(work: () => T): T => job.run.part('reduction', work);

  withScratch(() => {
    const [lifted, liftedPoints] = inReduction(() =>
      [coefficients, points].map((a) => base.splitWords(ring.batchOf(a))),
    );
    const unreduced = base.matrix(e + 1, out.size);
    recombine(job, base, unreduced, primes, (field, polynomials, factor) => {
      const f = inReduction(() => reduceWords(field, lifted, factor));
      const a = inReduction(() => reduceWords(field, liftedPoints, 1n));
      const values = field.matrix(e + 1, out.size);
      for (let j = 0; j <= e; j++) {
        withScratch(() => {
          const [fAtJ, aAtJ] = inReduction(() => [f, a].map((batch) => atInteger(field, batch, j)));
          const inner = { bounds, coefficients: fAtJ.reshape(fAtJ.size, 1) };
          const at: PointSource = (from, to) =>
            aAtJ.reshape(points.rows, points.columns).columnRange(from, to);
          multimodular(job, field, values.row(j), inner, at, { depth, level: 1 });
        });
      }
      job.run.part('interpolation-in-z', () => interpolate(job, field, polynomials, values));
    });
    job.run.part('remainder-by-theta', () =>
      base.multiplyMatrices(ring.batchOf(out), powersOfZ(ring, e), unreduced),
    );
  });
}

/** The row of the values of a batch at z = j. */
function atInteger(field: Modular, batch: Residues, j: number): Residues {
  const out = field.matrix(1, batch.columns);
  const [words] = field.splitWords(batch);
  const [rows, powers] = [[] as Matrix<number>[], [] as Residue[]];
  for (let i = 0, power = 1n; i < batch.rows; i++, power = (power * BigInt(j)) % field.modulus) {
    rows.push(words.row(i));
    powers.push(field.fromInteger(power));
  }
  field.combineWords(out, rows, powers);
  return out;
}

/** Whether `count` polynomials of `length` coefficients are interpolated through Lagrange's basis. */
export function usesBasis(length: number, count: number, tableLeaf: number): boolean {
  return length <= tableLeaf && length < count;
}

function interpolate(job: Job, field: Modular, out: Residues, values: Residues): void {
  const [context, length] = [job.contextOf(field), values.rows];
  if (!usesBasis(length, values.columns, job.tableLeaf))
    return interpolateByTrees(context, out, values);
  const [identity, basis] = [field.zeros(length, length), field.matrix(length, length)];
  for (let i = 0; i < length; i++) identity.set(i, i, field.one);
  interpolateByTrees(context, basis, identity);
  field.multiplyMatrices(out, basis, values);
}

/** Column j ≤ e holds zʲ rem θ. */
function powersOfZ({ base, degree: k, modulus }: SimpleRing, e: number): Residues {
  const [powers, theta] = [base.zeros(e + 1, k + 1), base.column(modulus.slice(0, k)).flat()];
  // Row j is a zero and then zʲ, so that its first k entries are z·zʲ without the leading term.
  powers.set(0, 1, base.one);
  for (let j = 0; j < e; j++) {
    const [row, next] = [powers.row(j), powers.row(j + 1).columnRange(1)];
    base.addScaled(next, row.columnRange(0, k), theta, base.neg(row.get(0, k)));
  }
  const transposed = Int32Array.from(
    { length: k * (e + 1) },
    (_, at) => (at % (e + 1)) * (k + 1) + 1 + Math.floor(at / (e + 1)),
  );
  return base.gather(powers, transposed).reshape(k, e + 1);
}
