import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import type { Random } from './random.js';

export interface FamilyRequest<E> {
  readonly ring: Ring<E>;
  readonly n: number;
  readonly count: number;
  readonly random: Random;
  /** That many random elements. */
  readonly draw: (length: number) => E[];
}

/** Gives the points in order. */
type Family = <E>(request: FamilyRequest<E>) => (index: number) => E[];

const SHARED_FIRST_COORDINATES: number = 4;

export const FAMILIES: Readonly<Record<string, Family>> = {
  random:
    ({ n, draw }) =>
    () =>
      draw(n),

  /** The first points of a cube of consecutive elements. The last coordinate changes fastest. */
  grid: ({ ring, n, count, draw }) => {
    let side = 1;
    while (side ** n < count) side++;
    const corner = draw(n);
    const steps = Array.from(
      { length: side },
      (_, i) => ring.listing?.element(BigInt(i)) ?? ring.fromInteger(BigInt(i)),
    );
    return (index) =>
      corner.map((start, i) =>
        ring.add(start, steps[Math.floor(index / side ** (n - 1 - i)) % side]),
      );
  },

  /** Random points of a random line. */
  collinear: ({ ring, n, draw }) => {
    const [origin, direction] = [draw(n), draw(n)];
    return () => {
      const [t] = draw(1);
      return origin.map((start, i) => ring.add(start, ring.mul(t, direction[i])));
    };
  },

  /** Random points of the moment curve (t, t², …, tⁿ). */
  curve:
    ({ ring, n, draw }) =>
    () => {
      const [t] = draw(1);
      return Array.from({ length: n }, (_, i) => ring.power(t, BigInt(i + 1)));
    },

  /** Draws from ⌈√N⌉ random points. */
  repeated: ({ n, count, random, draw }) => {
    const pool = Array.from({ length: Math.ceil(Math.sqrt(count)) }, () => draw(n));
    return () => pool[random.index(pool.length)];
  },

  'shared-x': ({ n, random, draw }) => {
    const pool = draw(SHARED_FIRST_COORDINATES);
    return () => [pool[random.index(pool.length)], ...draw(n - 1)];
  },
};
