import { bitLength, isPrime } from '../../algorithms/arithmetic/integers.js';
import { integersModulo } from '../../algorithms/arithmetic/rings/integers-modulo.js';
import type { ModularRing } from '../../algorithms/arithmetic/rings/modular-ring.js';
import { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { InputError, quote } from '../errors.js';
import { ExpansionError } from './expansion.js';
import { readElement } from './expression.js';
import { Source } from './source.js';

export const DEFAULT_RING: string = 'GF(998244353)';
const FORMS: string =
  'write a prime field as GF(998244353) or GF(2^61-1), or any modulus as Z/1000';
/** Stops 2^99999999999 from filling the memory. */
const MOST_BITS: number = 2 ** 20;

/** Z, in which the text of a modulus is worked out. */
class Integers extends Ring<bigint> {
  readonly name: string = 'Z';
  readonly zero: bigint = 0n;
  readonly one: bigint = 1n;
  readonly isField: boolean = false;
  readonly characteristic: bigint = 0n;

  add(a: bigint, b: bigint): bigint {
    return a + b;
  }
  sub(a: bigint, b: bigint): bigint {
    return a - b;
  }
  mul(a: bigint, b: bigint): bigint {
    if (bitLength(a * b) > MOST_BITS) throw new ExpansionError('a modulus has at most 2^20 bits');
    return a * b;
  }
  inv(): bigint {
    throw new ExpansionError('a modulus is written without division');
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

/** @example readRing('GF(2^61-1)').name // 'GF(2305843009213693951)' */
export function readRing(text: string, place: string = '--ring'): ModularRing<unknown> {
  const refusal = (cause: string): Error => new InputError(`${place} ${quote(text)}: ${cause}`);
  if (/\[|^\s*QQ?\s*$/.test(text))
    throw refusal(`quotient rings and QQ are not supported yet; ${FORMS}`);
  const match = /^\s*(?:(GF)\s*\((.*)\)|Z{1,2}\s*\/(.*?)Z?|([\d(].*))\s*$/d.exec(text);
  const digits = match?.indices?.slice(2).find(Boolean);
  if (!match || !digits) throw refusal(`this is no ring; ${FORMS}`);

  const source = new Source(`${place} ${quote(text)}`, text);
  const modulus = readElement(new Integers(), source, { start: digits[0], end: digits[1] });
  if (modulus < 2n) throw refusal('the modulus must be at least 2');
  const ring = integersModulo(modulus);
  if (!match[1] || ring.isField) return ring;
  const other = `the integers modulo it are Z/${match[2].trim()}`;
  throw refusal(
    isPrimePower(modulus)
      ? `extension fields are not supported yet; ${other}, a different ring`
      : `no field has that many elements; ${other}`,
  );
}

function isPrimePower(n: bigint): boolean {
  const bits = bitLength(n);
  for (let k = 2n; k <= Math.min(bits, 4096); k++) {
    // Newton's iteration falls to ⌊n^(1/k)⌋ from above.
    let root = 1n << (BigInt(bits) / k + 1n);
    while (root ** k > n) root = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (root ** k === n && isPrime(root)) return true;
  }
  return false;
}
