// The ways to make a list, a number or an element smaller, which the problems' reductions are made of.
import { type RingDescription, type Value, valueText } from '../../reference/rings.js';
import { digitsOf, integerIn } from './plain-ring.js';

/** The halves of a range, then its quarters and so on, while there are at most `pieces`. */
export function* stretches(length: number, pieces: number): Generator<[from: number, to: number]> {
  for (let size = length; size >= 1 && length / size <= pieces; size = Math.floor(size / 2)) {
    for (let to = length; to > 0; to -= size) yield [Math.max(0, to - size), to];
  }
}

/** The list without its end, or without one stretch. */
export function* shorter<T>(list: readonly T[], pieces: number): Generator<T[]> {
  for (const length of smallerNumbers(list.length)) yield list.slice(0, length);
  for (const [from, to] of stretches(list.length, pieces))
    if (to < list.length) yield list.toSpliced(from, to - from);
}

/** 0, n/2, 3n/4, …, n − 1. */
export function* smallerNumbers(n: number): Generator<number> {
  for (let step = n; step >= 1; step = Math.floor(step / 2)) yield n - step;
}

function weightOf(value: Value): bigint {
  // A later digit weighs more, and so does a negative one.
  return digitsOf(value).reduce(
    (sum, digit, at) => sum + BigInt(at + 1) * (digit < 0n ? 1n - 2n * digit : 2n * digit),
    0n,
  );
}

const SMALL_INTEGERS: readonly bigint[] = [0n, 1n, 2n, 3n];

function simplerThan(ring: RingDescription, value: Value): Value[] {
  const small = SMALL_INTEGERS.map((n) => integerIn(ring, n));
  const parts: Value[] =
    ring.kind === 'quotient'
      ? (value as Value[]).flatMap((c, i, all) =>
          simplerThan(ring.base, c).map((simpler) => all.with(i, simpler)),
        )
      : typeof value === 'bigint'
        ? [value >> 16n, value >> 1n, 1n << BigInt(value.toString(2).length - 1)]
        : [];
  return [...small, ...parts].filter((candidate) => weightOf(candidate) < weightOf(value));
}

/** The elements with a stretch set to 0 or 1, or with one value made simpler wherever it stands. */
export function* simpler(
  ring: RingDescription,
  elements: readonly Value[],
  pieces: number,
): Generator<Value[]> {
  const weights = elements.map(weightOf);
  for (const [from, to] of stretches(elements.length, pieces)) {
    for (const constant of [0n, 1n].map((n) => integerIn(ring, n))) {
      const limit = weightOf(constant);
      const changes = (at: number): boolean => at >= from && at < to && weights[at] > limit;
      if (weights.some((_, at) => changes(at)))
        yield elements.map((value, at) => (changes(at) ? constant : value));
    }
  }
  if (elements.length > pieces) return;
  const texts = elements.map(valueText);
  for (const text of new Set(texts)) {
    for (const candidate of simplerThan(ring, elements[texts.indexOf(text)]))
      yield elements.map((value, at) => (texts[at] === text ? candidate : value));
  }
}
