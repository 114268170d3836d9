// Reading and writing the user's files, with refusals that name the file.
import {
  createReadStream,
  fstatSync,
  mkdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type WriteFileAtomic from 'write-file-atomic';
import { MEGABYTE } from '../algorithms/run.js';
import { InputError } from './errors.js';
import { decodeSource } from './text/decode.js';
import { type Budget, LARGEST_FILE_MB, UnplacedError, reserve } from './text/limits.js';
import type { Source } from './text/source.js';

/** A file is held as bytes and as text, and the text may take two bytes a character. */
const COPIES: number = 4;

function refusal(verb: string, path: string, error: unknown): InputError {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  const known =
    code === 'EEXIST' || code === 'ENOTDIR'
      ? 'a file has the name of its folder'
      : getSystemErrorMap().get(errno ?? 0)?.[1];
  return new InputError(`cannot ${verb} ${path}: ${known ?? message}`);
}

/** Runs `action`, and turns a failure of the system into a refusal. */
export function onFile<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw refusal(verb, path, error);
  }
}

/** `-` names standard input. The source takes the budget along to whatever reads it. */
export async function readSource(path: string, budget: Budget = {}): Promise<Source> {
  const name = path === '-' ? 'standard input' : path;
  const bytes = await readBytes(path, budget).catch((error: unknown) => {
    throw refusal('read', name, error);
  });
  return decodeSource(name, bytes, budget);
}

export async function readSources(paths: readonly string[], budget?: Budget): Promise<Source[]> {
  if (paths.filter((path) => path === '-').length > 1)
    throw new InputError('only one file can be standard input');
  const sources: Source[] = [];
  for (const path of paths) sources.push(await readSource(path, budget));
  return sources;
}

async function readBytes(path: string, budget: Budget): Promise<Buffer> {
  const check = (size: number): void => {
    if (size > LARGEST_FILE_MB * MEGABYTE)
      throw new UnplacedError(
        `it is larger than ${LARGEST_FILE_MB} MB, the most that a file may hold`,
      );
    reserve(budget, COPIES * size, 'its text');
  };
  const status = path === '-' ? fstatSync(0) : statSync(path);
  if (status.isDirectory()) throw new Error('it is a folder');
  if (status.isFile()) {
    check(status.size);
    return readFileSync(path === '-' ? 0 : path);
  }
  // A pipe does not tell its size, and may never end.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    check((size += (chunk as Buffer).length));
    chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks);
}

function ignore(): void {}

/** Writes the whole file or nothing, and makes its folder. */
export function writeText(path: string, text: string | Buffer): void {
  // Loaded here, so that a command which writes no file does not wait for it.
  const writeFileAtomic = createRequire(import.meta.url)(
    'write-file-atomic',
  ) as typeof WriteFileAtomic;
  // Node ignores this signal, so that a write past `ulimit -f` is an error. The library would undo that.
  if (!process.listeners('SIGXFSZ').includes(ignore)) process.on('SIGXFSZ', ignore);
  onFile('write', path, () => {
    mkdirSync(dirname(path), { recursive: true });
    // A pipe or a device is written to, and never replaced.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(path, text);
    else writeFileAtomic.sync(path, text);
  });
}
