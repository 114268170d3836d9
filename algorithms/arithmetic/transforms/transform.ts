// A transform evaluates polynomials at enough points to recover a sum of their products. It may
// evaluate in several rings, its channels, as when it works through auxiliary primes.
import { withScratch } from '../kernels/heap.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Ring } from '../rings/ring.js';

/** Sums of at most `terms` products of polynomials with `left` and `right` coefficients. */
export interface ProductShape {
  readonly left: number;
  readonly right: number;
  readonly terms: number;
  /** The sum may be taken modulo xᵏ − 1 for any k ≥ `period`. */
  readonly period: number;
}

/** The transform of a batch: for each channel, a contiguous matrix with a row for each point. */
export type Image = readonly Matrix<unknown>[];

export interface Transform<E> {
  readonly channels: readonly Ring<unknown>[];
  readonly points: number;
  /** Its channels are prime fields, and in each its points begin with those of a shorter one. */
  readonly isNested?: boolean;
  forward(image: Image, a: Matrix<E>): void;
  /** Recovers the coefficients from `from` on, all below the period. It destroys `image`. */
  inverse(out: Matrix<E>, from: number, image: Image): void;
}

/** The shape of products of which only the coefficients in [from, to) are wanted. */
export function windowShape(
  left: number,
  right: number,
  from: number = 0,
  to: number = left + right - 1,
  terms: number = 1,
): ProductShape {
  return { left, right, terms, period: Math.max(to, left + right - 1 - from) };
}

export function emptyImage<E>({ channels, points }: Transform<E>, columns: number): Image {
  return channels.map((ring) => ring.matrix(points, columns));
}

export function imageOf<E>(transform: Transform<E>, a: Matrix<E>): Image {
  const image = emptyImage(transform, a.columns);
  transform.forward(image, a);
  return image;
}

/** The image under `to` as a view of the image under `from`, if that one holds it. */
export function imageWithin<E>(
  image: Image,
  from: Transform<E>,
  to: Transform<E>,
): Image | undefined {
  const isHeld =
    from.isNested &&
    to.isNested &&
    to.points <= from.points &&
    to.channels.every((ring, channel) => ring.size === from.channels[channel]?.size);
  return isHeld
    ? to.channels.map((_, channel) => image[channel].rowRange(0, to.points))
    : undefined;
}

/** Recovers into `out` the coefficients from `from` on, from the values that `compute` writes. */
export function interpolateValues<E>(
  transform: Transform<E>,
  out: Matrix<E>,
  from: number,
  compute: (ring: Ring<unknown>, values: Matrix<unknown>, channel: number) => void,
): void {
  withScratch(() => {
    const image = emptyImage(transform, out.columns);
    image.forEach((values, channel) => compute(transform.channels[channel], values, channel));
    transform.inverse(out, from, image);
  });
}
