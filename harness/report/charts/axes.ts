import { distinct } from '../../analysis/groups.js';
import { rounded, size } from '../../analysis/wording.js';

export const THETA: string = 'θ = log N / log dⁿ';

function every<T>(items: readonly T[], most: number): T[] {
  return items.filter((_, at) => at % Math.ceil(items.length / most) === 0);
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The sparsest round ticks of which three fall among the values; failing that, the ends. */
function decimalTicks(least: number, greatest: number, most: number): number[] {
  const decades = range(Math.floor(Math.log10(least)), Math.ceil(Math.log10(greatest)));
  const choices = [[1], [1, 3], [1, 2, 5], [1, 1.5, 2, 3, 5, 7]].map((digits) =>
    decades
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter((tick) => tick >= least && tick <= greatest),
  );
  const found = choices.find((ticks) => ticks.length >= 3);
  if (found === undefined) return distinct([least, greatest]);
  // A ratio needs its 1.
  const step = Math.ceil(found.length / most);
  return every(found.slice(Math.max(0, found.indexOf(1)) % step), Math.ceil(found.length / step));
}

function logarithmic(
  field: string,
  title: string | null,
  ends: number[],
  ticks: number[],
  print: (tick: number) => string,
): object {
  const labels = JSON.stringify(ticks.map((tick) => print(tick)));
  const isOnTick = ticks
    .map((tick, at) => `abs(datum.value / ${tick} - 1) < 1e-5 ? ${at} : `)
    .join('');
  return {
    field,
    type: 'quantitative',
    title,
    scale: {
      type: 'log',
      nice: false,
      domain: ends[0] < ends[1] ? ends : [ends[0] / 2, ends[0] * 2],
      padding: 8,
    },
    axis: {
      values: ticks,
      labelExpr: `${labels}[${isOnTick}0]`,
      labelOverlap: false,
      labelFlush: false,
    },
  };
}

function endsOf(values: readonly number[]): number[] {
  const sorted = distinct(values);
  return [sorted[0], sorted[sorted.length - 1]];
}

/** The values are positive: one zero would collapse it. */
export function logAxis(
  field: string,
  title: string | null,
  values: readonly number[],
  most: number = 6,
): object {
  const ends = endsOf(values);
  return logarithmic(field, title, ends, decimalTicks(ends[0], ends[1], most), rounded);
}

/** With ticks at powers of two. */
export function sizeAxis(
  field: string,
  title: string,
  values: readonly number[],
  most: number,
): object {
  const ends = endsOf(values);
  const powers = range(Math.ceil(Math.log2(ends[0])), Math.floor(Math.log2(ends[1]))).map(
    (k) => 2 ** k,
  );
  return logarithmic(
    field,
    title,
    ends,
    powers.length < 2 ? distinct(ends) : every(powers, most),
    size,
  );
}

export function thetaAxis(
  field: string,
  [least, most]: readonly number[],
  tickCount: number,
  title: string = THETA,
): object {
  return {
    field,
    type: 'quantitative',
    title,
    scale: { domain: [least, most], nice: false, zero: false },
    axis: { tickCount, format: '.2~f', labelFlush: false },
  };
}
