// `npm run bench`: one product at a time on one thread, beside NTL and FLINT. The three take turns,
// so that a ratio compares times taken moments apart. All three results must be equal.
import { defaultContext } from '../../algorithms/arithmetic/context.js';
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import { multiplyMatrices } from '../../algorithms/arithmetic/matrices/strassen.js';
import { product } from '../../algorithms/arithmetic/polynomials/product.js';
import { WordRing } from '../../algorithms/arithmetic/rings/word-ring.js';
import { runProgram } from '../../harness/cli/exit.js';
import { randomStream } from '../../harness/instances/random.js';
import { summarise, warmUp } from '../../harness/measure/timing.js';
import { currentMetadata } from '../../harness/results/metadata.js';
import { alignColumns } from '../../harness/text/columns.js';
import { type Library, type Peers, withPeers } from './peers.js';

interface Case {
  readonly kind: 'polynomial' | 'matrix';
  readonly size: number;
  /** We aim at this many times the speed of the fastest of these. */
  readonly target: number;
  readonly against: readonly Library[];
}

const CASES: readonly Case[] = [
  { kind: 'polynomial', size: 2 ** 12, target: 2, against: ['ntl'] },
  { kind: 'polynomial', size: 2 ** 16, target: 2, against: ['ntl'] },
  { kind: 'matrix', size: 512, target: 1.5, against: ['ntl', 'flint'] },
];
const LIBRARIES: readonly Library[] = ['ntl', 'flint'];
const ROUNDS: number = 31;
const TURN_MS: number = 30;
const ring: WordRing = new WordRing(998244353n, true);

/** Like the peers, we start from operands in our own form. Their copy-in is not on the clock. */
function timeOurs(
  { kind }: Case,
  operands: Matrix<number>[],
  repeats: number,
  keep?: number[],
): number {
  const context = defaultContext(ring);
  return withScratch(() => {
    const [a, b] = operands.map((operand) => ring.copyOf(operand));
    const multiply = (): Matrix<number> => {
      if (kind === 'polynomial') return product(context, a, b);
      const out = ring.matrix(a.rows, b.columns);
      multiplyMatrices(context, out, a, b);
      return out;
    };
    if (keep) for (const entry of multiply().toArray()) keep.push(entry);
    const start = performance.now();
    for (let done = 0; done < repeats; done++) withScratch(multiply);
    return (performance.now() - start) / repeats;
  });
}

async function compare(peers: Peers, task: Case): Promise<string[]> {
  const { kind, size, target, against } = task;
  const random = randomStream(1, 'polynomial');
  const operands = [0, 1].map(() =>
    ring
      .matrix(size, kind === 'matrix' ? size : 1)
      .assign(() => random.index(Number(ring.modulus))),
  );
  await peers.load(kind, size, Uint32Array.from(operands.flatMap((operand) => operand.toArray())));

  const ours: number[] = [];
  warmUp(() => timeOurs(task, operands, 1), 1000);
  const repeats = {
    ours: Math.ceil(TURN_MS / timeOurs(task, operands, 1, ours)),
    ntl: 1,
    flint: 1,
  };
  for (const library of LIBRARIES) {
    await peers.time(library, 1);
    repeats[library] = Math.ceil(TURN_MS / (await peers.time(library, 1)));
    if ((await peers.lastResult(library)).join() !== ours.join())
      throw new Error(`${library} gives another ${kind} product`);
  }

  const rounds: Record<'ours' | Library, number>[] = [];
  while (rounds.length < ROUNDS) {
    rounds.push({
      ntl: await peers.time('ntl', repeats.ntl),
      ours: timeOurs(task, operands, repeats.ours),
      flint: await peers.time('flint', repeats.flint),
    });
  }
  const medianMs = (who: 'ours' | Library): number =>
    summarise(rounds.map((round) => round[who])).median;
  const rival = against.reduce((a, b) => (medianMs(b) < medianMs(a) ? b : a));
  const { median, interval = [] } = summarise(rounds.map((round) => round[rival] / round.ours));
  return [
    kind === 'matrix' ? `matrices ${size} × ${size}` : `polynomials of length ${size}`,
    ...(['ours', ...LIBRARIES] as const).map((who) => medianMs(who).toPrecision(3)),
    `${median.toFixed(2)}× ${rival.toUpperCase()}`,
    interval.map((end) => end.toFixed(2)).join('–'),
    `${target}×: ${median >= target ? 'met' : 'missed'}`,
  ];
}

await runProgram('npm run bench', () =>
  withPeers(ring.modulus, async (peers) => {
    const [[ntl, flint], { machine, versions }] = [await peers.versions(), currentMetadata([])];
    console.log(
      `${ring.name}; ${machine.cpu}; Node ${versions.node}, NTL ${ntl}, FLINT ${flint}; medians of ${ROUNDS} rounds`,
    );
    const lines = [
      ['product', 'ours ms', 'NTL ms', 'FLINT ms', 'speed-up', '95% interval', 'target'],
    ];
    for (const task of CASES) lines.push(await compare(peers, task));
    console.log(alignColumns(lines));
  }),
);
