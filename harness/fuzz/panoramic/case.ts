// A panoramic case is built so that the reference knows the points of its tower.
import { residue } from '../../../algorithms/arithmetic/integers.js';
import {
  type RingDescription,
  type Value,
  oracleFor,
  valueText,
} from '../../../reference/rings.js';
import { type Point, fieldOracleFor, pointsOf, valueAtPoint } from '../../../reference/towers.js';
import { divide, multiply } from '../../../reference/univariate.js';
import { integerIn, plainRing } from '../plain-ring.js';
import type { Case } from '../problem.js';
import type { Instruction } from './code.js';

/** Nested lists of coefficients, in the variables of the levels below, or in all of them. */
export type Polynomial = Value;

/** μ = ∏ (x − shift − root) · (xᵏ + rest), where `rest` has k coefficients. The roots lie in K. */
export interface Level {
  readonly shift: Polynomial;
  readonly roots: readonly Value[];
  readonly rest: readonly Polynomial[];
}

export const NAMED_PROGRAMS = [
  'quasi-inverse',
  'determinant',
  'gcd',
  'product',
  'matrix-product',
] as const;
export type NamedProgram = (typeof NAMED_PROGRAMS)[number];

export interface PanoramicCase extends Case {
  /** None means Z/r itself, for a squarefree r with small primes. */
  readonly levels: readonly Level[];
  readonly program: NamedProgram | readonly Instruction[];
  readonly input: readonly (readonly Polynomial[])[];
}

export interface PlainBranch {
  /** A monic polynomial for each level; for Z/r, the one factor of r. */
  readonly tower: readonly Value[];
  readonly output: readonly (readonly Polynomial[])[] | null;
}

export interface Splitting {
  readonly branches: readonly PlainBranch[];
  /** The outputs joined by Chinese remaindering, where the algorithm can do that. */
  readonly recombined?: PlainBranch['output'];
}

/** The element of a tower of this height that a polynomial stands for. */
export function reducedIn(tower: RingDescription, height: number, polynomial: Polynomial): Value {
  if (height === 0 || tower.kind !== 'quotient') return polynomial;
  const coefficients = (polynomial as Value[]).map((c) => reducedIn(tower.base, height - 1, c));
  return divide(coefficients, tower.modulus, oracleFor(tower.base)).remainder;
}

export function constantIn(height: number, scalar: Value): Polynomial {
  return height === 0 ? scalar : [constantIn(height - 1, scalar)];
}

/** The tower of `height` levels with one more. */
export function withLevel(
  below: RingDescription,
  height: number,
  { shift, roots, rest }: Level,
): Extract<RingDescription, { kind: 'quotient' }> {
  const r = oracleFor(below);
  const element = (polynomial: Polynomial): Value => reducedIn(below, height, polynomial);
  const offset = element(shift);
  const modulus = roots.reduce<Value[]>(
    (product, root) =>
      multiply(product, [r.neg(r.add(offset, element(constantIn(height, root)))), r.one], r),
    [...rest.map(element), r.one],
  );
  return { kind: 'quotient', base: below, modulus };
}

/** μ₁, μ₂, … */
export function moduliOf({ ring, levels }: Pick<PanoramicCase, 'ring' | 'levels'>): Value[][] {
  let tower = plainRing(ring).description;
  return levels.map((level, height) => {
    const higher = withLevel(tower, height, level);
    tower = higher;
    return [...higher.modulus];
  });
}

/** The reference factors by trial, in fields of at most this many elements. */
const MOST_TRIALS: number = 400;
const LARGEST_PRIME: bigint = 2n ** 17n;

/** One for each field factor. There are none if the tower is not separable, or too large to factor. */
export function pointsOfCase(input: Pick<PanoramicCase, 'ring' | 'levels'>): Point[] {
  const { description: K, arithmetic } = plainRing(input.ring);
  const { levels } = input;
  if (levels.length === 0) return K.kind === 'residues' ? primePoints(K.modulus) : [];
  if (!arithmetic.isField || levels.some(({ roots, rest }) => roots.length + rest.length === 0))
    return [];
  if (levels.every(({ rest }) => rest.length === 0)) return rationalPoints(K, levels);

  const moduli = moduliOf(input);
  let degree = 1;
  for (const { length } of moduli) {
    if (Number(arithmetic.size ?? Infinity) ** (degree * ((length - 1) >> 1)) > MOST_TRIALS)
      return [];
    degree *= length - 1;
  }
  const points = pointsOf(K, moduli);
  const isSimple = (point: Point): boolean =>
    moduli.every((modulus, level) => {
      const r = fieldOracleFor(point.field);
      const slope = modulus.slice(1).reduceRight<Value>((sum, c, i) => {
        const term = r.mul(valueAtPoint(c, point, level), integerIn(point.field, BigInt(i + 1)));
        return r.add(r.mul(sum, point.coordinates[level]), term);
      }, r.zero);
      return !r.isZero(slope);
    });
  return points.every(isSimple) ? points : [];
}

function rationalPoints(K: RingDescription, levels: readonly Level[]): Point[] {
  if (levels.some(({ roots }) => new Set(roots.map(valueText)).size < roots.length)) return [];
  const r = oracleFor(K);
  return levels.reduce<Point[]>(
    (points, { shift, roots }) =>
      points.flatMap((point) => {
        const offset = valueAtPoint(shift, point);
        return roots.map((root) => ({
          ...point,
          coordinates: [...point.coordinates, r.add(offset, root)],
        }));
      }),
    [{ field: K, degree: 1, coordinates: [], embed: (scalar) => scalar }],
  );
}

function primePoints(r: bigint): Point[] {
  const points: Point[] = [];
  let rest = r;
  for (let p = 2n; rest > 1n && p <= LARGEST_PRIME; p++) {
    if (rest % p !== 0n) continue;
    rest /= p;
    if (rest % p === 0n) return [];
    const field = { kind: 'residues', modulus: p } as const;
    points.push({ field, degree: 1, coordinates: [], embed: (a) => residue(a as bigint, p) });
  }
  return rest === 1n ? points : [];
}
