// FILE.meta.json: where and how the rows of FILE.csv were measured.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { z } from 'zod';
import { InputError, quote } from '../errors.js';
import { readSource, writeText } from '../files.js';
import { MEASURES } from '../measure/cell.js';
import { PACKAGE_ROOT, packageVersion } from '../package.js';
import type { Grid, Shard } from '../sweep/study.js';
import { parseJson } from '../text/json.js';
import { type Machine, currentMachine, currentMachineName } from './machine.js';

/** Format 1 lacks `study` and `machines`, and is otherwise the same. */
export const METADATA_FORMAT: number = 2;

export interface StudyRecord {
  /** Equal for the same cells and measures, by the same code. The shards of a study share it. */
  readonly id: string;
  /** A hash of the algorithms that ran. */
  readonly code: string;
  readonly title?: string;
  /** Of the whole study. A search for a crossover has none. */
  readonly grids?: readonly Grid[];
  readonly shard?: Shard;
  /** The number that this file has when it is finished. */
  readonly cells?: number;
}

export interface Metadata {
  readonly format_version: number;
  /** The words of the command. */
  readonly command: readonly string[];
  /** Null outside a clone. */
  readonly commit: string | null;
  readonly uncommitted_changes: boolean;
  readonly machine: Machine;
  readonly versions: Readonly<Record<string, string>>;
  readonly started: string;
  /** Null while the sweep runs, and if it was interrupted. */
  readonly finished: string | null;
  readonly limits?: { readonly timeout_s: number; readonly memory_mb: number };
  /** Every machine that has written rows, by its name in the CSV. */
  readonly machines?: Readonly<Record<string, Machine>>;
  readonly study?: StudyRecord;
}

const MACHINE: z.ZodType<Machine> = z.object({
  cpu: z.string(),
  cores: z.number(),
  memory_mb: z.number(),
  system: z.string(),
});

const GRID: z.ZodType<Grid> = z.object({
  problem: z.string(),
  variants: z.array(z.object({ algorithm: z.string(), parameters: z.string() })),
  rings: z.array(z.string()),
  families: z.array(z.string()),
  shapes: z.array(z.object({ support: z.string(), n: z.int().min(1) })),
  d: z.array(z.int().min(1)),
  theta: z.array(z.number().min(0)).optional(),
  points: z.array(z.number().min(0)).optional(),
  seeds: z.array(z.int()),
  measure: z.array(z.enum(MEASURES)),
});

const SCHEMA: z.ZodType<Metadata> = z.object({
  format_version: z
    .number()
    .max(METADATA_FORMAT, 'it is newer than this program; update multipoint-lab'),
  command: z.array(z.string()),
  commit: z.string().nullable(),
  uncommitted_changes: z.boolean(),
  machine: MACHINE,
  versions: z.record(z.string(), z.string()),
  started: z.string(),
  finished: z.string().nullable(),
  limits: z.object({ timeout_s: z.number(), memory_mb: z.number() }).optional(),
  machines: z.record(z.string(), MACHINE).optional(),
  study: z
    .object({
      id: z.string(),
      code: z.string(),
      title: z.string().optional(),
      grids: z.array(GRID).optional(),
      shard: z.object({ index: z.int().min(1), count: z.int().min(1).max(1e6) }).optional(),
      cells: z.int().optional(),
    })
    .optional(),
});

export function metadataPath(csvPath: string): string {
  return `${csvPath.replace(/\.csv$/i, '')}.meta.json`;
}

function git(...words: string[]): string | null {
  // An installed package may lie inside the clone of some other project.
  if (!existsSync(`${PACKAGE_ROOT}/.git`)) return null;
  try {
    // A sweep that is killed must leave no lock in the clone.
    const all = ['--no-optional-locks', ...words];
    return execFileSync('git', all, { cwd: PACKAGE_ROOT, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return null;
  }
}

/** The metadata of a run that starts now. */
export function currentMetadata(command: readonly string[]): Metadata {
  const machine = currentMachine();
  return {
    format_version: METADATA_FORMAT,
    command,
    commit: git('rev-parse', 'HEAD'),
    uncommitted_changes: Boolean(git('status', '--porcelain', '--untracked-files=no')),
    machine,
    versions: {
      'multipoint-lab': packageVersion(),
      node: process.versions.node,
      v8: process.versions.v8,
    },
    started: new Date().toISOString(),
    finished: null,
    machines: { [currentMachineName()]: machine },
  };
}

export function writeMetadata(csvPath: string, metadata: Metadata): void {
  // A list of numbers stays on one line.
  const text = JSON.stringify(metadata, null, 2).replace(/\[\n[\s\d.,e+-]+\]/g, (list) =>
    list.replace(/\s+/g, '').replaceAll(',', ', '),
  );
  writeText(metadataPath(csvPath), `${text}\n`);
}

/** The metadata beside a CSV, if there is any. */
export async function readMetadata(csvPath: string): Promise<Metadata | undefined> {
  const path = metadataPath(csvPath);
  return csvPath === '-' || !existsSync(path) ? undefined : readMetadataFile(path);
}

export async function readMetadataFile(path: string): Promise<Metadata> {
  const json = parseJson(await readSource(path), 'mend the file, or move it away');
  const { data, error } = SCHEMA.safeParse(json);
  if (error)
    throw new InputError(
      `${path}, at ${quote(error.issues[0].path.join('.'))}: ${error.issues[0].message}`,
    );
  return data;
}
