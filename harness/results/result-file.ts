import { appendFileSync, existsSync, renameSync, statSync } from 'node:fs';
import { InputError } from '../errors.js';
import { onFile, writeText } from '../files.js';
import { CSV_HEADER, printRows } from './csv.js';
import { type Metadata, metadataPath, writeMetadata } from './metadata.js';
import type { Row } from './row.js';

/** A CSV that grows cell by cell, so that an interrupted sweep keeps what it has measured. */
export class ResultFile {
  /** Where the file that was there before has gone. */
  readonly backup?: string;

  /** With the path `-` the rows go to standard output, and there is no metadata. */
  constructor(
    private readonly path: string,
    private readonly metadata: Metadata,
  ) {
    if (path === '-') {
      process.stdout.write(CSV_HEADER);
      return;
    }
    this.backup = setAside([path, metadataPath(path)]);
    writeText(path, CSV_HEADER);
    writeMetadata(path, metadata);
  }

  append(rows: readonly Row[]): void {
    if (this.path === '-') process.stdout.write(printRows(rows));
    else onFile('write', this.path, () => appendFileSync(this.path, printRows(rows)));
  }

  finish(): void {
    if (this.path !== '-') writeMetadata(this.path, { ...this.metadata, finished: new Date().toISOString() });
  }
}

/** Renames those of the files that exist to NAME.K.bak, with the first K that is free for all. */
function setAside(paths: readonly string[]): string | undefined {
  const present = paths.filter((path) => existsSync(path));
  const other = present.find((path) => !statSync(path).isFile());
  if (other !== undefined) throw new InputError(`cannot write ${other}: it is not a regular file`);
  let number = 1;
  while (paths.some((path) => existsSync(`${path}.${number}.bak`))) number++;
  for (const path of present) onFile('rename', path, () => renameSync(path, `${path}.${number}.bak`));
  return present.length === 0 ? undefined : `${present[0]}.${number}.bak`;
}
