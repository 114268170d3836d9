import fc from 'fast-check';
import { degreeBounds, monomialCount } from '../../../algorithms/arithmetic/multivariate/bounds.js';
import { fromPlain, toPlain } from '../../../algorithms/arithmetic/rings/plain.js';
import { monomials } from '../../../reference/evaluation.js';
import type { Value } from '../../../reference/rings.js';
import { FAMILIES } from '../../instances/families.js';
import type { Random } from '../../instances/random.js';
import { Elements, type Recipe, THEMES } from '../draw/elements.js';
import { isOverRationals, slowness } from '../draw/rings.js';
import { SEED, byWeight, weighted } from '../draw/sample.js';
import { type Tier, sizeIn, sizeUpTo } from '../draw/sizes.js';
import { type PlainRing, plainRing } from '../plain-ring.js';
import type { EvaluationCase, Terms } from './case.js';

/** The most monomials within the bounds, and the most points. */
type Limits = readonly [monomials: number, points: number];

// prettier-ignore
const LIMITS: Readonly<Record<Tier, readonly Limits[]>> = {
  tiny: [[12, 8]],
  small: [[70, 40], [70, 40], [20, 140], [300, 10]],
  medium: [[700, 140], [700, 140], [100, 1100], [4200, 35]],
  large: [[12, 66000], [70, 8300], [2200, 1100], [34000, 6]],
};
/** How much a slow ring lowers the limits. A small field only runs out of elements with enough points. */
const SLOWING: Readonly<Record<Tier, number>> = { tiny: 0.4, small: 0.4, medium: 1, large: 1.5 };
/** Over QQ the numbers grow with both sizes. */
const RATIONAL_LIMITS: Limits = [24, 18];

const VARIABLES: fc.Arbitrary<number> = fc.constantFrom(
  1,
  1,
  1,
  2,
  2,
  2,
  2,
  2,
  2,
  3,
  3,
  3,
  4,
  5,
  7,
);

const SUPPORT = byWeight({ dense: 12, sparse: 3, holes: 1, homogeneous: 1, monomial: 1, zero: 1 });
type Support = typeof SUPPORT extends fc.Arbitrary<infer Name> ? Name : never;

/** What is done to the points of a family. */
const TWIST = byWeight({ none: 5, reversed: 1, 'one-shared-coordinate': 2, 'one-repeat': 1 });
type Twist = typeof TWIST extends fc.Arbitrary<infer Name> ? Name : never;

const FAMILY: fc.Arbitrary<string> = fc.constantFrom('random', 'random', ...Object.keys(FAMILIES));

interface Bounds {
  readonly partial: readonly number[];
  readonly total: number;
}

/** The largest extension field that a small case can crowd. */
const CROWDED_SIZE: bigint = 16n;
/** The largest power of the characteristic that a small case puts its degree next to. */
const EDGE_POWER: number = 5;
const GAP: number = 256;
const UNIFORM: fc.Arbitrary<Recipe> = SEED.map((seed) => ({ style: 'random', seed }));

export function evaluationCases(text: string, tier: Tier): fc.Arbitrary<EvaluationCase> {
  const { isField, size, characteristic } = plainRing(text).arithmetic;
  const isSmallExtension = isField && size && size !== characteristic && size <= CROWDED_SIZE;
  if (isSmallExtension) return fc.oneof(anyCases(text, tier), crowdedCases(text, Number(size)));
  return isField && size && size <= EDGE_POWER
    ? weighted([3, anyCases(text, tier)], [1, edgeCases(text, Number(size))])
    : anyCases(text, tier);
}

/** A total degree at or just below a power of p, where methods for a small characteristic change their sizes. */
function edgeCases(text: string, p: number): fc.Arbitrary<EvaluationCase> {
  const power = p ** Math.floor(Math.log(EDGE_POWER) / Math.log(p));
  const degrees = fc.constantFrom(power - 1, power - 1, power);
  return fc
    .tuple(degrees, UNIFORM, UNIFORM)
    .map(([d, terms, points]) => denseCase(text, degreeBounds([d, d], d), 4, terms, points));
}

/**
 * More points, and a higher degree, than the field has elements. Hardly a linear form separates
 * them, so an algorithm must extend a field that is an extension already. Few other cases are both
 * that large and cheap enough to run.
 */
function crowdedCases(text: string, size: number): fc.Arbitrary<EvaluationCase> {
  const above = fc.integer({ min: size + 1, max: size + 3 });
  return fc
    .tuple(above, above, UNIFORM, UNIFORM)
    .map(([degree, count, terms, points]) =>
      denseCase(text, degreeBounds([degree, 1]), count, terms, points),
    );
}

/** One dense polynomial, at `count` random points. */
function denseCase(
  text: string,
  bounds: Bounds,
  count: number,
  terms: Recipe,
  points: Recipe,
): EvaluationCase {
  const ring = plainRing(text);
  const variables = bounds.partial.length;
  return {
    ring: text,
    variables,
    polynomials: [polynomialOf(ring, bounds, 'dense', terms)],
    points: pointsOf(ring, variables, count, 'random', 'none', points),
    slack: undefined,
  };
}

