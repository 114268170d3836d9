// Builds and talks to peers.cpp, which times NTL and FLINT.
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { InputError } from '../../harness/errors.js';
import { PACKAGE_ROOT } from '../../harness/package.js';

/** `flint-zech` is FLINT's other form of a small field, by Zech logarithms. */
export type Library = 'ntl' | 'flint' | 'flint-zech';

export interface Peers {
  versions(): Promise<string[]>;
  load(kind: string, modulus: bigint, size: number, numbers: readonly string[]): Promise<void>;
  /** The milliseconds of one product. */
  time(library: Library, repeats: number): Promise<number>;
  lastResult(library: Library): Promise<string[]>;
}

function compile(program: string): void {
  const source = join(PACKAGE_ROOT, 'experiments/bench/peers.cpp');
  const flags = [
    '-O2',
    '-std=c++17',
    source,
    '-o',
    program,
    '-lntl',
    '-lflint',
    '-lgmp',
    '-pthread',
  ];
  try {
    execFileSync('g++', flags, { stdio: 'pipe' });
  } catch (error) {
    const cause = /.*(error|ENOENT).*/.exec((error as Error).message)?.[0];
    throw new InputError(
      `cannot build the driver of NTL and FLINT: ${cause}\nOn Debian: apt-get install g++ libntl-dev libflint-dev`,
    );
  }
}

export async function withPeers<T>(work: (peers: Peers) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'multipoint-bench-'));
  try {
    const [program, file] = [join(folder, 'peers'), join(folder, 'numbers')];
    compile(program);
    const driver = spawn(program, [], { stdio: ['pipe', 'pipe', 'inherit'] });
    const answers = createInterface(driver.stdout)[Symbol.asyncIterator]();
    const ask = async (request: string): Promise<string> => {
      driver.stdin.write(`${request}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error(`the driver ended at "${request}"`);
      return answer.value;
    };
    return await work({
      versions: async () => (await ask('versions')).split(' '),
      load: async (kind, modulus, size, numbers) => {
        writeFileSync(file, numbers.join('\n'));
        await ask(`load ${kind} ${modulus} ${size} ${file}`);
      },
      time: async (library, repeats) => Number(await ask(`time ${library} ${repeats}`)),
      lastResult: async (library) => {
        await ask(`save ${library} ${file}`);
        return readFileSync(file, 'utf8').trim().split('\n');
      },
    }).finally(() => driver.stdin.end());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
