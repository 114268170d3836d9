import { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { UnplacedError } from './limits.js';
import { readElement } from './expression.js';
import type { Source, Span } from './source.js';

/** Z, in which the text of a modulus is worked out. */
class Integers extends Ring<bigint> {
  readonly name: string = 'Z';
  readonly zero: bigint = 0n;
  readonly one: bigint = 1n;
  readonly isField: boolean = false;
  override readonly characteristic: bigint = 0n;

  counting(): Integers {
    return this;
  }
  add(a: bigint, b: bigint): bigint {
    return a + b;
  }
  sub(a: bigint, b: bigint): bigint {
    return a - b;
  }
  mul(a: bigint, b: bigint): bigint {
    return a * b;
  }
  inv(): bigint {
    throw new UnplacedError('a modulus is written without division');
  }
  isZero(a: bigint): boolean {
    return a === 0n;
  }
  fromInteger(n: bigint): bigint {
    return n;
  }
  format(a: bigint): string {
    return String(a);
  }
}

/** @example readInteger(source, span) // 127n, for 2^7-1 */
export function readInteger(source: Source, span: Span): bigint {
  return readElement(new Integers(), source, span);
}
