// `npm run bench:threads [-- WORD]`: a large job on one thread and on all the cores, in turns, through
// the command and through the library. Reading, printing and starting are on the clock. Two one-thread
// commands at once show what the machine itself gains from a second core. A word picks the cases that hold it.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { median } from 'simple-statistics';
import { runProgram } from '../../harness/cli/exit.js';
import { generateInstance } from '../../harness/instances/instance.js';
import * as library from '../../harness/library/index.js';
import { currentMachine } from '../../harness/results/machine.js';
import { alignColumns } from '../../harness/text/columns.js';
import { printColumns, printPolynomial } from '../../harness/text/print.js';
import { DEFAULT_RING, readRing } from '../../harness/text/ring.js';

const MAIN: string = fileURLToPath(new URL('../../harness/cli/main.js', import.meta.url));
const ROUNDS: number = 3;

interface Case {
  readonly through: 'eval' | 'library';
  readonly algorithm: string;
  readonly ring: string;
  readonly n: number;
  readonly d: number;
  readonly points: number;
}

const WIDE: Omit<Case, 'through'> = {
  algorithm: 'auto',
  ring: 'GF(2^61-1)',
  n: 2,
  d: 384,
  points: 384 ** 2,
};
/** Long enough for the start of a thread to be a small part. */
const LONG: Omit<Case, 'through'> = { ...WIDE, d: 768, points: 768 ** 2 };
const CASES: readonly Case[] = [
  { through: 'eval', algorithm: 'auto', ring: DEFAULT_RING, n: 2, d: 1024, points: 2 ** 20 },
  { through: 'eval', algorithm: 'brent-kung', ring: DEFAULT_RING, n: 3, d: 64, points: 2 ** 19 },
  { through: 'eval', ...WIDE },
  { through: 'library', ...WIDE },
  { through: 'library', algorithm: 'auto', ring: DEFAULT_RING, n: 3, d: 96, points: 2 ** 19 },
  { through: 'eval', ...LONG },
  { through: 'library', ...LONG },
];

/** The values, on that many threads or by default. */
type Work = (threads?: number) => Promise<unknown>;

function workOf(each: Case, folder: string): Work {
  const { through, algorithm } = each;
  const [ring, variables] = [readRing(each.ring), ['x', 'y', 'w'].slice(0, each.n)];
  const instance = generateInstance(ring, { ...each, family: 'random', support: 'total', seed: 1 });
  const [poly, table] = ['poly', 'points'].map((name) => join(folder, name));
  writeFileSync(poly, printPolynomial(ring, instance.polynomial, variables));
  writeFileSync(table, `${variables.join()}\n${printColumns(ring, instance.points)}`);
  if (through === 'library') {
    const R = library.ring(each.ring);
    const terms = library.readPolynomial(R, readFileSync(poly, 'utf8'), variables);
    const points = library.readPoints(R, readFileSync(table, 'utf8'), variables);
    return (threads) => library.evaluateInParallel(R, terms, points, { algorithm, threads });
  }
  const words = [MAIN, 'eval', '--untuned', '--ring', each.ring, '-a', algorithm];
  return async (threads) => {
    const flags = ['--poly', poly, '--points', table, ...(threads ? [`--threads=${threads}`] : [])];
    const options = { maxBuffer: Infinity };
    return (await promisify(execFile)(process.execPath, [...words, ...flags], options)).stdout;
  };
}

function labelOf({ through, algorithm, ring, n, d, points }: Case): string {
  return `${through}, ${algorithm}, ${ring}, n = ${n}, d = ${d}, N = ${points}`;
}

async function compare(each: Case, folder: string): Promise<string[]> {
  const work = workOf(each, folder);
  let expected: string | undefined;
  const seconds = async (threads?: number): Promise<number> => {
    const start = performance.now();
    const values = await work(threads);
    const elapsed = performance.now() - start;
    const text = String(values);
    if (text !== (expected ??= text)) throw new Error(`${labelOf(each)}: the values differ`);
    return elapsed / 1000;
  };
  const [one, all, apart]: number[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    one.push(await seconds(1));
    all.push(await seconds());
    if (each.through === 'eval')
      apart.push((2 * one[round]) / Math.max(...(await Promise.all([seconds(1), seconds(1)]))));
  }
  const gains = one.map((time, round) => time / all[round]);
  const figures = [median(one), median(all), median(gains), Math.min(...gains), Math.max(...gains)];
  if (apart.length > 0) figures.push(median(apart));
  return [labelOf(each), ...figures.map((figure) => figure.toFixed(2))];
}

await runProgram('npm run bench:threads', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'multipoint-bench-'));
  const rows = [
    ['', 'one thread, s', 'by default, s', 'gain', 'least', 'most', 'gain of two processes'],
  ];
  try {
    for (const each of CASES.filter((each) => labelOf(each).includes(process.argv[2] ?? '')))
      rows.push(await compare(each, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log(
    `${currentMachine().cpu}, ${availableParallelism()} cores; medians of ${ROUNDS} rounds`,
  );
  console.log(alignColumns(rows));
});
