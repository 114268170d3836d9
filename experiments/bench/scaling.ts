// `npm run bench:scaling`: the time and the memory of a one-shot run at ten times the points, and the
// memory of a large one. Each memory figure comes from a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from 'simple-statistics';
import { evaluate } from '../../algorithms/evaluation/evaluate.js';
import { MEGABYTE, Run } from '../../algorithms/run.js';
import { runProgram } from '../../harness/cli/exit.js';
import { generateInstance, instanceBytes } from '../../harness/instances/instance.js';
import { ownPeakMb } from '../../harness/measure/memory.js';
import { currentMachine } from '../../harness/results/machine.js';
import { alignColumns } from '../../harness/text/columns.js';
import { DEFAULT_RING, readRing } from '../../harness/text/ring.js';
import { readVariant } from '../../harness/text/variants.js';
import { evaluateOnThreads } from '../../harness/threads/evaluate.js';
import { race } from '../../harness/tuning/race.js';

const FACTOR: number = 10;
const ROUNDS: number = 3;

interface Case {
  readonly algorithm: string;
  readonly n: number;
  readonly d: number;
  readonly points: number;
  readonly threads?: number;
}

/** Each fills a batch. Below that, the working memory still grows with the points. */
const CASES: readonly Case[] = [
  { algorithm: 'naive', n: 2, d: 32, points: 2 ** 17 },
  { algorithm: 'brent-kung', n: 2, d: 32, points: 2 ** 17 },
  { algorithm: 'remainder-tree', n: 1, d: 4095, points: 2 ** 17 },
  { algorithm: 'nz-deterministic', n: 2, d: 128, points: 2 ** 17 },
  { algorithm: 'nz-probabilistic', n: 2, d: 128, points: 2 ** 17 },
  { algorithm: 'auto', n: 3, d: 16, points: 2 ** 17 },
];
const LARGE: Case = { algorithm: 'auto', n: 2, d: 1024, points: 2 ** 20 };
const RANDOM: { family: string; support: string; seed: number } = {
  family: 'random',
  support: 'total',
  seed: 1,
};

function tenfold(each: Case): Case {
  return { ...each, points: FACTOR * each.points };
}

/** The peak resident size of a process that runs the case once, in MB. */
function peakOf(each: Case): number {
  const words = [fileURLToPath(import.meta.url), JSON.stringify(each)];
  return Number(execFileSync(process.execPath, words, { encoding: 'utf8' }));
}

async function reportPeak(each: Case): Promise<void> {
  const [ring, variant] = [readRing(DEFAULT_RING), readVariant('evaluation', each.algorithm)];
  const { polynomial, points } = generateInstance(ring, { ...RANDOM, ...each });
  await evaluateOnThreads(variant, ring, [polynomial], points, new Run(), each.threads ?? 1);
  console.log(ownPeakMb());
}

function workingMb(each: Case): string {
  const held = instanceBytes(readRing(DEFAULT_RING), { ...RANDOM, ...each }) / MEGABYTE;
  return (peakOf(each) - held).toFixed(0);
}

/** Ten runs on the tenths of the points take turns with one on all, so that noise hits both alike. */
function timeRatio(each: Case): number {
  const [ring, variant] = [readRing(DEFAULT_RING), readVariant('evaluation', each.algorithm)];
  const { polynomial, points } = generateInstance(ring, { ...RANDOM, ...tenfold(each) });
  const inParts = (parts: number) => (): void => {
    for (let part = 0; part < parts; part++)
      evaluate(variant, ring, [polynomial], points.piece(part, points.columns / parts));
  };
  evaluate(variant, ring, [polynomial], points.piece(0, each.points));
  const ratios = Array.from({ length: ROUNDS }, () => {
    const [tenths, whole] = race([inParts(FACTOR), inParts(1)], { rounds: 1, turnMs: 0 });
    return (FACTOR * whole) / tenths;
  });
  return median(ratios);
}

function labelOf({ algorithm, n, d, points }: Case): string {
  return `${algorithm}, n = ${n}, d = ${d}, N = ${points}`;
}

await runProgram('npm run bench:scaling', async () => {
  if (process.argv[2]) return reportPeak(JSON.parse(process.argv[2]) as Case);
  const rows = CASES.map((each) => [
    labelOf(each),
    timeRatio(each).toFixed(1),
    workingMb(each),
    workingMb(tenfold(each)),
  ]);
  console.log(`${currentMachine().cpu}, ${DEFAULT_RING}; peak MB, less the input and the output`);
  console.log(alignColumns([['', 'time at 10·N over N', 'MB at N', 'MB at 10·N'], ...rows]));
  const [one, two] = [1, 2].map((threads) => peakOf({ ...LARGE, threads }).toFixed(0));
  console.log(`\n${labelOf(LARGE)}: a peak of ${one} MB on one thread, and ${two} MB on two`);
});
