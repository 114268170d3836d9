// Point by point. A dense polynomial takes nested Horner: one product and one sum for each
// coefficient but the first, at each point. A sparse one is summed term by term. Any ring.
import { evenRanges } from '../arithmetic/integers.js';
import { withScratch } from '../arithmetic/kernels/heap.js';
import { powerEach } from '../arithmetic/matrices/entrywise.js';
import type { Matrix } from '../arithmetic/matrices/matrix.js';
import type { Polynomial } from '../arithmetic/multivariate/polynomial.js';
import { supportOf } from '../arithmetic/multivariate/support.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { modelProducts, modelSums } from '../model/matrix-products.js';
import type { EvaluationAlgorithm } from './algorithm.js';

/** The Horner kernel advances this many points together. */
const LANES: number = 32;
const BATCH: number = 2 ** 16;
/** Intermediate values of about this many entries stay in the processor's cache. */
const TILE_ENTRIES: number = 2 ** 15;
/** The powers that a sparse polynomial needs are kept for as many points as fit in this. */
const POWER_ENTRIES: number = 2 ** 20;

export const naive: EvaluationAlgorithm = {
  problem: 'evaluation',
  name: 'naive',
  summary: "Horner's rule, nested, at each point",
  source: 'classical',
  needs: 'any ring',
  parameters: [],
  curve: () => 'naive',
  applies: () => true,
  plan: ({ ring }, _settings, run) => ({
    batch: BATCH,
    unit: LANES,
    prepare: (points) => (out, polynomial) => {
      const { exponents } = polynomial;
      if (exponents === undefined)
        run.part('horner', () => nestedHorner(ring, out, polynomial, points));
      else
        run.part('terms', () => termByTerm(ring, out, polynomial.coefficients, exponents, points));
    },
  }),
  model: ({ ring }, _settings, run) => ({
    batch: BATCH,
    unit: LANES,
    prepare:
      (points) =>
      (_out, { coefficients }) =>
        run.part('horner', () =>
          run.repeat(coefficients.rows - 1, () => {
            modelProducts(ring, points.columns);
            modelSums(ring, points.columns);
          }),
        ),
  }),
};

function tileWidth(entries: number, rows: number): number {
  return LANES * Math.max(1, Math.floor(entries / rows / LANES));
}

function nestedHorner<E>(
  ring: Ring<E>,
  out: Matrix<E>,
  polynomial: Polynomial<E>,
  points: Matrix<E>,
): void {
  const { offsets } = supportOf(polynomial.bounds);
  const coefficients = ring.copyOf(polynomial.coefficients);
  for (const { from, to } of evenRanges(
    out.columns,
    tileWidth(TILE_ENTRIES, offsets[0].length),
    LANES,
  )) {
    withScratch(() => {
      let partial = coefficients;
      offsets.forEach((segments, variable) => {
        const next = ring.matrix(segments.length - 1, to - from);
        ring.horner(next, partial, segments, points.row(variable).columnRange(from, to));
        partial = next;
      });
      out.columnRange(from, to).copyFrom(partial);
    });
  }
}

function termByTerm<E>(
  ring: Ring<E>,
  out: Matrix<E>,
  coefficients: Matrix<E>,
  exponents: Float64Array,
  points: Matrix<E>,
): void {
  const variables = points.rows;
  const needed = Array.from({ length: variables }, () => new Set<number>());
  exponents.forEach((exponent, at) => exponent > 0 && needed[at % variables].add(exponent));
  const rising = needed.map((set) => [...set].sort((a, b) => a - b));
  const width = tileWidth(POWER_ENTRIES, rising.flat().length + 256);

  for (const { from, to } of evenRanges(out.columns, width, LANES)) {
    withScratch(() => {
      const tile = points.columnRange(from, to);
      const powers = rising.map((list, variable) => powersOf(ring, tile.row(variable), list));
      const [sum, scratch] = [ring.zeros(1, tile.columns), ring.matrix(1, tile.columns)];
      for (let term = 0; term < coefficients.rows; term++) {
        let monomial: Matrix<E> | undefined;
        for (let variable = 0; variable < variables; variable++) {
          const power = powers[variable].get(exponents[term * variables + variable]);
          if (power && monomial) ring.mulEach(scratch, monomial, power);
          if (power) monomial = monomial ? scratch : power;
        }
        if (monomial) ring.addScaled(sum, sum, monomial, coefficients.get(term, 0));
        else ring.addEach(sum, sum, scratch.fill(coefficients.get(term, 0)));
      }
      out.columnRange(from, to).copyFrom(sum);
    });
  }
}

/** Each of the rising positive powers of `x`, from the one before it. */
function powersOf<E>(ring: Ring<E>, x: Matrix<E>, rising: number[]): Map<number, Matrix<E>> {
  const powers = new Map<number, Matrix<E>>();
  let previous: Matrix<E> | undefined;
  rising.forEach((exponent, index) => {
    const power = powerEach(ring, x, exponent - (rising[index - 1] ?? 0));
    if (previous) ring.mulEach(power, power, previous);
    powers.set(exponent, (previous = power));
  });
  return powers;
}
