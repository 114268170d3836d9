// The built-in rings and their elements as plain data, for code that shares nothing with them.
import { ModularRing } from './modular-ring.js';
import { QuotientRing } from './quotient/quotient-ring.js';
import { type Rational, Rationals } from './rationals.js';
import type { Ring } from './ring.js';

/** A least residue, a fraction in lowest terms, or the coefficients of an element of a quotient. */
export type Plain = bigint | Rational | readonly Plain[];

export type Description =
  | { readonly kind: 'residues'; readonly modulus: bigint }
  | { readonly kind: 'rationals' }
  | { readonly kind: 'quotient'; readonly base: Description; readonly modulus: readonly Plain[] };

export function describeRing(ring: Ring<unknown>): Description {
  if (ring instanceof ModularRing) return { kind: 'residues', modulus: ring.modulus };
  if (ring instanceof Rationals) return { kind: 'rationals' };
  if (ring instanceof QuotientRing)
    return { kind: 'quotient', base: describeRing(ring.base), modulus: ring.modulus.map(toPlain) };
  throw new TypeError(`${ring.name} is not a built-in ring`);
}

export function toPlain(element: unknown): Plain {
  if (Array.isArray(element)) return element.map(toPlain);
  return typeof element === 'number' ? BigInt(element) : (element as Plain);
}

export function fromPlain<E>(ring: Ring<E>, value: Plain): E {
  if (typeof value === 'bigint') return ring.fromInteger(value);
  if (!(ring instanceof QuotientRing)) return value as E;
  return (value as readonly Plain[]).map((c) => fromPlain(ring.base, c)) as E;
}
