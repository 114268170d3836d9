// Integers as numeric tools write them: 3.0, 3.000e+00, 1e5.
import { quote } from '../errors.js';
import { UnplacedError, MOST_DIGITS } from './limits.js';

const FLOAT: RegExp = /^(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/;
/** C's %g and spreadsheets show every digit of a number this short. */
const SHOWN_DIGITS: number = 6;

/** The value of unsigned digits, with or without a point and an exponent, if it is surely an integer. */
export function exactInteger(text: string, written: string = text): bigint {
  const [, whole, fraction, exponent] = FLOAT.exec(text) as RegExpExecArray;
  if (fraction === undefined && exponent === undefined) {
    if (whole.length > MOST_DIGITS)
      throw new UnplacedError(`this number has too many digits: at most ${MOST_DIGITS}`);
    return BigInt(whole);
  }
  const digits = (whole + (fraction ?? '')).replace(/^0+/, '');
  if (digits === '') return 0n;
  // The number of digits before the point, once the exponent has moved it.
  const length = digits.length - (fraction?.length ?? 0) + Number(exponent ?? 0);
  if (/[1-9]/.test(digits.slice(Math.max(0, length))))
    throw new UnplacedError(`${quote(written)} is not exact; write an integer or a fraction`);

  // A double holds every integer below 2^53. Zeros that only the exponent implies may stand for lost
  // digits, unless the number is short, or is written as no tool that rounds writes it.
  const value = length > 16 ? Infinity : Number(digits.slice(0, length).padEnd(length, '0'));
  const isRound = (fraction?.length ?? 0) <= 1 && (length <= SHOWN_DIGITS || exponent?.[0] !== '+');
  if (!Number.isSafeInteger(value) || (length > digits.length && !isRound))
    throw new UnplacedError(`${quote(written)} may have been rounded; write all its digits`);
  return BigInt(value);
}
