// Runs the built command in a folder of its own. `npm test` builds first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { onTestFinished } from 'vitest';

export const DIST = new URL('../../dist/', import.meta.url);
export const MAIN = fileURLToPath(new URL('harness/cli/main.js', DIST));

export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'multipoint-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  const write = (name, text) => writeFileSync(path(name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);
  const runWords = (words, options = {}) =>
    spawnSync(process.execPath, [MAIN, ...words], { cwd: folder, encoding: 'utf8', ...options });
  return {
    folder,
    path,
    read,
    write,
    rows: (name) => parse(read(name), { columns: true }),
    runWords,
    /** The words of `line` hold no spaces. */
    run: (line, options = {}) => runWords(line.split(' '), options),
  };
}
