// The entry of the process that runs the code under test. Its argument holds the user's flags, as JSON.

import { loadUserAlgorithms } from '../plugins/load.js';
import { execute } from './execute.js';
import type { Case } from './problem.js';
import type { Trial } from './trial.js';

/** The process holds two cases, since a large one takes turns with its twin. One that it holds is not sent again. */
export type Request = Omit<Trial, 'input'> & { readonly slot: number; readonly input?: Case };

await loadUserAlgorithms(JSON.parse(process.argv[2]));
const held: Case[] = [];
process.on('message', (request: Request) => {
  const input = (held[request.slot] = request.input ?? held[request.slot]);
  process.send?.(execute({ ...request, input }));
});
process.send?.('ready');
