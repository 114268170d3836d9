import { isPrime } from '../integers.js';
import type { ModularRing } from './modular-ring.js';
import { LimbRing } from './limb-ring.js';
import { WordRing } from './word-ring.js';

/**
 * Z/modulus: on the SIMD kernels below 2³², and on packed limbs from there on.
 * @example
 * const field = integersModulo(17n);
 * field.format(field.inv(field.fromInteger(5n))); // '7'
 */
export function integersModulo(modulus: bigint): ModularRing<number | bigint> {
  if (modulus < 2n) throw new RangeError(`the modulus must be at least 2, not ${modulus}`);
  const Representation = modulus < 2n ** 32n ? WordRing : LimbRing;
  return new Representation(modulus, isPrime(modulus));
}
