// Estimates of memory, made before it is taken.
import { type DegreeBounds, monomialCount } from './arithmetic/multivariate/bounds.js';
import type { Ring } from './arithmetic/rings/ring.js';
import { windowShape } from './arithmetic/transforms/transform.js';
import type { Run } from './run.js';

/** The bytes of the dense form, with its copies and index tables. */
export function denseBytes<E>(ring: Ring<E>, bounds: DegreeBounds): number {
  return monomialCount(bounds) * (3 * ring.bytesPerElement + 8);
}

export function reserveDense<E>(run: Run, ring: Ring<E>, bounds: DegreeBounds): void {
  run.reserve(denseBytes(ring, bounds), 'the dense form of the polynomial (naive needs none)');
}

/** The bytes of one transformed value, in all channels, for products of polynomials this long. */
export function transformBytes<E>(ring: Ring<E>, length: number): number {
  const { channels } = ring.transform(windowShape(length, length));
  return channels.reduce((bytes, channel) => bytes + channel.bytesPerElement, 0);
}
