// Bulk data comes from a stream with a drawn seed, since a case may have tens of thousands of elements.
import fc from 'fast-check';
import { type RingDescription, type Value, fraction } from '../../../reference/rings.js';
import { type Random, randomStream } from '../../instances/random.js';
import { integerIn } from '../plain-ring.js';
import { SEED, byWeight } from './sample.js';

type Style = 'random' | 'largest' | 'near-largest' | 'extreme' | 'small' | 'mostly-zero';

/** How to make a stream of elements. */
export interface Recipe {
  readonly style: Style;
  readonly seed: number;
}

export type Recipes = fc.Arbitrary<Recipe>;

function recipes(styles: fc.Arbitrary<Style>): Recipes {
  return fc.record({ style: styles, seed: SEED });
}

const MIXED: Recipes = recipes(
  byWeight<Style>({
    random: 10,
    largest: 1,
    'near-largest': 2,
    extreme: 3,
    small: 2,
    'mostly-zero': 1,
  }),
);

/** The recipes for the parts of one case. An overflow needs all its operands large, so they may share a style. */
export const THEMES: fc.Arbitrary<Recipes> = fc
  .constantFrom<Style | undefined>(
    ...new Array(8).fill(undefined),
    'largest',
    'largest',
    'near-largest',
    'extreme',
  )
  .map((style) => (style ? recipes(fc.constant(style)) : MIXED));

export class Elements {
  readonly random: Random;

  constructor(private readonly recipe: Recipe) {
    this.random = randomStream(recipe.seed, 'polynomial');
  }

  next(ring: RingDescription): Value {
    if (ring.kind === 'quotient') return ring.modulus.slice(1).map(() => this.next(ring.base));
    const { random } = this;
    const integer = (n: number): Value => integerIn(ring, BigInt(n));
    switch (this.recipe.style) {
      case 'random':
        return random.element(ring);
      case 'largest':
        return integer(-1);
      case 'near-largest':
        return integer(-1 - random.index(1 << 10));
      case 'small':
        return integer(random.index(5) - 1);
      case 'mostly-zero':
        return random.index(5) === 0 ? random.element(ring) : integer(0);
      case 'extreme':
        return this.extreme(ring);
    }
  }

  list(ring: RingDescription, length: number): Value[] {
    return Array.from({ length }, () => this.next(ring));
  }

  /** Next to 0, r/2, r or the end of a word; or a fraction of such numbers. */
  private extreme(ring: Exclude<RingDescription, { kind: 'quotient' }>): Value {
    const pick = <T>(choices: readonly T[]): T => choices[this.random.index(choices.length)];
    const power = 2n ** pick([15n, 16n, 30n, 31n, 32n, 32n, 53n, 63n, 64n]);
    const offset = pick([-1n, -1n, 0n, 1n]);
    if (ring.kind === 'rationals')
      return fraction(pick([0n, 0n, power, -power]) + offset, pick([1n, 1n, 2n, power + 1n]));
    return integerIn(ring, pick([0n, 0n, ring.modulus / 2n, power, -power]) + offset);
  }
}
