import { InputError, quote } from '../errors.js';

const MOST_SIZES: number = 100_000;
const INTEGER: string = String.raw`(\d+(?:\^\d+)?)`;
const RANGE: RegExp = new RegExp(
  String.raw`^${INTEGER}(?:\.\.${INTEGER}(?:([x+])(\d+(?:\.\d+)?))?)?$`,
);

/**
 * An integer such as `64` or `2^20`, or a range: `8..12`, `8..64+8` or `16..2^20x2`.
 * @example readSizes('4..20x2', 1) // [4, 8, 16]
 */
export function readSizes(
  text: string,
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): number[] {
  const [, first = '', last = first, operator = '+', by = '1'] = RANGE.exec(text.trim()) ?? [];
  const [from, to] = [first, last].map((power) =>
    power
      .split('^')
      .map(parseFloat)
      .reduce((a, b) => a ** b),
  );
  if (!(from >= least && to <= most)) {
    const range = most === Number.MAX_SAFE_INTEGER ? `≥ ${least}` : `from ${least} to ${most}`;
    throw new InputError(
      `expected an integer ${range}, or a range such as 16..2^10x2, but found ${quote(text)}`,
    );
  }
  const next = (size: number): number => (operator === '+' ? size + Number(by) : size * Number(by));
  if (to < from || next(from) <= from)
    throw new InputError(`the range ${quote(text)} does not rise`);
  const sizes = new Set<number>();
  for (let size = from, steps = 0; Math.round(size) <= to; size = next(size)) {
    if (++steps > MOST_SIZES)
      throw new InputError(`the range ${quote(text)} has more than ${MOST_SIZES} sizes`);
    sizes.add(Math.round(size));
  }
  return [...sizes];
}
