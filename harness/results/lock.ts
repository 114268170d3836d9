// FILE.csv.lock keeps a second sweep from writing into a file. A sweep that was killed leaves it
// behind, and it is taken over: at once on the same host, and after a minute's silence from another.
import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { InputError, quote } from '../errors.js';
import { onFile } from '../files.js';

const BEAT_MS: number = 10_000;
const SILENCE_MS: number = 60_000;

/** Gives the function that releases it. */
export function lock(file: string): () => void {
  const path = `${file}.lock`;
  onFile('write', file, () => mkdirSync(dirname(path), { recursive: true }));
  const take = (): boolean =>
    onFile('write', file, () => {
      try {
        writeFileSync(path, `${process.pid} ${startOf(process.pid)} ${hostname()}`, { flag: 'wx' });
        return true;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
        rmSync(path, { force: true });
        throw error;
      }
    });
  while (!take()) {
    const holder = holderOf(path);
    if (holder !== undefined)
      throw new InputError(`${holder} is writing ${file}; wait for it, or choose another --out`);
    onFile('remove', path, () => rmSync(path, { force: true }));
  }
  const beat = setInterval(
    () => orNothing(() => utimesSync(path, new Date(), new Date())),
    BEAT_MS,
  );
  return () => {
    clearInterval(beat);
    rmSync(path, { force: true });
  };
}

function holderOf(path: string): string | undefined {
  const [pid, start, host] = (orNothing(() => readFileSync(path, 'utf8')) ?? '').split(' ');
  if (host === undefined) return undefined;
  if (host === hostname())
    return startOf(Number(pid)) === start ? `process ${Number(pid)}` : undefined;
  const silence = Date.now() - (orNothing(() => statSync(path).mtimeMs) ?? 0);
  return silence < SILENCE_MS ? `a sweep on ${quote(host)}` : undefined;
}

/** What tells a living process from a later one of its number: on Linux, when it started. */
function startOf(pid: number): string | undefined {
  if (process.platform !== 'linux') return orNothing(() => process.kill(pid, 0) && 'alive');
  const fields = orNothing(() => readFileSync(`/proc/${pid}/stat`, 'utf8'))
    ?.replace(/^.*\) /s, '')
    .split(' ');
  return fields === undefined || fields[0] === 'Z' ? undefined : fields[19];
}

function orNothing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
