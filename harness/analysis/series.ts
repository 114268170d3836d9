// The cells of several files. A series never runs through two of them, since their code may differ.
import { byCell, totalOf } from '../results/cells.js';
import type { Row } from '../results/row.js';
import type { Stored } from '../results/stored.js';
import { variantLabel } from '../text/variants.js';
import { groupBy } from './groups.js';
import { ringLabel } from './wording.js';

/** A cell that has figures: its total, with the rest of its rows. */
export interface Result extends Row {
  readonly file: Stored;
  /** The algorithm, with the parameters that are not at their defaults. */
  readonly label: string;
  readonly parts: ReadonlyMap<string, Row>;
}

const PHASES: readonly string[] = ['total', 'precompute', 'online'];

export function resultsOf(file: Stored): Result[] {
  return [...byCell(file.rows).values()].flatMap((rows) => {
    const total = totalOf(rows);
    if (total?.status !== 'ok') return [];
    const parts = new Map(rows.map((row) => [row.phase, row]));
    return [{ ...total, file, label: variantLabel(total), parts }];
  });
}

/** The same cells with the figures of one phase or step. */
export function partOf(results: readonly Result[], part: string): Result[] {
  return results.flatMap((result) => {
    const row = result.parts.get(part);
    return row ? [{ ...result, ...row }] : [];
  });
}

export function stepsOf(results: readonly Result[]): string[] {
  const parts = new Set(results.flatMap((result) => [...result.parts.keys()]));
  return [...parts].filter((part) => !PHASES.includes(part));
}

/** The online phases of `amortized`, as an algorithm of their own: they are what it is made for. */
export function onlineOf(results: readonly Result[]): Result[] {
  return partOf(
    results.filter((result) => /^amortized(:basis=\w+)?$/.test(result.label)),
    'online',
  ).map((result) => ({ ...result, label: `${result.label}, online` }));
}

/** What rows must share, beside their sizes, to be compared. It leaves out the usual values. */
export function settingOf({ problem, n, ring, family, support, seed }: Row): string {
  const isEvaluation = problem === 'evaluation';
  return [
    isEvaluation ? `n = ${n}` : problem,
    ringLabel(ring),
    family !== 'random' && (isEvaluation ? `${family} points` : family),
    support !== 'total' && `${support} support`,
    seed !== 1 && `seed ${seed}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Groups within each file and source. */
export function within(results: readonly Result[], key: (result: Result) => unknown): Result[][] {
  return [...groupBy(results, (result) => result.file).values()].flatMap((own) => [
    ...groupBy(own, (result) => JSON.stringify([result.source, key(result)])).values(),
  ]);
}

/** One variant at one θ, by rising d. */
export function seriesOf(results: readonly Result[]): Result[][] {
  return within(
    results.filter(({ theta, points }) => theta !== undefined || points === undefined),
    (result) => [settingOf(result), result.label, result.theta],
  ).map((series) => series.toSorted((a, b) => a.d - b.d));
}

/** The first of the items with the highest score. */
export function highest<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best === undefined || score(item) > score(best) ? item : best),
    undefined,
  );
}

export function detailOf({ details }: Row, key: string): string | undefined {
  return details
    .split(':')
    .find((pair) => pair.startsWith(`${key}=`))
    ?.slice(key.length + 1);
}
