// Reading and writing the user's files, with refusals that name the file.
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import writeFileAtomic from 'write-file-atomic';
import { InputError } from './errors.js';
import { Source } from './text/source.js';

/** Runs `action`, and turns a failure of the system into a refusal. */
export function onFile<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, errno, message } = error as NodeJS.ErrnoException;
    const known =
      code === 'EEXIST'
        ? 'a file has the name of its folder'
        : getSystemErrorMap().get(errno ?? 0)?.[1];
    const cause = known ?? message;
    throw new InputError(`cannot ${verb} ${path}: ${cause}`);
  }
}

/** `-` names standard input. */
export async function readSource(path: string): Promise<Source> {
  if (path === '-') return new Source('standard input', decode(await buffer(process.stdin)));
  return new Source(
    path,
    onFile('read', path, () => decode(readFileSync(path))),
  );
}

export async function readSources(paths: readonly string[]): Promise<Source[]> {
  if (paths.filter((path) => path === '-').length > 1)
    throw new InputError('only one file can be standard input');
  const sources: Source[] = [];
  for (const path of paths) sources.push(await readSource(path));
  return sources;
}

/** UTF-8, or UTF-16 with its byte order mark, as Windows writes it. */
function decode(bytes: Buffer): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  return new TextDecoder({ 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[mark] ?? 'utf-8').decode(bytes);
}

/** Writes the whole file or nothing, and makes its folder. */
export function writeText(path: string, text: string): void {
  onFile('write', path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileAtomic.sync(path, text);
  });
}
