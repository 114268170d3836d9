// Sorting a list into classes of equal members.
import type { Ring } from './rings/ring.js';

/** The class of each member. Classes are numbered in order of first appearance. */
export interface Partition {
  readonly classes: Int32Array;
  readonly count: number;
}

/** By hashing where the field allows it, and else pair by pair. */
export function byValue<E>(field: Ring<E>, length: number, valueAt: (at: number) => E): Partition {
  const { listing } = field;
  if (listing) return partition(length, (at) => listing.key(valueAt(at)));
  const seen: E[] = [];
  return partition(length, (at) => {
    const value = valueAt(at);
    const known = seen.findIndex((other) => field.isZero(field.sub(value, other)));
    return known >= 0 ? known : seen.push(value) - 1;
  });
}

export function partition(length: number, key: (at: number) => unknown): Partition {
  const seen = new Map<unknown, number>();
  const classes = new Int32Array(length);
  for (let at = 0; at < length; at++) {
    const value = key(at);
    classes[at] = seen.get(value) ?? seen.size;
    if (classes[at] === seen.size) seen.set(value, seen.size);
  }
  return { classes, count: seen.size };
}
