// A ring is a base, and then any number of quotients [z]/(μ).
import { asPrimePower, bitLength, smallFactor } from '../../algorithms/arithmetic/integers.js';
import { integersModulo } from '../../algorithms/arithmetic/rings/integers-modulo.js';
import { galoisField } from '../../algorithms/arithmetic/rings/quotient/galois-field.js';
import { QuotientRing } from '../../algorithms/arithmetic/rings/quotient/quotient-ring.js';
import { Rationals } from '../../algorithms/arithmetic/rings/rationals.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { InputError, listed, quote } from '../errors.js';
import { degreeOf } from './coefficients.js';
import { Parser } from './expression.js';
import { readInteger } from './integers.js';
import {
  HIGHEST_DEGREE,
  HIGHEST_SEARCHED_DEGREE,
  MOST_ELEMENT_BITS,
  MOST_LEVELS,
  MOST_MODULUS_BITS,
  MOST_TESTED_BITS,
} from './limits.js';
import { Source, type Span } from './source.js';
import { coefficientList } from './univariate.js';
import { Variables, isName } from './variables.js';

export const DEFAULT_RING: string = 'GF(998244353)';
const FORMS: string =
  'write GF(2^61-1), GF(2^8), Z/1000, QQ or a quotient such as GF(7)[z]/(z^2+1)';
const BASE: RegExp = /^\s*(?:(QQ)|(GF)\s*\((.*)\)|Z{1,2}\s*\/(.*?)Z?|([\d(].*))$/ds;
const QUOTIENT: RegExp = /^\[\s*([^\s\]]+)\s*\]\s*\/\s*(\(.*\))\s*$/dsu;
/** From this many bits on, the search for an irreducible polynomial can take seconds. */
const LONG_SEARCH_BITS: number = 512;
/** And from this many, a test of primality. */
const LONG_TEST_BITS: number = 8192;

export interface RingOptions {
  /** Where the text comes from, for messages. */
  readonly place?: string;
  /** Told which modulus was chosen for GF(pᵏ). */
  readonly onNote?: (note: string) => void;
}

/** @example readRing('GF(4)').name // 'GF(2)[z]/(z^2 + z + 1)' */
export function readRing(
  text: string,
  { place = '--ring', onNote }: RingOptions = {},
): Ring<unknown> {
  const source = new Source(`${place} ${quote(text)}`, text);
  const [first, ...quotients] = source.plain.split(/(?=\[)/);
  if (quotients.length > MOST_LEVELS)
    throw new InputError(`${source.name}: more than ${MOST_LEVELS} nested quotients`);
  let ring = readBase(source, first, onNote);
  let start = first.length;
  for (const part of quotients) {
    ring = readQuotient(ring, source, { start, end: start + part.length });
    start += part.length;
  }
  return ring;
}

function readBase(source: Source, text: string, onNote: RingOptions['onNote']): Ring<unknown> {
  const refusal = (cause: string): Error => new InputError(`${source.name}: ${cause}`);
  const match = BASE.exec(text.trimEnd());
  if (match?.[1]) return new Rationals();
  const digits = match?.indices?.slice(3).find(Boolean);
  if (!match || !digits) throw refusal(`this is no ring; ${FORMS}`);

  const size = readInteger(source, { start: digits[0], end: digits[1] });
  if (size < 2n) throw refusal('the modulus must be at least 2');
  const bits = bitLength(size - 1n);
  if (bits > MOST_MODULUS_BITS)
    throw refusal(`the modulus has more than ${MOST_MODULUS_BITS} bits`);
  if (bits > MOST_TESTED_BITS && (match[2] || smallFactor(size) === undefined))
    throw refusal(
      `a field, or a modulus with no factor below 1000, may have at most ${MOST_TESTED_BITS} bits`,
    );
  if (bits > LONG_TEST_BITS && smallFactor(size) === undefined)
    onNote?.(`testing a modulus of ${bits} bits for primality`);
  const ring = integersModulo(size);
  if (!match[2] || ring.isField) return ring;

  const power = asPrimePower(size);
  if (power === undefined) {
    throw refusal(
      `no field has that many elements, as it is no prime power; the integers modulo it are Z/${listed([match[3].trim()])}`,
    );
  }
  if (power.k > HIGHEST_SEARCHED_DEGREE) {
    throw refusal(
      `above degree ${HIGHEST_SEARCHED_DEGREE}, give the modulus: GF(${power.prime})[z]/(…)`,
    );
  }
  if (bits >= LONG_SEARCH_BITS && power.k > 16)
    onNote?.(`searching for the modulus of ${text.trim()}; to skip this, write it out`);
  const field = galoisField(power.prime, power.k);
  onNote?.(`${text.trim()} is taken as ${field.name}`);
  return field;
}

function readQuotient<B>(base: Ring<B>, source: Source, { start, end }: Span): QuotientRing<B> {
  const match = QUOTIENT.exec(source.plain.slice(start, end));
  if (!match?.indices || !isName(match[1]))
    throw source.errorAt(start, 'expected a quotient, written [z]/(polynomial in z)');
  const [generator, [from, to]] = [match[1], match.indices[2]];
  if (base.generators.has(generator))
    throw source.errorAt(start + 1, `${generator} is already a generator; choose another name`);

  const span = { start: start + from, end: start + to };
  const refusal = (cause: string): Error => source.errorAt(span.start, cause);
  const modulus = coefficientList(
    base,
    new Parser(base, source, new Variables([generator])).polynomial(span),
    (length) => {
      const degree = (length - 1) * degreeOf(base);
      if (degree > HIGHEST_DEGREE)
        throw refusal(`the degrees of the moduli must multiply to at most ${HIGHEST_DEGREE}`);
      if (degree * bitLength(base.characteristic ?? 0n) > MOST_ELEMENT_BITS)
        throw refusal(`an element would have more than ${MOST_ELEMENT_BITS} bits`);
    },
  );
  if (modulus.length < 2) throw refusal(`the modulus must have degree 1 or more in ${generator}`);
  const leading = base.format(modulus[modulus.length - 1]);
  if (leading !== '1')
    throw refusal(`the modulus must be monic, but its leading coefficient is ${listed([leading])}`);
  return new QuotientRing(base, generator, modulus);
}
