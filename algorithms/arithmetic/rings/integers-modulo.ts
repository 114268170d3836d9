import { isPrime } from '../integers.js';
import type { ModularRing } from './modular-ring.js';
import { ResidueRing } from './residue-ring.js';
import { WordRing } from './word-ring.js';

/**
 * Z/modulus: on the SIMD kernels below 2³², and on BigInt from there on.
 * @example
 * const field = integersModulo(17n);
 * field.format(field.inv(field.fromInteger(5n))); // '7'
 */
export function integersModulo(modulus: bigint): ModularRing<unknown> {
  if (modulus < 2n) throw new RangeError(`the modulus must be at least 2, not ${modulus}`);
  const Representation = modulus < 2n ** 32n ? WordRing : ResidueRing;
  return new Representation(modulus, isPrime(modulus));
}
