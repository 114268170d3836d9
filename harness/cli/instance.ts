import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Run } from '../../algorithms/run.js';
import { InputError, counted, quote } from '../errors.js';
import { onFile, readSource, writeText } from '../files.js';
import { MOST_VARIABLES, variablesOf } from '../instances/instance.js';
import { PROBLEMS } from '../problems/problems.js';
import { readRows } from '../results/csv.js';
import { readRing } from '../text/ring.js';
import { shellCommand } from '../text/shell.js';
import { variantLabel } from '../text/variants.js';

/** Writes the files of a row's instance, and prints the command that runs it. */
export async function writeInstance(csv: string, number: number, folder: string): Promise<void> {
  const rows = readRows(await readSource(csv));
  const row = rows.at(number - 1);
  if (row === undefined)
    throw new InputError(`${csv} has ${counted(rows.length, 'row')}, so no row ${number}`);
  const place = `${csv}, row ${number}`;
  const expectOneOf = (column: 'problem' | 'family', known: readonly string[]): void => {
    if (known.includes(row[column])) return;
    throw new InputError(
      `${place}: the ${column} ${quote(row[column])} is not one of ${known.join(', ')}`,
    );
  };
  expectOneOf('problem', Object.keys(PROBLEMS));
  const problem = PROBLEMS[row.problem];
  expectOneOf('family', problem.families);
  if (row.n > MOST_VARIABLES || (variablesOf(row.support) ?? row.n) !== row.n)
    throw new InputError(
      `${place}: the support ${quote(row.support)} cannot have ${row.n} variables`,
    );
  const ring = readRing(row.ring, { place: `${place}: the ring` });
  // As text, an element takes about ten times its packed size.
  new Run().reserve(10 * problem.bytes(ring, row), `${place}: the files`);

  const workload = problem.generate(ring, row);
  // A path that began with a dash would be read as a flag.
  const path = (name: string): string => join(folder, name).replace(/^-/, './-');
  const files = Object.entries({ ...workload.files(), 'ring.txt': `${ring.name}\n` });
  for (const [name, text] of files) {
    const file = path(name);
    if (existsSync(file) && onFile('read', file, () => readFileSync(file, 'utf8')) !== text) {
      throw new InputError(
        `${file} already holds something else; remove it, or choose another --out`,
      );
    }
  }
  for (const [name, text] of files) writeText(path(name), text);
  const flags = ['--ring', ring.name, '--seed', String(row.seed), '-a', variantLabel(row)];
  console.log(shellCommand(['multipoint', ...workload.command(path), ...flags]));
}
