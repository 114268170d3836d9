// `npm run bench`: one operation at a time on one thread, beside NTL and FLINT. They take turns, so
// that a ratio compares times taken moments apart. All results must be equal.
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import {
  type Plain,
  describeRing,
  fromPlain,
  toPlain,
} from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { runProgram } from '../../harness/cli/exit.js';
import { randomStream } from '../../harness/instances/random.js';
import { summarise, warmUp } from '../../harness/measure/timing.js';
import { currentMetadata } from '../../harness/results/metadata.js';
import { alignColumns } from '../../harness/text/columns.js';
import { readRing } from '../../harness/text/ring.js';
import { CASES, type Case } from './cases.js';
import { type Peers, withPeers } from './peers.js';

const ROUNDS: number = 31;
const TURN_MS: number = 30;

/** The milliseconds of one operation, over that many. */
type Timer = (repeats: number) => Promise<number>;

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
function timeOurs<E>(task: Case, ring: Ring<E>, operands: Matrix<E>[], repeats: number): number {
  return withScratch(() => {
    const copies = operands.map((operand) => ring.copyOf(operand));
    const start = performance.now();
    for (let done = 0; done < repeats; done++) withScratch(() => task.run(ring, copies));
    return (performance.now() - start) / repeats;
  });
}

/** Gives everyone the same operands, and checks that they agree on the result. */
async function setUp(peers: Peers, task: Case): Promise<Map<string, Timer>> {
  const [ring, random] = [readRing(task.ring), randomStream(1, 'polynomial')];
  const description = describeRing(ring);
  const operands = task.shapes.map(([rows, columns]) =>
    ring.matrix(rows, columns).assign(() => fromPlain(ring, random.element(description))),
  );
  if (task.kind === 'composition') operands[2].row(task.size).fill(ring.one);
  const modulus = 'modulus' in description ? asNumber(description.modulus) : 0n;
  await peers.load(task.kind, modulus, task.size, operands.flatMap(numbersOf));

  const ours = numbersOf(task.run(ring, operands)).join();
  warmUp(() => timeOurs(task, ring, operands, 1), 1000);
  const timers = new Map<string, Timer>([
    ['ours', async (repeats) => timeOurs(task, ring, operands, repeats)],
  ]);
  for (const library of task.libraries) {
    await peers.time(library, 1);
    if ((await peers.lastResult(library)).join() !== ours)
      throw new Error(`${task.title}: ${library} gives another result`);
    timers.set(library, (repeats) => peers.time(library, repeats));
  }
  return timers;
}

async function compare(peers: Peers, task: Case): Promise<string[]> {
  const timers = await setUp(peers, task);
  const times: Record<string, number[]> = {};
  const repeats: Record<string, number> = {};
  for (const [who, timer] of timers)
    [times[who], repeats[who]] = [[], Math.ceil(TURN_MS / (await timer(1)))];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [who, timer] of timers) times[who].push(await timer(repeats[who]));
  }
  const medianMs = (who: string): number => summarise(times[who]).median;
  const rival = task.against.reduce((a, b) => (medianMs(b) < medianMs(a) ? b : a));
  const { median, interval = [] } = summarise(
    times[rival].map((time, round) => time / times.ours[round]),
  );
  return [
    task.title,
    task.ring,
    [...timers.keys()].map((who) => `${who} ${Number(medianMs(who).toPrecision(3))}`).join(', '),
    `${median.toFixed(2)}× ${rival}`,
    interval.map((end) => end.toFixed(2)).join('–'),
    `${task.target}×: ${median >= task.target ? 'met' : 'missed'}`,
  ];
}

await runProgram('npm run bench', () =>
  withPeers(async (peers) => {
    const [[ntl, flint], { machine, versions }] = [await peers.versions(), currentMetadata([])];
    console.log(
      `${machine.cpu}; Node ${versions.node}, NTL ${ntl}, FLINT ${flint}; medians of ${ROUNDS} rounds`,
    );
    const lines = [['operation', 'ring', 'ms', 'our speed', '95% interval', 'target']];
    for (const task of CASES) lines.push(await compare(peers, task));
    console.log(alignColumns(lines));
  }),
);
