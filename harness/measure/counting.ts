import { Counter, type Counts } from '../../algorithms/arithmetic/counter.js';
import type { Observer } from '../../algorithms/run.js';

/** Counts by part: `total`, the phases, then the steps in order of first appearance. */
export function countParts<T>(
  work: (counter: Counter, observer: Observer) => T,
): [T, Map<string, Counts>] {
  const total = new Counter();
  const parts = new Map([
    ['total', total],
    ['precompute', new Counter()],
    ['online', new Counter()],
  ]);
  const outcome = work(total, (part, stretch) => {
    if (!parts.has(part)) parts.set(part, new Counter());
    const before = total.snapshot();
    const result = stretch();
    parts.get(part)?.addGain(before, total.snapshot());
    return result;
  });
  return [outcome, new Map([...parts].map(([part, counter]) => [part, counter.snapshot()]))];
}
