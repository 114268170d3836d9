import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Run } from '../../algorithms/run.js';
import { InputError, counted, quote } from '../errors.js';
import { onFile, readSource, writeText } from '../files.js';
import { FAMILIES } from '../instances/families.js';
import { SUPPORTS, generateInstance, instanceBytes } from '../instances/instance.js';
import { readRows } from '../results/csv.js';
import { printColumns, printPolynomial } from '../text/print.js';
import { readRing } from '../text/ring.js';
import { shellCommand } from '../text/shell.js';
import { variantLabel } from '../text/variants.js';

/** Writes the files of a row's instance, and prints the command that evaluates them. */
export async function writeInstance(path: string, number: number, folder: string): Promise<void> {
  const rows = readRows(await readSource(path));
  const row = rows.at(number - 1);
  if (row === undefined)
    throw new InputError(`${path} has ${counted(rows.length, 'row')}, so no row ${number}`);
  const place = `${path}, row ${number}`;
  const known = { problem: ['evaluation'], family: Object.keys(FAMILIES), support: SUPPORTS };
  for (const column of ['problem', 'family', 'support'] as const) {
    if (known[column].includes(row[column])) continue;
    throw new InputError(
      `${place}: the ${column} ${quote(row[column])} is not one of ${known[column].join(', ')}`,
    );
  }
  if (row.n < 1) throw new InputError(`${place}: n must be at least 1`);
  const ring = readRing(row.ring, `${place}: the ring`);
  // As text, an element takes about ten times its packed size.
  new Run().reserve(10 * instanceBytes(ring, row), `${place}: the files`);

  const { polynomial, points } = generateInstance(ring, row);
  const names = Array.from({ length: row.n }, (_, i) => `x${i + 1}`);
  const files = [
    [join(folder, 'polynomial.txt'), printPolynomial(ring, polynomial, names)],
    [join(folder, 'points.csv'), `${names.join(',')}\n${printColumns(ring, points)}`],
    [join(folder, 'ring.txt'), `${ring.name}\n`],
  ];
  for (const [file, text] of files) {
    if (existsSync(file) && onFile('read', file, () => readFileSync(file, 'utf8')) !== text) {
      throw new InputError(
        `${file} already holds something else; remove it, or choose another --out`,
      );
    }
  }
  for (const [file, text] of files) writeText(file, text);
  const flags = {
    '--ring': ring.name,
    '--poly': files[0][0],
    '--points': files[1][0],
    '--seed': String(row.seed),
  };
  const variant = variantLabel(row.algorithm, row.parameters);
  console.log(shellCommand(['multipoint', 'eval', ...Object.entries(flags).flat(), '-a', variant]));
}
