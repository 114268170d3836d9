import fc from 'fast-check';

import type { Value } from '../../../reference/rings.js';
import { Elements, type Recipes, THEMES } from '../draw/elements.js';
import { isOverRationals, slowness } from '../draw/rings.js';
import { weighted } from '../draw/sample.js';
import { type Tier, sizeIn, sizeUpTo } from '../draw/sizes.js';
import { integerIn, plainRing, unitIn } from '../plain-ring.js';
import type { CompositionCase } from './case.js';

/** The most coefficients of f, and the highest degree of h. */
// prettier-ignore
const LIMITS: Readonly<Record<Tier, readonly (readonly [number, number])[]>> = {
  tiny: [[5, 4]],
  small: [[20, 20], [70, 9], [10, 40]],
  medium: [[70, 140], [600, 20], [10, 600]],
  large: [[300, 300], [4200, 10], [10, 4200]],
};
/** Over QQ the numbers grow with both sizes. */
const RATIONAL_LIMIT: number = 9;
/** An error escapes a check modulo u only if u divides it. */
const FACTOR_DEGREE: number = 10;

export function compositionCases(text: string, tier: Tier): fc.Arbitrary<CompositionCase> {
  const ring = plainRing(text).description;
  const scaled = (size: number): number =>
    isOverRationals(ring)
      ? Math.min(size, RATIONAL_LIMIT)
      : Math.max(Math.min(size, 5), size / slowness(text));
  const list = (recipes: Recipes, length: fc.Arbitrary<number>): fc.Arbitrary<Value[]> =>
    fc.tuple(recipes, length).map(([recipe, size]) => new Elements(recipe).list(ring, size));
  return fc
    .constantFrom(...LIMITS[tier])
    .chain(([length, degree]) =>
      fc.tuple(sizeIn(tier, scaled(length)), sizeIn(tier, scaled(degree)), THEMES),
    )
    .chain(([length, degree, recipes]) => {
      // With u = 1, h keeps its extreme coefficients. The check is then modulo all of it.
      const planted = degree > 4 * FACTOR_DEGREE ? FACTOR_DEGREE : 0;
      return fc.record({
        ring: fc.constant(text),
        f: list(recipes, fc.constant(length)),
        g: list(recipes, weighted([3, fc.constant(degree)], [2, sizeUpTo(3 * degree + 2)])),
        u: recipes.map(({ seed }) => new Elements({ style: 'random', seed }).list(ring, planted)),
        v: list(recipes, fc.constant(degree - planted)),
        lead: fc.oneof(
          fc.constant(integerIn(ring, 1n)),
          recipes.map((recipe) => unitIn(ring, (ground) => new Elements(recipe).next(ground))),
        ),
      });
    });
}
