import { existsSync } from 'node:fs';
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { Program } from '../../algorithms/panoramic/program.js';
import { InputError, quote } from '../errors.js';
import { PROGRAMS, type ProgramEntry } from './programs.js';

/** A built-in program, or the default export of the user's .ts or .js file. */
export async function findProgram(name: string): Promise<ProgramEntry> {
  const builtIn = PROGRAMS.get(name);
  if (builtIn) return builtIn;
  if (!existsSync(name)) {
    throw new InputError(
      `--program ${quote(name)} is no file, and none of ${[...PROGRAMS.keys()].join(', ')}`,
    );
  }
  if (/\.m?ts$/.test(name)) register('./typescript-hooks.js', import.meta.url);
  let exported: unknown;
  try {
    ({ default: exported } = await import(pathToFileURL(name).href));
  } catch (error) {
    const [cause] = stripVTControlCharacters(
      error instanceof Error ? error.message : String(error),
    ).split('\n');
    throw new InputError(`cannot load ${name}: ${cause}`);
  }
  if (typeof exported !== 'function') {
    throw new InputError(`${name} must export a function (field, input) as its default`);
  }
  return { program: () => exported as Program, takes: 'comma-separated rows', fits: () => true };
}
