// Which sizes to try. Transforms of power-of-two lengths make a cost a staircase, so the lead can
// change hands many times, and bisection alone would find only one of them.
//
// But a cost hardly ever falls as the size grows. So if B costs less at the right end of a gap than
// A does at its left end, B wins all through it, and the other way round. The search bisects the
// changes of lead that bound the answer, and then the gaps which that argument leaves open.
import type { Comparison } from './comparison.js';

/** A cost may fall by this factor as the size grows, where a parameter is rounded. */
const DIP: number = 1.05;

/** A size at which A and B could not be compared. */
export interface Hole {
  readonly size: number;
  readonly reason: string;
  /** Whether a limit was reached, so that no larger size is worth trying. */
  readonly isLimit: boolean;
}

export interface Range {
  /** Rising, from the least size to the largest. */
  readonly first: readonly number[];
  /** Sizes within this factor of each other are not told apart. */
  readonly resolution: number;
  /** The most sizes to try. The first ones, and those that locate a change of lead, always are. */
  readonly budget: number;
}

export interface Findings {
  /** By rising size. */
  readonly comparisons: readonly Comparison[];
  readonly holes: readonly Hole[];
  /** The gaps between the sizes tried in which the answer might still change. */
  readonly openGaps: number;
}

type Gap = readonly [Comparison, Comparison];

export async function search(
  { first, resolution, budget }: Range,
  probe: (size: number) => Promise<Comparison | Hole>,
): Promise<Findings> {
  const comparisons: Comparison[] = [];
  const holes: Hole[] = [];
  const attempt = async (size: number): Promise<void> => {
    const found = await probe(size);
    if ('reason' in found) holes.push(found);
    else comparisons.push(found);
    comparisons.sort((x, y) => x.size - y.size);
  };
  for (const size of first) {
    await attempt(size);
    if (holes.at(-1)?.isLimit) break;
  }

  const isWide = ([l, r]: Gap): boolean => r.size > Math.max(l.size + 1, l.size * resolution);
  const canSplit = ([l, r]: Gap): boolean =>
    !holes.some(({ size }) => l.size < size && size < r.size);
  for (;;) {
    const [changes, doubts] = [changesOfLead(comparisons), doubtfulGaps(comparisons)].map((gaps) =>
      gaps.filter(isWide),
    );
    const isAffordable = comparisons.length + holes.length < budget;
    const gap = changes.find(canSplit) ?? (isAffordable ? doubts.find(canSplit) : undefined);
    if (gap === undefined) return { comparisons, holes, openGaps: changes.length + doubts.length };
    const [l, r] = gap.map(({ size }) => size);
    await attempt(Math.min(r - 1, Math.max(l + 1, Math.round(Math.sqrt(l) * Math.sqrt(r)))));
  }
}

function gapsOf(comparisons: readonly Comparison[]): Gap[] {
  return comparisons.slice(1).map((right, at) => [comparisons[at], right]);
}

/** Before B's first win, after the last size that it does not win, and after A's last win. */
function changesOfLead(comparisons: readonly Comparison[]): Gap[] {
  const winners = comparisons.map(({ winner }) => winner);
  if (!winners.includes('b')) return [];
  const places = [
    winners.indexOf('b') - 1,
    winners.findLastIndex((winner) => winner !== 'b'),
    winners.lastIndexOf('a'),
  ];
  return gapsOf(comparisons).filter(
    (_, at) => places.includes(at) && (at === places[0] || winners.lastIndexOf('b') > at),
  );
}

/** Those that could hide an earlier win of B, or a later loss; the likeliest first. */
function doubtfulGaps(comparisons: readonly Comparison[]): Gap[] {
  const winners = comparisons.map(({ winner }) => winner);
  const firstWin = winners.includes('b') ? winners.indexOf('b') : winners.length;
  const lastLoss = winners.findLastIndex((winner) => winner !== 'b');
  const risk = ([l, r]: Gap, at: number): number => {
    if (at > lastLoss) return (DIP * r.b.value) / l.a.value;
    const isLevel = l.winner === 'tie' && r.winner === 'tie';
    return at + 1 < firstWin && !isLevel ? (DIP * r.a.value) / l.b.value : 0;
  };
  return gapsOf(comparisons)
    .map((gap, at) => ({ gap, risk: risk(gap, at) }))
    .filter((entry) => entry.risk > 1)
    .sort((x, y) => y.risk - x.risk)
    .map(({ gap }) => gap);
}

/** The given sizes, and between their ends the powers of 2^(1/steps). */
export function firstSizes(given: readonly number[], steps: number): number[] {
  const [least, most] = [Math.min(...given), Math.max(...given)];
  const sizes = new Set(given);
  for (let k = 0; 2 ** (k / steps) < most; k++) {
    const size = Math.round(2 ** (k / steps));
    if (size > least) sizes.add(size);
  }
  return [...sizes].sort((a, b) => a - b);
}
