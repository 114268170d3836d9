// What the charts of costs share: their measures, their marks and their notes.
import { curveNames, machineNote } from '../../analysis/machines.js';
import type { Result } from '../../analysis/series.js';
import type { Cost } from '../../analysis/winners.js';
import { duration, rounded, size } from '../../analysis/wording.js';
import { counted } from '../../errors.js';
import { IF_SHOWN, type Note, legendFilter, tooltip } from './style.js';

export const COSTS: readonly Cost[] = ['ops', 'time_ms'];

export function isModelled(results: readonly Result[]): boolean {
  return results[0].source === 'model';
}

export function costTitle(results: readonly Result[], cost: Cost): string {
  if (cost === 'time_ms') return 'time (ms)';
  return isModelled(results) ? 'modelled operations' : 'operations';
}

/** Such as "Operations and time". */
export function costsTitle(results: readonly Result[], costs: readonly Cost[]): string {
  const words = costs.map((cost) => costTitle(results, cost).replace(' (ms)', '')).join(' and ');
  return words[0].toUpperCase() + words.slice(1);
}

/** Those that a logarithmic axis can show. */
export function having(results: readonly Result[], cost: Cost): Result[] {
  return results.filter((result) => (result[cost] ?? 0) > 0);
}

/** Each kind of machine has its own curves. */
export function namesOf(
  results: readonly Result[],
  costs: readonly Cost[],
): (result: Result) => string {
  const nameOf = curveNames(results, costs.includes('time_ms') ? 'time_ms' : 'ops');
  return (result) => result.label + nameOf(result).slice(curveNames([], 'ops')(result).length);
}

export function sourceNotes(results: readonly Result[], costs: readonly Cost[]): Note[] {
  const zeros = results.filter((result) => costs.some((cost) => result[cost] === 0)).length;
  const measured = costs.includes('time_ms')
    ? 'Measured; times are medians, with 95% intervals.'
    : 'Measured.';
  return [
    isModelled(results) ? 'From the cost models, not measured.' : measured,
    costs.includes('time_ms') && machineNote(results),
    zeros > 0 && `Left out: ${counted(zeros, 'cell')} of cost 0.`,
  ];
}

export interface Datum {
  readonly algorithm: string;
  readonly value: number;
  readonly low?: number;
  readonly high?: number;
  readonly size: string;
  readonly cost: string;
}

/** A mark's data, with the cost over `unit`. */
export function datumOf(result: Result, cost: Cost, name: string, unit: number = 1): Datum {
  const { d, points, time_low_ms: low, time_high_ms: high } = result;
  const value = Number(result[cost]);
  const kind = result.source === 'model' ? 'modelled operations' : 'operations';
  return {
    algorithm: name,
    value: value / unit,
    ...(cost === 'time_ms' && low && high ? { low: low / unit, high: high / unit } : {}),
    size: `d = ${size(d)}${points === undefined ? '' : `, N = ${size(points)}`}`,
    cost: cost === 'ops' ? `${rounded(value)} ${kind}` : duration(value),
  };
}

/** A measured mark is filled, and a modelled one hollow. It is a panel's first layer, and has the filter in the first panel. */
export function pointLayer(
  shape: object,
  isHollow: boolean,
  isFirst: boolean,
  area: number = 30,
): object {
  return {
    ...(isFirst ? { params: legendFilter('algorithm') } : {}),
    mark: { type: 'point', size: area, filled: !isHollow, strokeWidth: isHollow ? 1.1 : 0 },
    encoding: { shape, opacity: IF_SHOWN, tooltip: tooltip('algorithm', 'size', 'cost') },
  };
}

export function intervalLayer(channel: 'x' | 'y'): object {
  return {
    transform: [{ filter: 'isValid(datum.low)' }],
    mark: 'rule',
    encoding: {
      [channel]: { field: 'low' },
      [`${channel}2`]: { field: 'high' },
      opacity: IF_SHOWN,
    },
  };
}
