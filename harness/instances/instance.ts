// The seeded instance that a row of a sweep names. Stored rows rely on it never changing.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import {
  type DegreeBounds,
  degreeBounds,
  monomialCount,
} from '../../algorithms/arithmetic/multivariate/bounds.js';
import type { Polynomial } from '../../algorithms/arithmetic/multivariate/polynomial.js';
import { describeRing, fromPlain } from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { FAMILIES } from './families.js';
import { randomStream } from './random.js';

export const SUPPORTS: readonly string[] = ['total', 'box'];

export interface InstanceName {
  readonly family: string;
  readonly support: string;
  readonly n: number;
  readonly d: number;
  readonly points: number;
  readonly seed: number;
}

export interface SeededInstance<E> {
  /** Dense, with uniformly random coefficients. */
  readonly polynomial: Polynomial<E>;
  readonly points: Matrix<E>;
}

export function boundsOf({ support, n, d }: InstanceName): DegreeBounds {
  return degreeBounds(new Array<number>(n).fill(d), support === 'box' ? n * d : d);
}

/** The bytes of the coefficients, the points and the values. */
export function instanceBytes<E>(ring: Ring<E>, name: InstanceName): number {
  return (monomialCount(boundsOf(name)) + (name.n + 1) * name.points) * ring.bytesPerElement;
}

export function generateInstance<E>(ring: Ring<E>, name: InstanceName): SeededInstance<E> {
  const [bounds, description] = [boundsOf(name), describeRing(ring)];
  const forCoefficients = randomStream(name.seed, 'polynomial');
  const coefficients = ring
    .matrix(monomialCount(bounds), 1)
    .assign(() => fromPlain(ring, forCoefficients.element(description)));

  const random = randomStream(name.seed, 'points');
  const draw = (length: number): E[] =>
    Array.from({ length }, () => fromPlain(ring, random.element(description)));
  const pointAt = FAMILIES[name.family]({ ring, n: name.n, count: name.points, random, draw });
  const points = ring.matrix(name.n, name.points);
  for (let index = 0; index < name.points; index++) {
    pointAt(index).forEach((x, variable) => points.set(variable, index, x));
  }
  return { polynomial: { bounds, coefficients }, points };
}
