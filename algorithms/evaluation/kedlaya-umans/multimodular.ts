// Fast multivariate multi-point evaluation revisited, Algorithm 3.3. Lifted to the integers, a value is
// at most S·(r − 1)ᵈ⁺¹, and so is known from its residues modulo the primes up to about (d + 1)·ln r.
// Each level of the recursion shrinks the modulus so, until it stalls near d·ln d. Any r.
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { exhaustive, foldExponents } from './exhaustive.js';
import type { Dense, Job, Modular, PointSource, Residues } from './job.js';
import { recombine, reduceWords } from './remaindering.js';
import { logOfLargestResidue, primesFor } from './sizes.js';

/** `level` is 0 for the top call, which recurses as asked even where that gains nothing. */
export function multimodular(
  job: Job,
  ring: Modular,
  out: Residues,
  polynomial: Dense,
  points: PointSource,
  { depth, level }: { depth: number; level: number },
): void {
  job.noteModulus(level, ring.modulus);
  withScratch(() => {
    const f = foldExponents(job, ring, polynomial);
    const { bounds } = f;
    const primes =
      depth > 0 && primesFor(bounds, logOfLargestResidue(ring.modulus), 1, f.coefficients.rows);
    if (!primes || (level > 0 && primes.largest >= ring.modulus))
      return exhaustive(job, ring, out, f, points);

    const inReduction = <T>(work: () => T): T => job.run.part('reduction', work);
    const [lifted, liftedPoints] = [f.coefficients, points(0, out.columns)].map((a) =>
      inReduction(() => ring.splitWords(a)),
    );
    recombine(job, ring, out, primes, (field, values, factor) => {
      const coefficients = inReduction(() => reduceWords(field, lifted, factor));
      const at: PointSource = (from, to) =>
        inReduction(() =>
          reduceWords(
            field,
            liftedPoints.map((words) => words.columnRange(from, to)),
            1n,
          ),
        );
      const below = { depth: depth - 1, level: level + 1 };
      multimodular(job, field, values, { bounds, coefficients }, at, below);
    });
  });
}
