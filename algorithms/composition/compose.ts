import type { Variant } from '../algorithm.js';
import { withScratch } from '../arithmetic/kernels/heap.js';
import type { Matrix } from '../arithmetic/matrices/matrix.js';
import { divisor, madeMonic, remainder } from '../arithmetic/polynomials/division.js';
import { trimmed } from '../arithmetic/polynomials/euclid.js';
import { combinersModulo, multipliersModulo } from '../arithmetic/polynomials/modular-product.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { NotApplicableError, NotInvertibleError } from '../errors.js';
import { transformBytes } from '../memory.js';
import { resolveSettings } from '../parameters.js';
import { Run } from '../run.js';
import type { CompositionAlgorithm } from './algorithm.js';

/** A product modulo h holds about this many transformed values for each coefficient. */
const VALUES_PER_COEFFICIENT: number = 32;

/**
 * f(g) rem h, with deg h rows. f and g may have any degrees.
 * @example compose({ algorithm: brentKung }, ring, [f, g, h]).toArray()
 */
export function compose<E>(
  { algorithm, settings = {} }: Variant<CompositionAlgorithm>,
  ring: Ring<E>,
  [f, g, h]: readonly Matrix<E>[],
  run: Run = new Run(),
): Matrix<E> {
  const verdict = algorithm.applies?.(ring) ?? true;
  if (verdict !== true) throw new NotApplicableError(verdict);
  const resolved = resolveSettings(algorithm.parameters, settings);
  const context = run.context(ring, resolved);
  const inModulus = <T>(work: () => T): T =>
    run.part('precompute', () => run.part('modulus', work));
  const longest = Math.max(1, g.rows, h.rows);
  run.reserve(
    VALUES_PER_COEFFICIENT * longest * transformBytes(ring, longest),
    'the products modulo h',
  );
  const monic = inModulus(() => monicModulus(ring, h));
  const degree = monic.rows - 1;
  const out = ring.zeros(degree, 1);
  if (degree === 0 || f.rows === 0) return out;

  withScratch(() => {
    const residue = inModulus(() => {
      const by = divisor(context, ring.copyOf(monic), Math.max(degree, g.rows - degree));
      return {
        g: remainder(context, g, by),
        h: by.monic,
        multiplierBy: multipliersModulo(context, by),
        combinerOf: (factors: readonly Matrix<E>[]) =>
          combinersModulo(context, by, factors.length)(...factors),
      };
    });
    const composer = run.part('precompute', () =>
      algorithm.prepare(context, residue, f.rows, run, resolved),
    );
    run.part('online', () => {
      const value = ring.matrix(degree, 1);
      composer(value, f);
      out.copyFrom(value);
    });
  });
  return out;
}

function monicModulus<E>(ring: Ring<E>, h: Matrix<E>): Matrix<E> {
  const modulus = trimmed(ring, h);
  if (modulus.rows === 0)
    throw new NotApplicableError('h is zero, and there is no remainder modulo zero');
  try {
    return madeMonic(ring, modulus).monic;
  } catch (error) {
    if (!(error instanceof NotInvertibleError)) throw error;
    throw new NotApplicableError(
      `the leading coefficient of h has no inverse: the factor ${error.factor} divides the modulus of the ring`,
    );
  }
}
