import { existsSync, readFileSync } from 'node:fs';
import { onFile, writeText } from '../files.js';
import { expectRegularFiles, setAside } from '../results/backups.js';
import { CSV_HEADER, printRows } from '../results/csv.js';
import { lock } from '../results/lock.js';
import { merge } from '../results/merge.js';
import { writeMetadata } from '../results/metadata.js';
import { readStored } from '../results/stored.js';
import { commandWords } from './sweep-flags.js';
import { reportTotals } from './sweep.js';

/** What there is is written, also if something is missing. The exit status then says so. */
export async function runMerge(paths: readonly string[], out: string): Promise<void> {
  const { rows, metadata, notes, missing } = merge(await readStored(paths), commandWords());
  const text = CSV_HEADER + printRows(rows);
  if (out === '-') process.stdout.write(text);
  else {
    expectRegularFiles(out);
    const unlock = lock(out);
    try {
      const isSame =
        existsSync(out) && onFile('read', out, () => readFileSync(out, 'utf8')) === text;
      const kept = isSame ? undefined : setAside(out);
      if (kept) console.error(`the earlier ${out} is kept as ${kept}`);
      writeText(out, text);
      writeMetadata(out, metadata);
    } finally {
      unlock();
    }
  }
  for (const line of [...notes, ...missing]) console.error(line);
  process.exitCode = Number(reportTotals(rows, out) || missing.length > 0);
}
