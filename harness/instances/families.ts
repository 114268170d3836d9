import type { Random } from './random.js';

export interface FamilyRequest {
  readonly n: number;
  readonly count: number;
  readonly random: Random;
  /** That many random residues. */
  readonly draw: (length: number) => bigint[];
}

/** Gives the points in order, as integers that are still to be reduced. */
type Family = (request: FamilyRequest) => (index: number) => bigint[];

const SHARED_FIRST_COORDINATES: number = 4;

export const FAMILIES: Readonly<Record<string, Family>> = {
  random:
    ({ n, draw }) =>
    () =>
      draw(n),

  /** The first points of a cube of consecutive residues. The last coordinate changes fastest. */
  grid: ({ n, count, draw }) => {
    let side = 1;
    while (side ** n < count) side++;
    const corner = draw(n);
    return (index) =>
      corner.map((start, i) => start + BigInt(Math.floor(index / side ** (n - 1 - i)) % side));
  },

  /** Random points of a random line. */
  collinear: ({ n, draw }) => {
    const [origin, direction] = [draw(n), draw(n)];
    return () => {
      const [t] = draw(1);
      return origin.map((start, i) => start + t * direction[i]);
    };
  },

  /** Random points of the moment curve (t, t², …, tⁿ). */
  curve:
    ({ n, draw }) =>
    () => {
      const [t] = draw(1);
      return Array.from({ length: n }, (_, i) => t ** BigInt(i + 1));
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
