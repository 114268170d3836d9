// The seeded instance that a row of a sweep names. Stored rows rely on it never changing.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import {
  type DegreeBounds,
  degreeBounds,
  monomialCount,
} from '../../algorithms/arithmetic/multivariate/bounds.js';
import type { Polynomial } from '../../algorithms/arithmetic/multivariate/polynomial.js';
import type { ModularRing } from '../../algorithms/arithmetic/rings/modular-ring.js';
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
export function instanceBytes<E>(ring: ModularRing<E>, name: InstanceName): number {
  return (monomialCount(boundsOf(name)) + (name.n + 1) * name.points) * ring.bytesPerElement;
}

export function generateInstance<E>(ring: ModularRing<E>, name: InstanceName): SeededInstance<E> {
  const bounds = boundsOf(name);
  const forCoefficients = randomStream(name.seed, 'polynomial');
  const coefficients = ring
    .matrix(monomialCount(bounds), 1)
    .assign(() => ring.fromInteger(forCoefficients.residue(ring.modulus)));

  const random = randomStream(name.seed, 'points');
  const draw = (length: number): bigint[] =>
    Array.from({ length }, () => random.residue(ring.modulus));
  const pointAt = FAMILIES[name.family]({ n: name.n, count: name.points, random, draw });
  const points = ring.matrix(name.n, name.points);
  for (let index = 0; index < name.points; index++) {
    pointAt(index).forEach((x, variable) => points.set(variable, index, ring.fromInteger(x)));
  }
  return { polynomial: { bounds, coefficients }, points };
}
