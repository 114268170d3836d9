import { addAlgorithm } from './catalogue.js';

/** The values of `--plugin` and `--external`. They are plain text, and can be sent to another process. */
export interface UserFlags {
  readonly plugin?: readonly string[];
  readonly external?: readonly string[];
}

const loaded: Set<string> = new Set();

/** Adds the user's algorithms to the catalogue. A value that was loaded before is passed over. */
export async function loadUserAlgorithms({ plugin = [], external = [] }: UserFlags): Promise<void> {
  const isNew = (place: string): boolean => !loaded.has(place) && Boolean(loaded.add(place));
  for (const path of plugin) {
    if (!isNew(`--plugin ${path}`)) continue;
    const { readPlugins } = await import('./plugin-file.js');
    for (const algorithm of await readPlugins(path)) addAlgorithm(algorithm, path);
  }
  for (const text of external) {
    if (!isNew(`--external ${text}`)) continue;
    addAlgorithm((await import('./external.js')).externalAlgorithm(text), '--external');
  }
}
