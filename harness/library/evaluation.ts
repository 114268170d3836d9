// Multi-point evaluation, for the library's users.
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import { degreeBounds, isWithin } from '../../algorithms/arithmetic/multivariate/bounds.js';
import {
  evaluate as evaluatePacked,
  prepare as preparePacked,
} from '../../algorithms/evaluation/evaluate.js';
import { InputError, counted } from '../errors.js';
import { MOST_THREADS } from '../text/limits.js';
import { readVariant } from '../text/variants.js';
import { evaluateOnThreads } from '../threads/evaluate.js';
import { type Options, runFor } from './options.js';
import { Element, OwnField, type Ring } from './rings.js';
import { type Points, type Term, arityOf, packedPoints, packedPolynomial } from './terms.js';

/** At least one of the two is given. */
export interface Degrees {
  /** The greatest total degree. */
  readonly total?: number;
  /** The greatest degree in each variable. */
  readonly partial?: readonly number[];
}

export interface ParallelOptions extends Options {
  /** The most threads. The default is one a core, for a job that is large enough to repay them. */
  readonly threads?: number;
}

export interface Prepared {
  /** The values at the prepared points, of a polynomial within the prepared degrees. */
  evaluate(terms: readonly Term[]): Element[];
}

/**
 * The value of the sum of the terms at each point.
 * @example evaluate(ring('Z/25'), [{ coefficient: 1, exponents: [2, 1] }], [[2, 3]]).join() // '12'
 */
export function evaluate(
  ring: Ring,
  terms: readonly Term[],
  points: Points,
  options: Options = {},
): Element[] {
  const variant = readVariant('evaluation', options.algorithm ?? 'auto');
  const n = arityOf(points, terms);
  return withScratch(() => {
    const table = packedPoints(ring, n, points);
    return evaluatePacked(
      variant,
      ring.arithmetic,
      [packedPolynomial(ring, n, terms)],
      table,
      runFor(options),
    )
      .toArray()
      .map((value) => new Element(ring, value));
  });
}

/**
 * As `evaluate`, with a large job split over the cores. A field of your own stays on this thread.
 * @example (await evaluateInParallel(ring('Z/25'), [{ coefficient: 1, exponents: [2] }], [[3], [6]])).join() // '9,11'
 */
export async function evaluateInParallel(
  ring: Ring,
  terms: readonly Term[],
  points: Points,
  options: ParallelOptions = {},
): Promise<Element[]> {
  const { algorithm = 'auto', threads } = options;
  if (
    threads !== undefined &&
    !(Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS)
  )
    throw new InputError(`threads must be an integer from 1 to ${MOST_THREADS}`);
  const variant = readVariant('evaluation', algorithm);
  const n = arityOf(points, terms);
  const table = packedPoints(ring, n, points);
  const values = await evaluateOnThreads(
    variant,
    ring.arithmetic,
    [packedPolynomial(ring, n, terms)],
    table,
    runFor(options),
    ring instanceof OwnField ? 1 : threads,
  );
  return values.toArray().map((value) => new Element(ring, value));
}

/**
 * Does once the work that depends on the points and the degrees alone.
 * @example
 * const at = prepare(ring('GF(17)'), [[5, 1], [2, 7]], { total: 3 }, { algorithm: 'amortized' });
 * at.evaluate([{ coefficient: 1, exponents: [2, 1] }]).join(); // '8,11'
 */
export function prepare(
  ring: Ring,
  points: Points,
  { total, partial }: Degrees,
  options: Options = {},
): Prepared {
  const variant = readVariant('evaluation', options.algorithm ?? 'auto');
  const n = partial?.length ?? points[0]?.length;
  if (n === undefined) throw new InputError('with no points, give the partial degrees');
  const given = [...(partial ?? []), ...(total === undefined ? [] : [total])];
  if (given.length === 0 || !given.every((degree) => Number.isSafeInteger(degree) && degree >= 0))
    throw new InputError(
      `the degrees must be whole numbers: a total, or ${counted(n, 'partial degree')}`,
    );
  const bounds = degreeBounds(partial ?? new Array<number>(n).fill(Infinity), total);
  const prepared = preparePacked(
    variant,
    ring.arithmetic,
    packedPoints(ring, n, points),
    bounds,
    runFor(options),
  );
  return {
    evaluate: (terms) =>
      withScratch(() => {
        const polynomial = packedPolynomial(ring, n, terms);
        if (!isWithin(polynomial.bounds, bounds)) {
          const [own, most] = [polynomial.bounds, bounds].map(
            (b) => `(${b.partial.join(', ')}) and ${b.total} in total`,
          );
          throw new InputError(`the polynomial has the degrees ${own}, but ${most} were prepared`);
        }
        return prepared
          .evaluate(polynomial)
          .toArray()
          .map((value) => new Element(ring, value));
      }),
  };
}
