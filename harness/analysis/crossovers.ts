// From which size one algorithm beats another, among the sizes that the files have.
import { linearRegression } from 'simple-statistics';
import { kindOf } from '../results/machine.js';
import { distinct, groupBy } from './groups.js';
import { type Result, onlineOf, settingOf, within } from './series.js';
import { formulaOf } from './slopes.js';
import type { Cost } from './winners.js';
import { rounded, size } from './wording.js';

const LEAST_SIZES: number = 3;
/** The ratio's trend is fitted over this factor in size, at least. */
const TREND_SPAN: number = 4;
/** A ratio that falls more slowly is not extrapolated. */
const LEAST_FALL: number = 0.05;
/** For a run that is too slow to have an interval. */
const UNKNOWN_NOISE: number = 0.1;

export interface Comparison {
  readonly size: number;
  readonly points?: number;
  /** The challenger's cost over the baseline's. */
  readonly ratio: number;
  /** Counts always decide; times do if their intervals are apart. */
  readonly isClear: boolean;
}

export interface Crossover {
  /** At the least size. */
  readonly challenger: Result;
  readonly baseline: Result;
  readonly cost: Cost;
  readonly axis: 'd' | 'N';
  /** N grows with d, but at no fixed θ. */
  readonly isPath: boolean;
  /** By rising size. */
  readonly comparisons: readonly Comparison[];
  /** The largest of the models. */
  readonly tolerance: number;
}

function intervalOf({ time_ms: median = 0, time_low_ms, time_high_ms }: Result): number[] {
  return [
    time_low_ms ?? median * (1 - UNKNOWN_NOISE),
    time_high_ms ?? median * (1 + UNKNOWN_NOISE),
  ];
}

export function areApart(a: Result, b: Result, cost: Cost): boolean {
  if (cost === 'ops') return a.ops !== b.ops;
  const [[aLow, aHigh], [bLow, bHigh]] = [intervalOf(a), intervalOf(b)];
  return a.machine === b.machine && (aHigh < bLow || bHigh < aLow);
}

function baselinesOf({ problem, label }: Result): string[] {
  if (problem === 'panoramic')
    return [label.startsWith('directed-accelerated') ? 'directed' : 'naive-panoramic'];
  return label === 'naive' ? [] : ['naive', 'brent-kung'];
}

/** The two cells of a comparison always come from one file, where they were timed in turns. */
export function crossoversOf(results: readonly Result[]): Crossover[] {
  const pairs = within([...results, ...onlineOf(results)], settingOf).flatMap((setting) => {
    const instances = within(setting, ({ d, points }) => [d, points]);
    const degrees = distinct(setting.map(({ d }) => d)).length;
    const thetas = distinct(setting.map(({ theta = 0 }) => theta)).length;
    const axis = degrees > 1 ? ('d' as const) : ('N' as const);
    const isPath = axis === 'd' && instances.length === degrees && thetas === degrees;
    // Paths of several files join if N is one fixed share of dⁿ on them all.
    const shares = distinct(setting.map(({ n, d, points = 0 }) => points / d ** n));
    const path = shares.length === 1 ? `${shares[0]}·dⁿ` : setting[0].file.name;
    return instances.flatMap((instance) =>
      instance.flatMap((challenger) =>
        instance
          .filter((other) => other !== challenger && baselinesOf(challenger).includes(other.label))
          .flatMap((baseline) =>
            (['ops', 'time_ms'] as const)
              .filter((cost) => challenger[cost] && baseline[cost])
              .map((cost) => ({ challenger, baseline, cost, axis, isPath, path })),
          ),
      ),
    );
  });
  const questions = groupBy(pairs, ({ challenger, baseline, cost, axis, isPath, path }) => {
    const { source, label, theta, d, file, machine } = challenger;
    const origin = [file.metadata?.study?.code ?? file.name, cost === 'time_ms' && kindOf(machine)];
    const fixed = isPath ? path : axis === 'd' ? theta : d;
    return JSON.stringify([
      source,
      settingOf(challenger),
      label,
      baseline.label,
      cost,
      axis,
      fixed,
      origin,
    ]);
  });
  return [...questions.values()].flatMap((all) => {
    const sizeOf = ({ axis, challenger }: (typeof all)[number]): number =>
      axis === 'd' ? challenger.d : (challenger.points ?? 0);
    // A size that several files have is taken from the one with the most sizes.
    const files = [...groupBy(all, ({ challenger }) => challenger.file).values()];
    const sorted = [...groupBy(files.sort((a, b) => b.length - a.length).flat(), sizeOf).values()]
      .map(([first]) => first)
      .sort((a, b) => sizeOf(a) - sizeOf(b));
    if (sorted.length < LEAST_SIZES) return [];
    const comparisons = sorted.map((pair) => ({
      size: sizeOf(pair),
      points: pair.challenger.points,
      ratio: Number(pair.challenger[pair.cost]) / Number(pair.baseline[pair.cost]),
      isClear: areApart(pair.challenger, pair.baseline, pair.cost),
    }));
    const tolerance = Math.max(...sorted.map(({ challenger }) => challenger.tolerance ?? 0));
    return [{ ...sorted[0], comparisons, tolerance }];
  });
}

