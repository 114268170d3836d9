// Towers K[x₁]/(μ₁)[x₂]/(μ₂)…, seen through their points. A polynomial in k variables is the list of
// its coefficients in the last one, each a polynomial in the others. Slow and obvious.
import {
  type Fraction,
  type Oracle,
  type RingDescription,
  type Value,
  fraction,
  oracleFor,
  valueText,
} from './rings.js';
import { divide, valueAt } from './univariate.js';

export interface FieldOracle extends Oracle {
  sub(a: Value, b: Value): Value;
  inv(a: Value): Value;
  isZero(a: Value): boolean;
}

/** A zero of a tower, in a field that contains K. */
export interface Point {
  readonly field: RingDescription;
  /** Of the field over K. */
  readonly degree: number;
  readonly coordinates: readonly Value[];
  embed(scalar: Value): Value;
}

function sizeOf(field: RingDescription): bigint {
  if (field.kind === 'rationals') throw new RangeError('the field is infinite');
  return field.kind === 'residues'
    ? field.modulus
    : sizeOf(field.base) ** BigInt(field.modulus.length - 1);
}

/** For QQ or a finite field, where a⁻¹ = a^(q − 2). */
export function fieldOracleFor(field: RingDescription): FieldOracle {
  const r = oracleFor(field);
  const inv = (a: Value): Value => {
    if (field.kind !== 'rationals') {
      return [...(sizeOf(field) - 2n).toString(2)].reduce(
        (power, bit) => r.mul(r.mul(power, power), bit === '1' ? a : r.one),
        r.one,
      );
    }
    const { numerator, denominator } = a as Fraction;
    return fraction(numerator * denominator, numerator * numerator);
  };
  return {
    ...r,
    inv,
    sub: (a, b) => r.add(a, r.neg(b)),
    isZero: (a) => valueText(a) === valueText(r.zero),
  };
}

/** The value of a polynomial in the first `variables` variables. */
export function valueAtPoint(
  polynomial: Value,
  point: Point,
  variables: number = point.coordinates.length,
): Value {
  const r = oracleFor(point.field);
  const value = (part: Value, k: number): Value =>
    k === 0
      ? point.embed(part)
      : valueAt(
          (part as Value[]).map((c) => value(c, k - 1)),
          point.coordinates[k - 1],
          r,
        );
  return value(polynomial, variables);
}

export function liesOn(point: Point, tower: readonly Value[]): boolean {
  const { isZero } = fieldOracleFor(point.field);
  return tower.every((modulus, level) => isZero(valueAtPoint(modulus, point, level + 1)));
}

function* listsOver(field: RingDescription, length: number): Generator<Value[]> {
  if (length === 0) return yield [];
  const elements =
    field.kind === 'quotient'
      ? [...listsOver(field.base, field.modulus.length - 1)]
      : Array.from({ length: Number(sizeOf(field)) }, (_, i) => BigInt(i));
  for (const rest of listsOver(field, length - 1)) for (const c of elements) yield [c, ...rest];
}

/** The monic irreducible factors of a squarefree polynomial, by trying every divisor. */
function factors(monic: readonly Value[], field: RingDescription): (readonly Value[])[] {
  const r = fieldOracleFor(field);
  for (let degree = 1; 2 * degree < monic.length; degree++) {
    for (const lower of listsOver(field, degree)) {
      const { quotient, remainder } = divide(monic, [...lower, r.one], r);
      if (remainder.every(r.isZero)) return [[...lower, r.one], ...factors(quotient, field)];
    }
  }
  return [monic];
}

/** One point for each field factor of a separable tower over a small field. */
export function pointsOf(K: RingDescription, tower: readonly Value[]): Point[] {
  const origin: Point = { field: K, degree: 1, coordinates: [], embed: (scalar) => scalar };
  return tower.reduce(
    (points: Point[], modulus) =>
      points.flatMap((point) => {
        const r = oracleFor(point.field);
        const image = (modulus as Value[]).map((c) => valueAtPoint(c, point));
        return factors(image, point.field).map((factor) => {
          const inExtension = (list: Value[]): Value => divide(list, factor, r).remainder;
          return {
            field: { kind: 'quotient' as const, base: point.field, modulus: factor },
            degree: point.degree * (factor.length - 1),
            coordinates: [
              ...point.coordinates.map((x) => inExtension([x])),
              inExtension([r.zero, r.one]),
            ],
            embed: (scalar: Value) => inExtension([point.embed(scalar)]),
          };
        });
      }),
    [origin],
  );
}
