// The entry of the process that runs the code under test. Its argument holds the user's flags, as JSON.

import { loadUserAlgorithms } from '../plugins/load.js';
import { execute } from './execute.js';
import type { Case } from './problem.js';
import type { Trial } from './trial.js';

/** A trial on the same case as the one before it comes without the case. */
export type Request = Omit<Trial, 'input'> & { readonly input?: Case };

await loadUserAlgorithms(JSON.parse(process.argv[2]));
let input: Case;
process.on('message', (request: Request) => {
  input = request.input ?? input;
  process.send?.(execute({ ...request, input }));
});
process.send?.('ready');