export interface Answer {
  readonly firstWin?: number;
  /** The start of the challenger's unbroken clear wins, and its last clear loss before them. */
  readonly winsFrom?: number;
  readonly lastLoss?: number;
  /** Where the trend of the ratio would reach 1, if the challenger loses at the largest size. */
  readonly extrapolated?: number;
}

export function answerOf({ comparisons, axis, challenger, baseline }: Crossover): Answer {
  const wins = ({ ratio, isClear }: Comparison): boolean => ratio < 1 && isClear;
  const last = comparisons[comparisons.length - 1];
  const start = comparisons.findLastIndex(({ size }) => size * TREND_SPAN <= last.size);
  const tail = comparisons.slice(Math.max(0, Math.min(start, comparisons.length - LEAST_SIZES)));
  const { m: trend } = linearRegression(tail.map((c) => [Math.log(c.size), Math.log(c.ratio)]));
  // Along N a ratio tends to that of the costs of one point, and follows no power law.
  const [ours, theirs] = [challenger, baseline].map((result) =>
    formulaOf([result])?.at(result.theta),
  );
  // Nor does it, between two algorithms of one exponent.
  const isAlike = challenger.phase === 'total' && ours !== undefined && ours === theirs;
  const isFalling = axis === 'd' && !isAlike && last.ratio > 1 && trend < -LEAST_FALL;
  return {
    firstWin: comparisons.find(wins)?.size,
    winsFrom: comparisons[comparisons.findLastIndex((comparison) => !wins(comparison)) + 1]?.size,
    lastLoss: comparisons.findLast(({ ratio, isClear }) => ratio > 1 && isClear)?.size,
    extrapolated: isFalling ? last.size * last.ratio ** (-1 / trend) : undefined,
  };
}

/** It follows "B beats A". */
export function inWords(crossover: Crossover): string {
  const { axis, comparisons } = crossover;
  const { winsFrom, lastLoss, firstWin, extrapolated } = answerOf(crossover);
  if (winsFrom === undefined) {
    const end = `${axis} = ${size(comparisons[comparisons.length - 1].size)}`;
    const further = extrapolated
      ? `; extrapolated, from about d = ${rounded(extrapolated, 1)}`
      : '';
    // A lower median is no win while the intervals overlap.
    const clearly = (some: readonly Comparison[]): string =>
      some.some(({ ratio }) => ratio < 1) ? 'clearly ' : '';
    return firstWin === undefined
      ? `${clearly(comparisons)}at no size up to ${end}${further}`
      : `not ${clearly(comparisons.slice(-1))}at the largest size, ${end}${further}`;
  }
  if (lastLoss === undefined)
    return `from ${axis} = ${size(winsFrom)}${winsFrom === comparisons[0].size ? ', the least size' : ''}`;
  return `from ${axis} = ${size(winsFrom)} (it last loses at ${size(lastLoss)})`;
}

export function basisOf({ challenger, tolerance }: Crossover): string {
  if (challenger.source === 'measured') return 'measured';
  return tolerance > 0 ? `modelled, and may be off by ${Math.round(100 * tolerance)}%` : 'modelled';
}
