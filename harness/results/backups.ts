// A result file that is in the way is renamed to FILE.csv.K.bak, and its metadata likewise.
import { existsSync, renameSync, statSync } from 'node:fs';
import { InputError } from '../errors.js';
import { onFile } from '../files.js';
import { metadataPath } from './metadata.js';

/** The CSV and its metadata, or those of backup K. */
export function pairOf(csv: string, backup?: number): [csv: string, metadata: string] {
  const ending = backup === undefined ? '' : `.${backup}.bak`;
  return [csv + ending, metadataPath(csv) + ending];
}

/** The first K that is free. */
export function nextBackup(csv: string): number {
  let number = 1;
  while (pairOf(csv, number).some((path) => existsSync(path))) number++;
  return number;
}

export function expectRegularFiles(csv: string): void {
  const other = pairOf(csv).find((path) => existsSync(path) && !statSync(path).isFile());
  if (other !== undefined) throw new InputError(`cannot write ${other}: it is not a regular file`);
}

function move(from: readonly string[], to: readonly string[]): void {
  from.forEach(
    (path, i) => existsSync(path) && onFile('rename', path, () => renameSync(path, to[i])),
  );
}

/** Gives the new name of the CSV, if there was one. */
export function setAside(csv: string): string | undefined {
  expectRegularFiles(csv);
  const backup = pairOf(csv, nextBackup(csv));
  move(pairOf(csv), backup);
  return existsSync(backup[0]) ? backup[0] : undefined;
}

export function bringBack(csv: string, backup: number): void {
  move(pairOf(csv, backup), pairOf(csv));
}
