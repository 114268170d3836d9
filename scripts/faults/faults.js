// The planted faults, numbered, and how one is put into its file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALGORITHM_FAULTS } from './algorithms.js';
import { ARITHMETIC_FAULTS } from './arithmetic.js';

const under = (folder, faults) =>
  faults.map(([file, what, before, after]) => ({ file: `${folder}/${file}`, what, before, after }));

export const FAULTS = [
  ...under('algorithms', ALGORITHM_FAULTS),
  ...under('algorithms/arithmetic', ARITHMETIC_FAULTS),
].map((fault, index) => ({ ...fault, number: String(index + 1) }));

/** The source with the fault in it. White space does not matter, and the text must occur once. */
export function withFault({ file, before, after }, folder = '.') {
  const source = readFileSync(join(folder, file), 'utf8');
  const escaped = [...before.replace(/\s/g, '')].map((c) => c.replace(/[^\w]/, '\\$&'));
  const pattern = new RegExp(escaped.join('\\s*'), 'g');
  const count = source.match(pattern)?.length ?? 0;
  if (count !== 1) throw new Error(`${file} has this text ${count} times, not once: ${before}`);
  return source.replace(pattern, () => after);
}
