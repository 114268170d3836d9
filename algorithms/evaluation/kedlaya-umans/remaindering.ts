// Reduction modulo small primes, and the way back by the explicit Chinese remainder theorem. With
// M = ∏ pᵢ and yᵢ = x·(M/pᵢ)⁻¹ mod pᵢ, an integer x in [0, M) is Σ yᵢ·M/pᵢ − ⌊Σ yᵢ/pᵢ⌋·M. So x mod r
// takes one product modulo r for each prime, and x itself is never formed.
import { LRUCache } from 'lru-cache';
import { type Range, evenRanges, inverseModulo } from '../../arithmetic/integers.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type Job, type Modular, type Residue, type Residues, TILE } from './job.js';
import { FractionSums, LANES } from './passes.js';
import { HEADROOM, type PrimeRun, primesOf } from './primes.js';

/** With no more primes than this, Σ yᵢ/pᵢ in doubles errs by less than half the headroom. */
export const MOST_PRIMES: number = 2 ** 16;
/** The terms of this many primes are added before one reduction modulo r. */
export const GROUP: number = 8;

/** The integers with these 32-bit words, times `factor`, in a small field. */
export function reduceWords(field: Modular, words: Matrix<number>[], factor: bigint): Residues {
  const out = field.matrix(words[0].rows, words[0].columns);
  const weights = words.map((_, word) => field.fromInteger(factor << BigInt(32 * word)));
  field.combineWords(out, words, weights);
  return out;
}

/** Writes into `out` the residues of the integers times `factor`. */
export type ResidueSource = (field: Modular, out: Residues, factor: bigint) => void;

/** Writes into the contiguous `out`, modulo r, integers that lie within the bound of `run`. */
export function recombine(
  job: Job,
  ring: Modular,
  out: Residues,
  run: PrimeRun,
  residuesOf: ResidueSource,
): void {
  const inStep = <T>(work: () => T): T => job.run.part('chinese-remaindering', work);
  withScratch(() => {
    const primes = primesOf(run);
    const { inverses, weights, fractions } = inStep(() => ({
      inverses: cofactorInverses.memo(`${run.above} ${run.count}`, { context: primes }),
      weights: cofactorsIn(ring, primes),
      // x/M is below 1 − HEADROOM, so rounding cannot carry this sum over an integer.
      fractions: new FractionSums(out.size, HEADROOM / 2),
    }));
    for (let first = 0; first < primes.length; first += GROUP) {
      withScratch(() => {
        const fields = primes.slice(first, first + GROUP).map((p) => job.fieldOf(p));
        const digits = fields.map((field, i) => {
          const digit = field.matrix(out.rows, out.columns);
          withScratch(() => residuesOf(field, digit, inverses[first + i]));
          return digit.flat();
        });
        const isLast = first + GROUP >= primes.length;
        const factors = weights.slice(first, isLast ? undefined : first + GROUP);
        const addTerms = ({ from, to }: Range): void => {
          const words = fields.map((field, i) => {
            const digit = digits[i].columnRange(from, to);
            fractions.add(field, from, digit);
            return field.splitWords(digit)[0];
          });
          if (isLast) words.push(fractions.integerParts(from, to));
          const total = out.flat().columnRange(from, to);
          const sum = first === 0 ? total : ring.matrix(1, to - from);
          ring.combineWords(sum, words, factors);
          if (first > 0) ring.addEach(total, total, sum);
        };
        inStep(() => {
          for (const tile of evenRanges(out.size, TILE, LANES)) withScratch(() => addTerms(tile));
        });
      });
    }
  });
}

/** (M/pᵢ)⁻¹ mod pᵢ. Like the roots of a transform they depend on the primes alone, and are not counted. */
const cofactorInverses: LRUCache<string, bigint[], number[]> = new LRUCache({
  max: 256,
  memoMethod: (_key, _stale, { context: primes }) =>
    primes.map((p) => {
      let cofactor = 1;
      for (const q of primes) if (q !== p) cofactor = (cofactor * q) % p;
      return inverseModulo(BigInt(cofactor), BigInt(p));
    }),
});

/** Each M/pᵢ, and then −M. */
function cofactorsIn(ring: Modular, primes: readonly number[]): Residue[] {
  const before = [1n];
  for (const p of primes) before.push((before[before.length - 1] * BigInt(p)) % ring.modulus);
  const weights = [ring.fromInteger(-before[primes.length])];
  for (let i = primes.length - 1, after = 1n; i >= 0; i--) {
    weights.push(ring.fromInteger(before[i] * after));
    after = (after * BigInt(primes[i])) % ring.modulus;
  }
  return weights.reverse();
}
