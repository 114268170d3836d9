import { existsSync, readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, quote } from '../errors.js';
import { firstLine, importDefault } from '../plugins/user-module.js';
import { checkExperiment } from './check-experiment.js';
import type { Experiment } from './experiment.js';

/** Beside the experiments that come with the package lies the program of `npm start`. */
const OURS: URL = new URL('../../experiments/', import.meta.url);
const PROGRAMS: readonly string[] = ['start'];

export function ourExperiments(): string[] {
  return readdirSync(OURS)
    .flatMap((file) => /^([\w-]+)\.js$/.exec(file)?.[1] ?? [])
    .filter((name) => !PROGRAMS.includes(name));
}

/** A .ts or .js file in any folder, or the name of one of ours. */
export async function loadExperiment(name: string): Promise<Experiment> {
  if (!/\.[cm]?js$|\.m?ts$/i.test(name)) {
    const ours = ourExperiments();
    if (ours.includes(name))
      return checkExperiment((await import(new URL(`${name}.js`, OURS).href)).default, name);
    const cause = existsSync(name)
      ? 'an experiment is a .ts or .js file'
      : 'there is no such experiment';
    throw new InputError(`${quote(name)}: ${cause}; ours are ${ours.join(', ')}`);
  }
  const exported = await importDefault(name);
  if (exported === undefined)
    throw new InputError(
      `${name}: it has no default export; write export default { algorithms: […], d: […] }`,
    );
  let experiment: Experiment;
  try {
    experiment = checkExperiment(exported, name);
  } catch (error) {
    // A getter of the user's may throw anything.
    throw error instanceof InputError ? error : new InputError(`${name}: ${firstLine(error)}`);
  }
  return {
    ...experiment,
    plugin: [experiment.plugin ?? []].flat().map((path) => resolve(dirname(name), path)),
  };
}
