// Builds and talks to the programs that time the peers: driver.cpp for NTL and FLINT, and driver.gp.
// Each answers a line with a line, and passes long lists of numbers through a file.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { InputError } from '../../../harness/errors.js';
import { PACKAGE_ROOT } from '../../../harness/package.js';

/** FLINT has a second form of a small field, by Zech logarithms. */
export type Library = 'NTL' | 'FLINT' | 'FLINT (Zech)' | 'PARI/GP';

export interface Job {
  readonly operation: string;
  readonly sizes: readonly number[];
  /** If the field is binary, its modulus and elements are given by their bits. */
  readonly isBinary: boolean;
  readonly modulus: bigint;
  readonly numbers: readonly string[];
}

export interface Runner {
  /** The milliseconds of one run, over that many. */
  time(repeats: number): Promise<number>;
  /** That of the last run. */
  result(): Promise<string[]>;
}

export interface Drivers {
  readonly versions: Readonly<Record<string, string>>;
  has(library: Library): boolean;
  /** Replaces the job before it, for every library. */
  load(library: Library, job: Job): Promise<Runner>;
}

interface Child {
  ask(request: string): Promise<string>;
  end(): void;
}

const SOURCES: string = join(PACKAGE_ROOT, 'experiments/bench/peers');
const NAMES: Readonly<Record<string, string>> = {
  NTL: 'ntl',
  FLINT: 'flint',
  'FLINT (Zech)': 'zech',
};

/** g++ looks in CPATH and LIBRARY_PATH, so those choose another FLINT. */
function compile(program: string): void {
  const libraries = ['-lntl', '-lflint', '-lgmp', '-pthread'];
  try {
    execFileSync(
      'g++',
      ['-O2', '-std=c++17', join(SOURCES, 'driver.cpp'), '-o', program, ...libraries],
      { stdio: 'pipe' },
    );
  } catch (error) {
    const cause = /.*(error|ENOENT).*/.exec((error as Error).message)?.[0];
    throw new InputError(
      `cannot build the driver of NTL and FLINT: ${cause}\nOn Debian: apt-get install g++ libntl-dev libflint-dev`,
    );
  }
}

function start(folder: string, program: string, words: string[]): Child {
  const child = spawn(program, words, { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    ask: async (request) => {
      child.stdin.write(`${request}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error(`${program} ended at "${request}"`);
      return answer.value;
    },
    end: () => void child.stdin.end(),
  };
}

function startGp(folder: string): Child | undefined {
  if (spawnSync('gp', ['--version-short']).error) return undefined;
  // With recover=0 an error ends gp, which would otherwise leave the request unanswered.
  const defaults = ['recover=0', 'nbthreads=1', 'parisize=1G'].flatMap((text) => ['-D', text]);
  return start(folder, 'gp', ['-q', '-f', ...defaults, join(SOURCES, 'driver.gp')]);
}

async function driversOf(folder: string, cpp: Child, gp?: Child): Promise<Drivers> {
  const file = join(folder, 'numbers');
  const [NTL, FLINT] = (await cpp.ask('versions')).split(' ');
  const runner = (child: Child, time: (repeats: number) => string, save: string): Runner => ({
    time: async (repeats) => Number(await child.ask(time(repeats))),
    result: async () => {
      rmSync(file, { force: true });
      await child.ask(save);
      return readFileSync(file, 'utf8').trim().split('\n');
    },
  });
  let loaded: Job | undefined;
  return {
    versions: { NTL, FLINT, ...(gp && { PARI: await gp.ask('versions()') }) },
    has: (library) => library !== 'PARI/GP' || gp !== undefined,
    load: async (library, job) => {
      const { operation, sizes, isBinary, modulus, numbers } = job;
      writeFileSync(file, numbers.join('\n'));
      if (gp && library === 'PARI/GP') {
        await gp.ask(`load("${operation}", ${modulus}, [${sizes.join()}])`);
        return runner(gp, (repeats) => `clock(${repeats})`, 'save()');
      }
      if (loaded !== job)
        await cpp.ask(`load ${operation} ${Number(isBinary)} ${modulus} ${sizes.join(' ')}`);
      loaded = job;
      return runner(
        cpp,
        (repeats) => `time ${NAMES[library]} ${repeats}`,
        `save ${NAMES[library]}`,
      );
    },
  };
}

export async function withDrivers(work: (drivers: Drivers) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'multipoint-bench-'));
  const children: (Child | undefined)[] = [];
  try {
    compile(join(folder, 'driver'));
    const [cpp, gp] = [start(folder, join(folder, 'driver'), []), startGp(folder)];
    children.push(cpp, gp);
    await work(await driversOf(folder, cpp, gp));
  } finally {
    for (const child of children) child?.end();
    rmSync(folder, { recursive: true, force: true });
  }
}
