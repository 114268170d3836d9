// One case of `npm run bench`. Everyone takes turns, so that a ratio compares times taken moments
// apart, and all results must be equal.
import { withScratch } from '../../../algorithms/arithmetic/kernels/heap.js';
import type { Matrix } from '../../../algorithms/arithmetic/matrices/matrix.js';
import { type Plain, describeRing, toPlain } from '../../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../../algorithms/arithmetic/rings/ring.js';
import { summarise, warmUp } from '../../../harness/measure/timing.js';
import { readRing } from '../../../harness/text/ring.js';
import { type Case, OWN_PEER } from './cases.js';
import type { Drivers, Runner } from './drivers.js';
import type { Work } from './works.js';

const TURN_MS: number = 30;
/** Slow cases stop early, but not before there is an interval. */
const ROUNDS: Readonly<Record<'least' | 'most' | 'ms', number>> = { least: 9, most: 31, ms: 8000 };

/** A row of the benchmark's file. A speed is the median of the rounds' ratios. */
export interface Comparison {
  readonly work: string;
  readonly ring: string;
  readonly ours_ms: number;
  readonly peers: readonly { name: string; ms: number; scaled: boolean }[];
  readonly peer: string;
  readonly speed: number;
  readonly speed_low: number;
  readonly speed_high: number;
  readonly target: number | null;
}

/** A residue, or the bits of a polynomial over GF(2). */
function asNumber(value: Plain): bigint {
  return Array.isArray(value)
    ? value.reduceRight((bits: bigint, bit: bigint) => 2n * bits + bit, 0n)
    : (value as bigint);
}

function numbersOf<E>(matrix: Matrix<E>): string[] {
  return matrix.toArray().map((entry) => String(asNumber(toPlain(entry))));
}

/** Like the peers, we start from operands in our own form. Their copy-in is not on the clock. */
function ownRunner<E>(ring: Ring<E>, operands: readonly Matrix<E>[], run: Work<E>['run']): Runner {
  const time = (repeats: number): number =>
    withScratch(() => {
      const copies = operands.map((operand) => ring.copyOf(operand));
      const start = performance.now();
      for (let done = 0; done < repeats; done++) withScratch(() => run(copies));
      return (performance.now() - start) / repeats;
    });
  warmUp(() => time(1), 2000);
  return { time: async (repeats) => time(repeats), result: async () => numbersOf(run(operands)) };
}

async function peersOf<E>(
  drivers: Drivers,
  task: Case,
  ring: Ring<E>,
  work: Work<E>,
): Promise<Map<string, Runner>> {
  const description = describeRing(ring);
  const { operation, sizes, operands } = work.request;
  const job = {
    operation,
    sizes,
    isBinary: description.kind === 'quotient',
    modulus: 'modulus' in description ? asNumber(description.modulus) : 0n,
    numbers: operands.flatMap(numbersOf),
  };
  const runners = new Map<string, Runner>();
  for (const peer of task.peers) {
    if (peer === OWN_PEER)
      runners.set(peer, ownRunner(ring, operands, work.runOwnPeer as Work<E>['run']));
    else if (drivers.has(peer)) runners.set(peer, await drivers.load(peer, job));
  }
  return runners;
}

/** The milliseconds of one run, for each runner and round. */
async function takeTurns(runners: readonly Runner[]): Promise<number[][]> {
  const repeats: number[] = [];
  for (const runner of runners)
    repeats.push(Math.ceil(TURN_MS / Math.max(0.1, await runner.time(1))));
  const times = runners.map((): number[] => []);
  const deadline = performance.now() + ROUNDS.ms;
  for (
    let round = 0;
    round < ROUNDS.most && (round < ROUNDS.least || performance.now() < deadline);
    round++
  ) {
    for (const [index, runner] of runners.entries())
      times[index].push(await runner.time(repeats[index]));
  }
  return times;
}

const rounded = (value: number): number => Number(value.toPrecision(3));

export async function compare(drivers: Drivers, task: Case): Promise<Comparison[]> {
  const ring = readRing(task.ring);
  const work = task.work(ring);
  const peers = await peersOf(drivers, task, ring, work);
  const own = ownRunner(ring, work.operands, work.run);
  const [ours, ...theirs] = await takeTurns([own, ...peers.values()]);

  const values = await own.result();
  const expected = values.slice(0, Math.round(values.length / work.scale)).join();
  for (const [name, peer] of peers) {
    if ((await peer.result()).join() !== expected)
      throw new Error(`${task.title}, ${task.ring}: ${name} gives another result`);
  }

  const timed = [...peers.keys()].map((name, index) => {
    const times = theirs[index].map((ms) => ms * work.scale);
    return { name, times, ms: rounded(summarise(times).median) };
  });
  const against = (rivals: typeof timed, title: string, target?: number): Comparison[] => {
    if (rivals.length === 0) return [];
    const fastest = rivals.reduce((a, b) => (b.ms < a.ms ? b : a));
    const { median, interval = [] } = summarise(fastest.times.map((ms, round) => ms / ours[round]));
    const [speed, speed_low, speed_high] = [median, ...interval].map(rounded);
    return [
      {
        ...{ work: title, ring: task.ring, ours_ms: rounded(summarise(ours).median) },
        peers: rivals.map(({ name, ms }) => ({ name, ms, scaled: work.scale > 1 })),
        ...{ peer: fastest.name, speed, speed_low, speed_high, target: target ?? null },
      },
    ];
  };
  const isPari = ({ name }: { name: string }): boolean => name === 'PARI/GP';
  return [
    ...against(
      timed.filter((peer) => !isPari(peer)),
      task.title,
      task.target,
    ),
    ...against(timed.filter(isPari), `${task.title} (PARI/GP)`),
  ];
}
