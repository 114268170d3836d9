// FILE.meta.json: where and how the rows of FILE.csv were measured.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { arch, cpus, totalmem, type } from 'node:os';
import { z } from 'zod';
import { InputError } from '../errors.js';
import { readSource, writeText } from '../files.js';
import { PACKAGE_ROOT, packageVersion } from '../package.js';

export const METADATA_FORMAT: number = 1;

export interface Metadata {
  readonly format_version: number;
  /** The words of the command. */
  readonly command: readonly string[];
  /** Null outside a clone. */
  readonly commit: string | null;
  readonly uncommitted_changes: boolean;
  readonly machine: { readonly cpu: string; readonly cores: number; readonly memory_mb: number; readonly system: string };
  readonly versions: Readonly<Record<string, string>>;
  readonly started: string;
  /** Null while the sweep runs, and if it was interrupted. */
  readonly finished: string | null;
  readonly limits?: { readonly timeout_s: number; readonly memory_mb: number };
}

const SCHEMA: z.ZodType<Metadata> = z.object({
  format_version: z.number().max(METADATA_FORMAT, 'it is newer than this program; update multipoint-lab'),
  command: z.array(z.string()),
  commit: z.string().nullable(),
  uncommitted_changes: z.boolean(),
  machine: z.object({ cpu: z.string(), cores: z.number(), memory_mb: z.number(), system: z.string() }),
  versions: z.record(z.string(), z.string()),
  started: z.string(),
  finished: z.string().nullable(),
  limits: z.object({ timeout_s: z.number(), memory_mb: z.number() }).optional(),
});

export function metadataPath(csvPath: string): string {
  return `${csvPath.replace(/\.csv$/i, '')}.meta.json`;
}

function git(...words: string[]): string | null {
  // An installed package may lie inside the clone of some other project.
  if (!existsSync(`${PACKAGE_ROOT}/.git`)) return null;
  try {
    return execFileSync('git', words, { cwd: PACKAGE_ROOT, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return null;
  }
}

/** The metadata of a run that starts now. */
export function currentMetadata(command: readonly string[]): Metadata {
  return {
    format_version: METADATA_FORMAT,
    command,
    commit: git('rev-parse', 'HEAD'),
    uncommitted_changes: Boolean(git('status', '--porcelain', '--untracked-files=no')),
    machine: {
      cpu: cpus()[0]?.model.trim() ?? 'unknown',
      cores: cpus().length,
      memory_mb: Math.round(totalmem() / 2 ** 20),
      system: `${type()} ${arch()}`,
    },
    versions: { 'multipoint-lab': packageVersion(), node: process.versions.node, v8: process.versions.v8 },
    started: new Date().toISOString(),
    finished: null,
  };
}

export function writeMetadata(csvPath: string, metadata: Metadata): void {
  writeText(metadataPath(csvPath), `${JSON.stringify(metadata, null, 2)}\n`);
}

/** The metadata beside a CSV, if there is any. */
export async function readMetadata(csvPath: string): Promise<Metadata | undefined> {
  const path = metadataPath(csvPath);
  if (csvPath === '-' || !existsSync(path)) return undefined;
  const source = await readSource(path);
  let json: unknown;
  try {
    json = JSON.parse(source.text);
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    const cause = 'this is not JSON; mend the file, or move it away';
    throw position ? source.errorAt(Number(position), cause) : new InputError(`${path}: ${cause}`);
  }
  const { data, error } = SCHEMA.safeParse(json);
  if (error) throw new InputError(`${path}, at "${error.issues[0].path.join('.')}": ${error.issues[0].message}`);
  return data;
}
