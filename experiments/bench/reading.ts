// `npm run bench:reading [-- WORD]`: the start-up of the command, and the time and memory that it takes
// to read long files. A word picks the lines that hold it.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from 'simple-statistics';
import { MEGABYTE } from '../../algorithms/run.js';
import { runProgram } from '../../harness/cli/exit.js';
import { alignColumns } from '../../harness/text/columns.js';

const MAIN: string = fileURLToPath(new URL('../../harness/cli/main.js', import.meta.url));
const PRIME: string = '998244353';
const SIZES: readonly number[] = [10 ** 6, 10 ** 7];
const STARTS: number = 21;
/** Makes a process say what it has used, last on standard error. */
const REPORTER: string =
  "process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));";

interface Case {
  readonly name: string;
  readonly ring: string;
  readonly file: 'poly' | 'points';
  /** The text of the i-th of `size` terms or points, with what leads up to it. */
  item(i: number, size: number): string;
}

const residue = (i: number): number => (Math.imul(i + 1, 0x9e3779b1) >>> 0) % Number(PRIME);
const term = (i: number): string => `${residue(i)}*x^${i % 1000}*y^${Math.floor(i / 1000)}`;
const byte = (bits: number): string =>
  [7, 6, 5, 4, 3, 2, 1, 0].flatMap((e) => ((bits >> e) & 1 ? `z^${e}` : [])).join('+') || '0';

const CASES: readonly Case[] = [
  {
    name: 'terms, expanded',
    ring: PRIME,
    file: 'poly',
    item: (i) => `${i ? ' + ' : ''}${term(i)}`,
  },
  {
    name: 'terms, nested as by PARI/GP',
    ring: PRIME,
    file: 'poly',
    item: (i) =>
      `${i ? ' + ' : ''}${i % 1000 ? '' : '('}${residue(i)}*y^${i % 1000}${i % 1000 === 999 ? `)*x^${(i - 999) / 1000}` : ''}`,
  },
  {
    name: 'terms, GF(2^61-1)',
    ring: 'GF(2^61-1)',
    file: 'poly',
    item: (i) => `${i ? '-' : ''}${term(i)}`,
  },
  {
    name: 'points, CSV',
    ring: PRIME,
    file: 'points',
    item: (i) => `${i ? '' : 'x,y\n'}${residue(i)},${residue(~i)}\n`,
  },
  {
    name: 'points, list',
    ring: PRIME,
    file: 'points',
    item: (i, size) =>
      `${i ? ', ' : '['}[${residue(i)}, ${residue(~i)}]${i === size - 1 ? ']' : ''}`,
  },
  {
    name: 'points, GF(2^8)',
    ring: 'GF(2^8)',
    file: 'points',
    item: (i) => `${byte(residue(i))},${byte(residue(~i))}\n`,
  },
];

/** Certificates would add the same to every start, and so flatter the ratio. */
const env: NodeJS.ProcessEnv = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function run(folder: string, words: readonly string[]): { cpu: number; wall: number; mb: number } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['-r', './reporter.cjs', ...words], {
    cwd: folder,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const wall = performance.now() - start;
  if (status !== 0) throw new Error(stderr);
  const usage = JSON.parse(stderr.slice(stderr.lastIndexOf('{'))) as NodeJS.ResourceUsage;
  return { cpu: (usage.userCPUTime + usage.systemCPUTime) / 1000, wall, mb: usage.maxRSS / 1024 };
}

function evalWords(ring: string, files: Partial<Record<Case['file'], string>> = {}): string[] {
  return [
    MAIN,
    'eval',
    '--ring',
    ring,
    '--poly',
    files.poly ?? 'poly',
    '--points',
    files.points ?? 'points',
  ];
}

function startUp(folder: string): string[][] {
  const commands = {
    'empty Node': ['empty.js'],
    '--help': [MAIN, '--help'],
    'a small eval': evalWords(PRIME),
  };
  const rounds = Array.from({ length: STARTS }, () =>
    Object.values(commands).map((words) => run(folder, words)),
  );
  const cells = (i: number, key: 'cpu' | 'wall'): string[] => {
    const [own, empty] = [i, 0].map((k) => median(rounds.map((round) => round[k][key])));
    return [own.toFixed(0), (own / empty).toFixed(2)];
  };
  return [
    ['start-up', 'CPU ms', 'ratio', 'wall ms', 'ratio'],
    ...Object.keys(commands).map((name, i) => [name, ...cells(i, 'cpu'), ...cells(i, 'wall')]),
  ];
}

function reading(folder: string, { name, ring, file, item }: Case, size: number): string[] {
  const path = join(folder, 'long');
  writeFileSync(path, '');
  for (let from = 0; from < size; from += 10 ** 5)
    appendFileSync(path, Array.from({ length: 10 ** 5 }, (_, i) => item(from + i, size)).join(''));
  const { cpu, mb } = run(folder, [...evalWords(ring, { [file]: 'long' }), '--memory', '4096']);
  return [
    name,
    size.toExponential(),
    (statSync(path).size / MEGABYTE).toFixed(0),
    (cpu / 1000).toFixed(1),
    mb.toFixed(0),
  ];
}

await runProgram('npm run bench:reading', async () => {
  const word = process.argv[2] ?? '';
  const folder = mkdtempSync(join(tmpdir(), 'multipoint-bench-'));
  try {
    const files = { 'reporter.cjs': REPORTER, 'empty.js': '', poly: 'x*y + 1', points: '2,3' };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    if ('start-up'.includes(word)) console.log(`${alignColumns(startUp(folder))}\n`);
    const lines = CASES.flatMap((one) =>
      SIZES.filter((size) => `${one.name} ${size.toExponential()}`.includes(word)).map((size) => {
        const line = reading(folder, one, size);
        console.error(line.join('  '));
        return line;
      }),
    );
    if (lines.length > 0)
      console.log(
        alignColumns([['a whole eval of', 'count', 'file MB', 'CPU s', 'peak MB'], ...lines]),
      );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