function anyCases(text: string, tier: Tier): fc.Arbitrary<EvaluationCase> {
  const ring = plainRing(text);
  const scaled = (size: number, i: number): number =>
    isOverRationals(ring.description)
      ? Math.min(size, RATIONAL_LIMITS[i] / Math.sqrt(slowness(text) / slowness('QQ')))
      : Math.max(Math.min(size, 6), size / slowness(text) ** SLOWING[tier]);
  return fc
    .tuple(fc.constantFrom(...LIMITS[tier]), VARIABLES, THEMES)
    .chain(([limits, variables, recipes]) =>
      fc.record({
        bounds: boundsWithin(tier, variables, scaled(limits[0], 0)),
        count: sizeIn(
          tier,
          scaled(limits[1], 1) / (tier === 'large' ? Math.ceil(variables / 2) : 1),
        ),
        shapes: fc
          .constantFrom(1, 1, 1, 1, 2, tier === 'large' ? 1 : 3)
          .chain((length) =>
            fc.array(
              fc.tuple(
                tier === 'large' ? fc.oneof(SUPPORT, fc.constant<Support>('dense')) : SUPPORT,
                recipes,
              ),
              { minLength: length, maxLength: length },
            ),
          ),
        layout: fc.tuple(FAMILY, TWIST, recipes),
        slack: fc.constantFrom(undefined, undefined, undefined, 0, variables > 3 ? 0 : 1),
      }),
    )
    .map(({ bounds, count, shapes, layout, slack }) => ({
      ring: text,
      variables: bounds.partial.length,
      polynomials: shapes.map(([support, recipe]) => {
        const terms = polynomialOf(ring, bounds, support, recipe);
        const isFew = support === 'sparse' || support === 'monomial';
        return isFew && bounds.partial.length === 1 && !isOverRationals(ring.description)
          ? withGap(terms, bounds.total)
          : terms;
      }),
      points: pointsOf(ring, bounds.partial.length, count, ...layout),
      slack,
    }));
}

/** The terms in the upper half of the degrees move up by more than a byte holds. */
function withGap(terms: Terms, degree: number): Terms {
  return terms.map(({ coefficient, exponents: [e] }) => ({
    coefficient,
    exponents: [2 * e >= degree ? e + GAP : e],
  }));
}

/** A total degree, a cube, or a box of unequal sides that a total degree may cut. */
function boundsWithin(tier: Tier, variables: number, most: number): fc.Arbitrary<Bounds> {
  const cube = (degree: number): number[] => new Array<number>(variables).fill(degree);
  const highest = (count: (degree: number) => number): number => {
    let degree = 0;
    for (let step = 2 ** 16; step >= 1; step /= 2) if (count(degree + step) <= most) degree += step;
    return degree;
  };
  const uneven = (left: number, room: number): fc.Arbitrary<number[]> =>
    left === 0
      ? fc.constant([])
      : (left === 1
          ? sizeIn(tier, room - 1)
          : sizeUpTo(Math.min(room, (3 * room) ** (2 / (left + 1))) - 1)
        ).chain((degree) => uneven(left - 1, room / (degree + 1)).map((rest) => [degree, ...rest]));
  const box = uneven(variables, most).chain((sides) =>
    fc.shuffledSubarray(sides, { minLength: variables }),
  );
  const sum = (sides: number[]): number => sides.reduce((a, b) => a + b);
  return weighted<Bounds>(
    [
      4,
      sizeIn(
        tier,
        highest((d) => monomialCount(degreeBounds(cube(d), d))),
      ).map((d) => degreeBounds(cube(d), d)),
    ],
    [
      1,
      sizeIn(
        tier,
        highest((d) => (d + 1) ** variables),
      ).map((d) => degreeBounds(cube(d))),
    ],
    [2, box.map((sides) => degreeBounds(sides))],
    [
      1,
      box.chain((sides) =>
        fc
          .integer({ min: Math.max(...sides), max: sum(sides) })
          .map((total) => degreeBounds(sides, total)),
      ),
    ],
  );
}

function polynomialOf(ring: PlainRing, bounds: Bounds, support: Support, recipe: Recipe): Terms {
  const elements = new Elements(recipe);
  const all = [...monomials(bounds.partial, bounds.total)];
  return supportIn(all, bounds.total, support, elements.random).map((exponents) => ({
    coefficient: elements.next(ring.description),
    exponents,
  }));
}

function supportIn(all: number[][], total: number, support: Support, random: Random): number[][] {
  const any = (): number[] => all[random.index(all.length)];
  switch (support) {
    case 'dense':
      return all;
    case 'holes':
      return all.filter(() => random.index(2) === 0);
    case 'sparse':
      // In no order, as a user's terms are.
      return [...new Set(Array.from({ length: 2 + random.index(1 + (all.length >> 3)) }, any))];
    case 'homogeneous':
      return all.filter((exponents) => exponents.reduce((a, b) => a + b) === total);
    case 'monomial':
      return [any()];
    case 'zero':
      return [];
  }
}

function pointsOf(
  { arithmetic, description }: PlainRing,
  n: number,
  count: number,
  family: string,
  twist: Twist,
  recipe: Recipe,
): Value[][] {
  if (count === 0) return [];
  const elements = new Elements(recipe);
  const { random } = elements;
  const draw = (length: number): unknown[] =>
    elements.list(description, length).map((value) => fromPlain(arithmetic, value));
  const pointAt = FAMILIES[family]({ ring: arithmetic, n, count, random, draw });
  const points = Array.from({ length: count }, (_, k) => pointAt(k).map(toPlain) as Value[]);
  if (twist === 'reversed') return points.map((point) => point.toReversed());
  // Algorithms work on runs of neighbours, so the pair is close, or else anywhere.
  const k = random.index(count);
  const other = random.index(2) === 0 ? Math.max(0, k - 1) : random.index(count);
  if (twist === 'one-repeat') return points.with(k, [...points[other]]);
  if (twist === 'none') return points;
  const variable = random.index(2) * random.index(n);
  return points.with(k, points[k].with(variable, points[other][variable]));
}
