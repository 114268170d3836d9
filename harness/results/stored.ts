import { readSources } from '../files.js';
import { readRows } from './csv.js';
import { machineName } from './machine.js';
import { type Metadata, readMetadata } from './metadata.js';
import type { Row } from './row.js';

/** A CSV with its metadata. */
export interface Stored {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly metadata?: Metadata;
}

/** Every time gets the name of its machine, which format 1 has in the metadata alone. */
export async function readStored(paths: readonly string[]): Promise<Stored[]> {
  const stored: Stored[] = [];
  for (const [index, source] of (await readSources(paths)).entries()) {
    const [rows, metadata] = [readRows(source), await readMetadata(paths[index])];
    const machine =
      metadata?.format_version === 1
        ? machineName(metadata.machine, metadata.versions.node)
        : undefined;
    stored.push({
      name: source.name,
      rows: rows.map((row) =>
        row.time_ms === undefined || row.machine ? row : { ...row, machine },
      ),
      metadata,
    });
  }
  return stored;
}
