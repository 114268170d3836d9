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
import { InputError, quote } from '../errors.js';
import { FAMILIES } from './families.js';
import { randomStream } from './random.js';

export const SUPPORTS: readonly string[] = ['total', 'box'];

export const MOST_VARIABLES: number = 1000;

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

/** The degree in one variable: a number, or a multiple of d such as `d`, `2d` or `d/4`. */
const DEGREE: RegExp = /^(?:(\d{1,9})|([1-9]\d{0,5})?d(?:\/([1-9]\d{0,5}))?)$/;

/** The number of variables of a support that gives each its own degree. Refuses what is no support. */
export function variablesOf(support: string): number | undefined {
  if (SUPPORTS.includes(support)) return undefined;
  const [name, ...degrees] = support.split(':');
  if (name === 'box' && degrees.every((degree) => DEGREE.test(degree))) return degrees.length;
  throw new InputError(
    `the support ${quote(support)} is not total, box, or a degree for each variable such as box:d:2d:4`,
  );
}

function degreeAt(text: string, d: number): number {
  const [, constant, times = '1', over = '1'] = DEGREE.exec(text) ?? [];
  return constant === undefined ? Math.floor((Number(times) * d) / Number(over)) : Number(constant);
}

export function boundsOf({ support, n, d }: InstanceName): DegreeBounds {
  const own = support.split(':').slice(1);
  if (own.length > 0) return degreeBounds(own.map((degree) => degreeAt(degree, d)));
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
