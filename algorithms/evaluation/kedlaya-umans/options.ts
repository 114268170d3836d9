// Choosing among the depths and segmentations that the settings leave open, and refusing in time.
import { LRUCache } from 'lru-cache';
import { KernelMemoryError, NotApplicableError } from '../../errors.js';
import type { DegreeBounds } from '../../arithmetic/multivariate/bounds.js';
import type { Settings } from '../../parameters.js';
import { MEGABYTE, type Run } from '../../run.js';
import { longestOf } from './sizes.js';

/** WebAssembly's 4 GiB, less room for the input. */
const KERNEL_BYTES: number = 4000 * MEGABYTE;
/** `segments=auto` tries no more than this. The best number grows like the root of log d. */
const MOST_SEGMENTS: number = 6;

/** One way to run a method. */
export interface Option {
  /** The parameters that select it. */
  readonly settings: Settings;
  readonly bitCost: number;
  /** The least memory that it runs in, and what takes it. */
  readonly bytes: number;
  readonly holds: string;
  /** The points that it takes at a time, within the budget. */
  readonly batch: number;
  /** What each point beyond the first two adds to `bytes`, unless the method sees to that itself. */
  readonly pointBytes?: number;
  /** Why it cannot run in any memory. */
  readonly obstacle?: string;
}

/** Infinity for a cost model. */
export function budgetOf({ memoryBytes }: Run): number {
  return memoryBytes === Infinity ? Infinity : Math.min(memoryBytes, KERNEL_BYTES);
}

export function fits({ bytes, obstacle }: Option, budget: number): boolean {
  return budget === Infinity || (bytes <= budget && obstacle === undefined);
}

export function cheapest<O extends Option>(options: readonly O[], budget: number): O | undefined {
  return options
    .filter((option) => fits(option, budget))
    .reduce<O | undefined>((a, b) => (a && !(b.bitCost < a.bitCost) ? a : b), undefined);
}

/**
 * The cheapest of `asked` that fits. If none does, the refusal names one of `others` that would, or
 * says `otherwise`.
 */
export function settle<O extends Option>(
  run: Run,
  asked: readonly O[],
  others: () => readonly Option[],
  otherwise: string,
): O {
  const budget = budgetOf(run);
  const choice = cheapest(asked, budget);
  if (choice) return choice;

  const { bytes, holds, obstacle, settings } = asked.reduce((a, b) => (b.bytes < a.bytes ? b : a));
  const other = cheapest(others(), budget);
  const changes = Object.entries(other?.settings ?? {})
    .filter(([key, value]) => settings[key] !== value)
    .map((pair) => pair.join('='));
  const advice = other ? `${changes.join(' with ')} would fit` : otherwise;
  if (obstacle && bytes <= budget) throw new NotApplicableError(`${obstacle} (${advice})`);
  run.reserve(bytes, `${holds} (${advice})`);
  throw new KernelMemoryError(
    `${holds} (${advice}) would take about ${Math.ceil(bytes / MEGABYTE)} MB, and WebAssembly has 4096 MB at most`,
  );
}

/** The options of each value in turn, until they cost more than earlier ones that fit. */
export function whileCheaper(
  values: readonly number[],
  budget: number,
  optionsAt: (value: number) => Option[],
): Option[] {
  const options: Option[] = [];
  for (const value of values) {
    const before = cheapest(options, budget);
    options.push(...optionsAt(value));
    if (before && cheapest(options, budget) === before) break;
  }
  return options;
}

/** The one that `setting` names, or all that `auto` tries. */
export function valuesOf(setting: string, from: number, to: number): number[] {
  if (setting !== 'auto') return [Number(setting)];
  return Array.from({ length: Math.max(1, to - from + 1) }, (_, i) => from + i);
}

export function segmentCounts(setting: string, bounds: DegreeBounds, least: number = 1): number[] {
  const binaryDigits = Math.ceil(Math.log2(longestOf(bounds)));
  return valuesOf(setting, least, Math.min(MOST_SEGMENTS, binaryDigits));
}

const known: LRUCache<string, Option[], () => Option[]> = new LRUCache({
  max: 256,
  memoMethod: (_key, _stale, { context }) => context(),
});

/** Options depend on sizes alone, so like index tables they are kept from run to run. */
export function remembered(sizes: readonly unknown[], find: () => Option[]): Option[] {
  return known.memo(JSON.stringify(sizes), { context: find });
}
