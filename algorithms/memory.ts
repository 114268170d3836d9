// Estimates of memory, made before it is taken.
import { ceilPowerOfTwo } from './arithmetic/integers.js';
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

/** The bytes of a transformed polynomial of this length, for each coefficient of its square. */
export function transformBytes<E>(ring: Ring<E>, length: number): number {
  const { channels, points } = ring.transform(windowShape(length, length));
  const bytes = channels.reduce((sum, channel) => sum + channel.bytesPerElement, 0);
  return (bytes * points) / ceilPowerOfTwo(2 * length - 1);
}
