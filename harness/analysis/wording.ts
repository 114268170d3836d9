// Numbers and names as a reader wants them.

const SUPERSCRIPTS: string = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function power(base: number, exponent: number): string {
  const digits = String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `${base}${digits.replace('-', '⁻')}`;
}

/** @example rounded(1234567) // '1.23·10⁶' */
export function rounded(value: number, digits: number = 3): string {
  const short = Number(value.toPrecision(digits));
  if (short === 0 || !Number.isFinite(short) || (Math.abs(short) >= 1e-3 && Math.abs(short) < 1e5))
    return String(short);
  const [mantissa, exponent] = short.toExponential().split('e').map(Number);
  return `${mantissa === 1 ? '' : `${mantissa}·`}${power(10, exponent)}`;
}

/** A degree or a number of points, exact while that is short. */
export function size(value: number): string {
  const bits = Math.round(Math.log2(value));
  if (value > 1e4 && 2 ** bits === value) return power(2, bits);
  return value < 1e7 ? String(value) : rounded(value);
}

export function duration(ms: number): string {
  return ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`;
}

/** "a", or "a to b". */
export function span(values: readonly number[], print: (value: number) => string): string {
  const ends = [Math.min, Math.max].map((end) => print(values.reduce((a, b) => end(a, b))));
  return [...new Set(ends)].join(' to ');
}

/** @example ringLabel('GF(2305843009213693951)') // 'GF(2⁶¹ − 1)' */
export function ringLabel(ring: string): string {
  return ring
    .replace(/\d{12,}/g, (digits) => {
      const bits = BigInt(digits).toString(2).length;
      const [below, above] = [bits - 1, bits].map((k) => BigInt(digits) - (1n << BigInt(k)));
      if (below < 1000n) return `${power(2, bits - 1)}${below === 0n ? '' : ` + ${below}`}`;
      return above > -1000n ? `${power(2, bits)} − ${-above}` : digits;
    })
    .replace(/(\w)\^(\d+)/g, (_, name: string, k: string) => name + power(0, Number(k)).slice(1))
    .replace(/ ?([+-]) ?/g, (_, sign: string) => (sign === '+' ? ' + ' : ' − '));
}

/** A long modulus keeps its leading term. */
export function shortRing(ring: string): string {
  return ringLabel(ring).replace(/\((z[^ ]*) [+−] [^)]{8,}\)/, '($1 + …)');
}
