import fc from 'fast-check';
import { byWeight, weighted } from './sample.js';

export type Tier = 'tiny' | 'small' | 'medium' | 'large';

/** The first cases are small, so that a plain fault shows at once. */
const OPENING: number = 12;

export function tiersAt(index: number): fc.Arbitrary<Tier> {
  return byWeight({
    tiny: 6,
    small: 9,
    ...(index < OPENING ? { medium: 0, large: 0 } : { medium: 4, large: 1 }),
  });
}

/** Where code changes its path: at lanes, leaves, tiles, panels, batches and transform lengths. */
const THRESHOLDS: readonly number[] = [
  ...Array.from({ length: 18 }, (_, k) => 2 ** k),
  ...[0, 6, 12, 24, 48, 96, 192, 384, 1000, 2000],
];

/** Up to `most`. Half the sizes are next to a threshold, and more of those are near the top. */
export function sizeUpTo(most: number, least: number = 0): fc.Arbitrary<number> {
  const [min, max] = [least, Math.max(least, Math.floor(most))];
  const near = THRESHOLDS.flatMap((size) => [size - 1, size, size + 1, size + 2]).filter(
    (size) => size >= min && size <= max,
  );
  const from = (lowest: number): fc.Arbitrary<number> =>
    fc.constantFrom(max, ...near.filter((size) => size >= lowest));
  return weighted([3, fc.integer({ min, max })], [1, from(0)], [2, from(max / 5)]);
}

/** The least size of a tier, as a share of its greatest. Smaller ones are left to the tiers below. */
const FLOORS: Readonly<Record<Tier, number>> = { tiny: 0, small: 0.1, medium: 0.25, large: 0.6 };

export function sizeIn(tier: Tier, most: number): fc.Arbitrary<number> {
  return sizeUpTo(most, Math.floor(FLOORS[tier] * most));
}
