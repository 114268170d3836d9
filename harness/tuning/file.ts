// The file of `multipoint tune`. It has an entry for each processor, since the machines of a cluster
// share a home folder. Every `eval` reads it, so it is checked by hand: a validator takes too long to load.
import { existsSync } from 'node:fs';
import { cpus, homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { type Settings, acceptedValues, accepts } from '../../algorithms/parameters.js';
import { InputError, quote, suggestion } from '../errors.js';
import { readSource, writeText } from '../files.js';
import { parseJson } from '../text/json.js';
import type { Source } from '../text/source.js';
import { THRESHOLDS } from './thresholds.js';

export const TUNING_FORMAT: number = 1;

export interface TuningEntry {
  /** When, and by which versions. They are for the reader. */
  readonly measured?: string;
  readonly versions?: Readonly<Record<string, string>>;
  readonly thresholds: Readonly<Record<string, number>>;
}

/** By the name of the processor. */
export type Tunings = Readonly<Record<string, TuningEntry>>;

export function tuningPath(): string {
  const { MULTIPOINT_TUNING: own, XDG_CONFIG_HOME: chosen, APPDATA: roaming } = process.env;
  return own || join(configurationFolder(chosen, roaming), 'multipoint-lab', 'tuning.json');
}

function configurationFolder(chosen?: string, roaming?: string): string {
  if (chosen && isAbsolute(chosen)) return chosen;
  if (process.platform === 'win32' && roaming) return roaming;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Application Support' : '.config');
}

export function processorName(): string {
  return cpus()[0]?.model.trim() ?? 'unknown';
}

/** None if there is no file. */
export async function readTunings(path: string): Promise<Tunings> {
  return existsSync(path) ? parseTunings(await readSource(path)) : {};
}

/** Those of this machine, if it has been tuned. */
export async function readThresholds(path: string): Promise<Settings | undefined> {
  const tunings = Object.entries(await readTunings(path));
  const entry = tunings.find(([name]) => name === processorName())?.[1];
  return entry && asSettings(entry.thresholds);
}

export function writeTunings(path: string, processors: Tunings): void {
  writeText(path, `${JSON.stringify({ format_version: TUNING_FORMAT, processors }, null, 2)}\n`);
}

function asSettings(thresholds: TuningEntry['thresholds']): Settings {
  return Object.fromEntries(Object.entries(thresholds).map(([key, value]) => [key, String(value)]));
}

const WAY_OUT: string = 'mend the file, or remove it and run multipoint tune';

function parseTunings(source: Source): Tunings {
  const refusal = (path: readonly string[], cause: string): InputError =>
    new InputError(`${source.name}${path.length > 0 ? `, at ${path.join('.')}` : ''}: ${cause}`);
  const objectAt = (path: readonly string[], value: unknown): Record<string, unknown> => {
    if (typeof value === 'object' && value !== null && !Array.isArray(value))
      return value as Record<string, unknown>;
    throw refusal(path, `expected an object in braces; ${WAY_OUT}`);
  };

  const { format_version: version, processors } = objectAt([], parseJson(source, WAY_OUT));
  if (typeof version === 'number' && version > TUNING_FORMAT)
    throw refusal([], `its format, ${version}, is newer than this program; update multipoint-lab`);
  if (version !== TUNING_FORMAT)
    throw refusal(['format_version'], `expected the number ${TUNING_FORMAT}; ${WAY_OUT}`);

  for (const [name, entry] of Object.entries(objectAt(['processors'], processors))) {
    const path = ['processors', quote(name), 'thresholds'];
    const thresholds = objectAt(path, objectAt(path.slice(0, 2), entry).thresholds);
    for (const [key, value] of Object.entries(thresholds)) {
      const threshold = THRESHOLDS.find((known) => known.key === key);
      if (threshold === undefined) {
        const keys = THRESHOLDS.map((known) => known.key);
        throw refusal(path, `there is no threshold ${quote(key)}; ${suggestion(key, keys)}`);
      }
      if (typeof value !== 'number' || !accepts(threshold, String(value))) {
        const found = typeof value === 'string' ? 'text in quotes' : quote(JSON.stringify(value));
        throw refusal([...path, key], `expected ${acceptedValues(threshold)}, but found ${found}`);
      }
    }
  }
  return processors as Tunings;
}
