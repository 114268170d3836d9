// A CSV that grows cell by cell. Whenever its writer is stopped, the same study can go on with it.
import {
  closeSync,
  copyFileSync,
  existsSync,
  fdatasyncSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { InputError, counted } from '../errors.js';
import { onFile, readSource, writeText } from '../files.js';
import { Source } from '../text/source.js';
import { bringBack, expectRegularFiles, nextBackup, pairOf, setAside } from './backups.js';
import { byCell, isWhole } from './cells.js';
import { CSV_HEADER, printRows, readRows } from './csv.js';
import { lock } from './lock.js';
import { type Metadata, readMetadataFile, writeMetadata } from './metadata.js';
import type { Row } from './row.js';

/** Where the rows of a study go. */
export interface Results {
  /** The finished cells, by their keys. */
  readonly cells: ReadonlyMap<string, readonly Row[]>;
  add(key: string, rows: readonly Row[]): void;
  /** Says that no cell is missing. `keys` has them all, in their final order. */
  finish(keys: readonly string[]): void;
  close(): void;
}

export interface Opening {
  /** Starts again, even if the file is of this study. */
  readonly fresh?: boolean;
  /** Whether a finished cell of an earlier run stands. `earlier` is that run's metadata. */
  keeps(rows: readonly Row[], earlier: Metadata): boolean;
  note(message: string): void;
}

/** With the path `-` the rows go to standard output, and with none they are only remembered. */
export async function openResults(
  path: string | undefined,
  metadata: Metadata,
  opening: Opening,
): Promise<Results> {
  if (path === undefined || path === '-') return withoutFile(path === '-');
  expectRegularFiles(path);
  const unlock = lock(path);
  try {
    const earlier = await makeWay(path, metadata, opening);
    const file = new ResultFile(path, metadata, unlock);
    if (earlier) await file.resume(earlier, opening);
    else file.begin();
    return file;
  } catch (error) {
    unlock();
    throw error;
  }
}

function withoutFile(isPrinted: boolean): Results {
  const cells = new Map<string, readonly Row[]>();
  if (isPrinted) process.stdout.write(CSV_HEADER);
  const add = (key: string, rows: readonly Row[]): void => {
    cells.set(key, rows);
    if (isPrinted) process.stdout.write(printRows(rows));
  };
  return { cells, add, finish: () => {}, close: () => {} };
}

/** Leaves at `path` either nothing, or the earlier files of this study, whose metadata it gives. */
async function makeWay(
  path: string,
  { study }: Metadata,
  { fresh, note }: Opening,
): Promise<Metadata | undefined> {
  const ofThisStudy = async (backup?: number): Promise<Metadata | undefined> => {
    const [csv, beside] = pairOf(path, backup);
    if (fresh || !existsSync(csv)) return undefined;
    const found = await readMetadataFile(beside).catch(() => undefined);
    const isSame =
      found?.study?.id === study?.id && isDeepStrictEqual(found?.study?.shard, study?.shard);
    return isSame ? found : undefined;
  };
  const present = await ofThisStudy();
  if (present) return present;
  const backups = nextBackup(path);
  const kept = setAside(path);
  const why = fresh ? '' : ' is of another study, or of other code, and';
  if (kept) note(`the earlier ${path}${why} is kept as ${kept}`);
  // A mistyped command must not cost a night's work.
  for (let backup = backups - 1; backup >= 1; backup--) {
    const found = await ofThisStudy(backup);
    if (found?.finished !== null) continue;
    bringBack(path, backup);
    note(`${pairOf(path, backup)[0]} is this study, unfinished, and is ${path} again`);
    return found;
  }
  return undefined;
}

class ResultFile implements Results {
  cells: Map<string, readonly Row[]> = new Map();
  /** Whether the files were found finished, and have not been touched. */
  private isUntouched: boolean = false;

  constructor(
    private readonly path: string,
    private metadata: Metadata,
    readonly close: () => void,
  ) {}

  begin(): void {
    writeMetadata(this.path, this.metadata);
    writeText(this.path, CSV_HEADER);
  }

  async resume(earlier: Metadata, { keeps, note }: Opening): Promise<void> {
    const { path } = this;
    const rows = await readUntorn(path);
    const whole = [...byCell(rows)].filter(([, cell]) => isWhole(cell));
    this.cells = new Map(
      whole
        .filter(([, cell]) => keeps(cell, earlier))
        .map(([key, cell]) => [key, withoutRepeats(cell)]),
    );
    const { started, machines } = earlier;
    this.metadata = {
      ...this.metadata,
      started,
      machines: { ...machines, ...this.metadata.machines },
    };
    this.isUntouched = earlier.finished !== null && this.cells.size === earlier.study?.cells;
    if (this.isUntouched) return note(`${path} has this study already; --fresh measures it again`);

    // Whatever is not as it was written is the user's own work.
    if (
      !onFile('read', path, () => readFileSync(path, 'utf8')).startsWith(
        CSV_HEADER + printRows(rows),
      )
    ) {
      const [backup] = pairOf(path, nextBackup(path));
      onFile('write', backup, () => copyFileSync(path, backup));
      note(`${path} has been edited, and is kept in that form as ${backup}`);
    }
    // The rows come first: under the new limits, an old time-out would not be tried again.
    this.rewrite([...this.cells.keys()]);
    writeMetadata(path, this.metadata);
    if (this.cells.size > 0)
      note(`resuming ${path}, which has ${counted(this.cells.size, 'cell')}`);
  }

  /** The rows of a cell reach the disk together, or not at all. */
  add(key: string, rows: readonly Row[]): void {
    const { path } = this;
    this.isUntouched = false;
    this.keepingRows(() =>
      onFile('write', path, () => {
        const file = openSync(path, 'a');
        const { size } = fstatSync(file);
        try {
          writeFileSync(file, printRows(rows));
          fdatasyncSync(file);
        } catch (error) {
          ftruncateSync(file, size);
          throw error;
        } finally {
          closeSync(file);
        }
      }),
    );
    this.cells.set(key, rows);
  }

  finish(keys: readonly string[]): void {
    if (this.isUntouched) return;
    const { path, metadata } = this;
    const study = metadata.study && { ...metadata.study, cells: keys.length };
    this.keepingRows(() => {
      if (!isDeepStrictEqual(keys, [...this.cells.keys()])) this.rewrite(keys);
      writeMetadata(path, { ...metadata, study, finished: new Date().toISOString() });
    });
  }

  private rewrite(keys: readonly string[]): void {
    const text = CSV_HEADER + printRows(keys.flatMap((key) => this.cells.get(key) ?? []));
    const { path } = this;
    if (text !== onFile('read', path, () => readFileSync(path, 'utf8'))) writeText(path, text);
  }

  /** A full disk is a run that failed, and no bad input. */
  private keepingRows(write: () => void): void {
    try {
      write();
    } catch (error) {
      const kept = `it keeps ${counted(this.cells.size, 'cell')}, and the same command goes on from there`;
      throw new Error(`${(error as Error).message}; ${kept}`, { cause: error });
    }
  }
}

function withoutRepeats(rows: readonly Row[]): Row[] {
  return rows.filter((row, at) => rows.findIndex(({ phase }) => phase === row.phase) === at);
}

/** A power cut may leave part of a line, or a run of zero bytes, at the end. */
async function readUntorn(path: string): Promise<Row[]> {
  const text = onFile('read', path, () => readFileSync(path, 'utf8'));
  const isOurs = text.startsWith(CSV_HEADER);
  try {
    return readRows(
      isOurs ? new Source(path, text.slice(0, text.lastIndexOf('\n') + 1)) : await readSource(path),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message}; mend the file to resume, or start again with --fresh`);
  }
}
