// Cutting the points into blocks and dropping the repeats within each. Elements are hashed where they
// can be, which is cheaper than the gcds of Lemma 2.2, and else compared pair by pair.
import { type Range, evenRanges } from '../../arithmetic/integers.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { type Partition, byValue, partition } from '../../arithmetic/partition.js';
import type { Ring } from '../../arithmetic/rings/ring.js';

/** This many blocks advance together, one in each column of a batch of polynomials. */
export const GROUP_BLOCKS: number = 32;
export const GROUP_LANES: number = 4;

export interface Blocks {
  /** The most distinct points in a block. */
  readonly size: number;
  /** Σ C(|block|, 2), over the distinct points. */
  readonly pairs: number;
  readonly isSeparatedByFirstCoordinate: boolean;
  readonly groups: readonly Group[];
}

/** Consecutive blocks, laid out with a column for each and `Blocks.size` rows. */
export interface Group {
  readonly points: Range;
  /** The number of distinct points in each block. */
  readonly counts: readonly number[];
  /** The point at each place of the layout, or −1. */
  readonly members: Int32Array;
  /** For each of the group's points, the place of its equal in the layout. */
  readonly places: Int32Array;
}

export function cutIntoBlocks<E>(field: Ring<E>, points: Matrix<E>, limit: number): Blocks {
  let isSeparatedByFirstCoordinate = true;
  const blocks = evenRanges(points.columns, limit).map(({ from, to }) => {
    const byCoordinate = (variable: number): Partition =>
      byValue(field, to - from, (at) => points.get(variable, from + at));
    let known = byCoordinate(0);
    const firstCoordinates = known.count;
    for (let variable = 1; variable < points.rows && known.count < to - from; variable++) {
      const [old, added] = [known, byCoordinate(variable)];
      known = partition(to - from, (at) => old.classes[at] * added.count + added.classes[at]);
    }
    isSeparatedByFirstCoordinate &&= known.count === firstCoordinates;
    return { from, to, ...known };
  });
  const size = blocks.reduce((most, { count }) => Math.max(most, count), 0);
  const pairs = blocks.reduce((total, { count }) => total + (count * (count - 1)) / 2, 0);
  const groups = evenRanges(blocks.length, GROUP_BLOCKS, GROUP_LANES).map(({ from, to }) =>
    layOut(blocks.slice(from, to), size),
  );
  return { size, pairs, isSeparatedByFirstCoordinate, groups };
}

function layOut(blocks: (Range & Partition)[], size: number): Group {
  const points = { from: blocks[0].from, to: blocks[blocks.length - 1].to };
  const members = new Int32Array(size * blocks.length).fill(-1);
  const places = new Int32Array(points.to - points.from);
  blocks.forEach(({ from, classes }, column) => {
    for (let at = 0; at < classes.length; at++) {
      const place = classes[at] * blocks.length + column;
      members[place] = from + at;
      places[from + at - points.from] = place;
    }
  });
  return { points, counts: blocks.map(({ count }) => count), members, places };
}

/**
 * Whether `values`, one for each point, differ on the distinct points of every block; or, given
 * `others`, wherever those together differ.
 */
export function separates<E>(
  field: Ring<E>,
  { groups }: Blocks,
  values: Matrix<E>,
  others?: readonly [Matrix<E>, Matrix<E>],
): boolean {
  return groups.every(({ counts, members }) =>
    counts.every((count, column) => {
      const by = (row: Matrix<E>): Partition =>
        byValue(field, count, (at) => row.get(0, members[at * counts.length + column]));
      const [x, u] = others?.map(by) ?? [];
      const needed = others
        ? partition(count, (at) => x.classes[at] * u.count + u.classes[at]).count
        : count;
      return by(values).count === needed;
    }),
  );
}
