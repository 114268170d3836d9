import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../errors.js';
import { onFile } from '../files.js';

let hasHooks: boolean = false;

/** The default export of a user's .ts or .js file, in any folder. Whatever goes wrong is a refusal. */
export async function importDefault(path: string): Promise<unknown> {
  const text = onFile('read', path, () => readFileSync(path, 'utf8'));
  // Node would take it for a module that exports {}, and that is an experiment.
  if (text.trim() === '') throw new InputError(`${path}: the file is empty`);
  if (!hasHooks) register('./module-hooks.js', import.meta.url);
  hasHooks = true;
  // So that an error names its line of TypeScript.
  if (/\.m?ts$/i.test(path)) process.setSourceMapsEnabled(true);
  try {
    const { default: exported } = await import(pathToFileURL(path).href);
    // A compiler's CommonJS output keeps the default export one level down.
    return exported?.__esModule ? exported.default : exported;
  } catch (error) {
    throw new InputError(`cannot load ${path}: ${firstLine(error)}`);
  }
}

/** The cause of anything thrown, on one line. */
export function firstLine(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return stripVTControlCharacters(text).trim().split('\n')[0];
}
