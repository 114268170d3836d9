// The entry of the process that runs the code under test. Its argument holds the user's flags, as JSON.
import { Worker } from 'node:worker_threads';
import { loadUserAlgorithms } from '../plugins/load.js';
import { execute } from './execute.js';
import type { Case } from './problem.js';
import type { Trial } from './trial.js';

/** A trial on the same case as the one before it comes without the case. */
export type Request = Omit<Trial, 'input'> & { readonly input?: Case };

// If the fuzzer is killed while this thread hangs, another one ends the whole group.
const watchdog = `setInterval(() => {
  try { process.kill(${process.ppid}, 0) } catch { process.kill(-process.pid, 'SIGKILL') }
}, 500)`;
new Worker(watchdog, { eval: true }).unref();

await loadUserAlgorithms(JSON.parse(process.argv[2]));
let input: Case;
process.on('message', (request: Request) => {
  input = request.input ?? input;
  process.send?.(execute({ ...request, input }));
});
process.send?.('ready');
