import { existsSync } from 'node:fs';
import type { Program } from '../../algorithms/panoramic/program.js';
import { InputError, quote } from '../errors.js';
import { importDefault } from '../plugins/user-module.js';
import { PROGRAMS, type ProgramEntry, usersProgram } from './programs.js';

/** A built-in program, or the default export of the user's .ts or .js file. */
export async function findProgram(name: string): Promise<ProgramEntry> {
  const builtIn = PROGRAMS.get(name);
  if (builtIn) return builtIn;
  if (!existsSync(name)) {
    throw new InputError(
      `--program ${quote(name)} is no file, and none of ${[...PROGRAMS.keys()].join(', ')}`,
    );
  }
  const exported = await importDefault(name);
  if (typeof exported !== 'function') {
    throw new InputError(`${name} must export a function (field, input) as its default`);
  }
  return usersProgram(exported as Program);
}
