// Long loops, in few steps.

/** `count` things of one size. */
export interface Lot {
  readonly size: number;
  readonly count: number;
}

/** The sizes of `evenRanges(total, limit, unit)`, of which there are three at most. */
export function evenLots(total: number, limit: number, unit: number = 1): Lot[] {
  if (total === 0) return [];
  const [count, units] = [Math.max(1, Math.ceil(total / limit)), Math.ceil(total / unit)];
  const longer = units % count;
  const short = Math.round((units - longer) / count) * unit;
  // The last range is one of the longest, less what the total lacks of a multiple of the unit.
  const lacking = (unit - (total % unit)) % unit;
  const [longest, others] = longer === 0 ? [short, count - 1] : [short + unit, longer - 1];
  return merged([
    { size: longest, count: others },
    { size: longest - lacking, count: 1 },
    { size: short, count: count - others - 1 },
  ]);
}

/** Without the empty lots, and with neighbours of one size as one. */
export function merged(lots: Iterable<Lot>): Lot[] {
  const out: Lot[] = [];
  for (const lot of lots) {
    const last = out.at(-1);
    if (lot.count <= 0) continue;
    if (last?.size === lot.size) out[out.length - 1] = { ...lot, count: last.count + lot.count };
    else out.push(lot);
  }
  return out;
}

/**
 * The integers in [from, to), each once if they are at most `most`. Otherwise the midpoints of `most`
 * slices stand for them, as in the midpoint rule.
 */
export function sampled(from: number, to: number, most: number): Lot[] {
  const slices = Math.max(0, Math.min(most, to - from));
  const edge = (index: number): number => from + Math.floor((index * (to - from)) / slices);
  return Array.from({ length: slices }, (_, index) => ({
    size: Math.floor((edge(index) + edge(index + 1) - 1) / 2),
    count: edge(index + 1) - edge(index),
  }));
}
