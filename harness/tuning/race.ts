// Times several pieces of work against each other. They take turns, and each keeps its best turn:
// whatever else the machine does can only add to a time.

export interface RaceOptions {
  readonly rounds: number;
  /** A turn is one run, or as many as take this long. */
  readonly turnMs: number;
  /** After three turns, work that is this many times slower than the best stops taking turns. */
  readonly dropAt?: number;
}

/** Linux accounts processor time to the microsecond. Windows does so in ticks of 16 ms. */
const HAS_FINE_ACCOUNTS: boolean = process.platform === 'linux';
/** A turn that takes this many times its processor time was interrupted. */
const INTERRUPTED: number = 1.2;

/** The milliseconds of one run of each. The work must stay on this thread. */
export function race(works: readonly (() => unknown)[], options: RaceOptions): number[] {
  const { rounds, turnMs, dropAt = Infinity } = options;
  const times = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    works.forEach((work, at) => {
      if (round < 3 || times[at] <= dropAt * Math.min(...times))
        times[at] = Math.min(times[at], turn(work, turnMs));
    });
  }
  return times;
}

/** By the clock, or by the processor time if a busy machine interrupted the turn. */
function turn(work: () => unknown, turnMs: number): number {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  let [runs, elapsed] = [0, 0];
  for (; runs === 0 || elapsed < turnMs; runs++) {
    work();
    elapsed = performance.now() - start;
  }
  const { user, system } = process.cpuUsage(usage);
  const used = (user + system) / 1000;
  return (HAS_FINE_ACCOUNTS && used > 0 && elapsed > INTERRUPTED * used ? used : elapsed) / runs;
}
