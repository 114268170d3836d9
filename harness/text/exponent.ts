// Reads an exponent. It is an integer, whatever the ring, so it has a grammar of its own.
//
//   exponent = superscript | ^ signs integer | ^ (sum) | ^ {sum}
//   sum      = signs product { signs product }
//   product  = power { * power }
//   power    = integer [ ^ integer ]
import { UnplacedError } from './limits.js';
import type { Tokens } from './tokens.js';

export const EXPONENT_LIMIT: string = 'an exponent must be below 2^53';
/** The parts of a sum may pass the limit, as in 2^53 − 1, but not by much. */
const LARGEST_PART: number = 2 ** 128;

/** The tokens stand at the caret or the superscript. Past 2^53 the result is rounded. */
export function readExponent(tokens: Tokens): number {
  if (tokens.kind === 'superscript') return Number(taken(tokens));
  tokens.next();
  const closer = tokens.accept('(') ? ')' : tokens.accept('{') ? '}' : undefined;
  if (closer === undefined) return (readSigns(tokens) ? -1 : 1) * Number(integer(tokens));
  let sum = 0n;
  do sum += readSigns(tokens) ? -product(tokens) : product(tokens);
  while (tokens.kind === '+' || tokens.kind === '-');
  tokens.expect(closer);
  return Number(sum);
}

/** Passes over any number of signs, and tells whether they negate. */
export function readSigns(tokens: Tokens): boolean {
  for (let isNegative = false; ;) {
    if (tokens.accept('-')) isNegative = !isNegative;
    else if (!tokens.accept('+')) return isNegative;
  }
}

function product(tokens: Tokens): bigint {
  let value = 1n;
  do {
    const base = integer(tokens);
    const power = tokens.accept('^') ? integer(tokens) : 1;
    // Written so that it refuses NaN too, which 1 to an infinite power is.
    if (!(Number(value) * Number(base) ** Number(power) <= LARGEST_PART))
      throw new UnplacedError(EXPONENT_LIMIT);
    value *= BigInt(base) ** BigInt(power);
  } while (tokens.accept('*'));
  return value;
}

function integer(tokens: Tokens): number | bigint {
  if (tokens.kind !== 'number') throw tokens.unexpected('an integer exponent');
  return taken(tokens);
}

function taken(tokens: Tokens): number | bigint {
  const { value } = tokens;
  tokens.next();
  return value;
}
