// What makes two runs the same study: their tasks, and the code that gives them their figures.
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { split } from 'shlex';
import { createHash } from 'node:crypto';
import type { Limits } from '../measure/cell.js';
import type { UserFlags } from '../plugins/load.js';
import { digest } from '../results/machine.js';
import { type Metadata, type StudyRecord, currentMetadata } from '../results/metadata.js';

const LENGTH: number = 16;
const LARGEST_HASHED: number = 2 ** 28;

function hashOfFiles(paths: readonly string[]): string {
  const hash = createHash('sha256');
  for (const path of paths) {
    const stats = existsSync(path) ? statSync(path) : undefined;
    if (stats?.isFile())
      hash.update(stats.size > LARGEST_HASHED ? String(stats.size) : readFileSync(path));
  }
  return hash.digest('hex').slice(0, LENGTH);
}

/** It changes with any edit of an algorithm, committed or not. */
function ourCode(): string {
  const folder = fileURLToPath(new URL('../../algorithms/', import.meta.url));
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return hashOfFiles(
    names
      .filter((name) => name.endsWith('.js'))
      .sort()
      .map((name) => join(folder, name)),
  );
}

/** The plug-in files, and every word of an external program that names a file. */
function usersCode({ plugin = [], external = [] }: UserFlags): unknown {
  const words = external.flatMap((text) => split(text.slice(text.indexOf('=') + 1)));
  return [external, hashOfFiles([...plugin, ...words])];
}

/** `work` is whatever fixes the rows, beside the code. */
export function studyMetadata(
  work: unknown,
  { limits, users }: { readonly limits: Limits; readonly users: UserFlags },
  command: readonly string[],
  record: Omit<StudyRecord, 'id' | 'code'> = {},
): Metadata {
  const code = ourCode();
  return {
    ...currentMetadata(command),
    limits: { timeout_s: limits.timeoutSeconds, memory_mb: limits.memoryMb },
    study: { id: digest([work, code, usersCode(users)], LENGTH), code, ...record },
  };
}
