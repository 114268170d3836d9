import { CommanderError } from 'commander';
import { NotApplicableError } from '../../algorithms/errors.js';
import { InputError } from '../errors.js';

/** Runs a program. A refusal ends it with status 2 and a failure with 1, each with one line. */
export async function runProgram(name: string, main: () => Promise<unknown>): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') console.error(`${name}: cannot write the output: ${error.message}`);
    process.exit(error.code === 'EPIPE' ? 0 : 1);
  });
  try {
    await main();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const isRefusal = error instanceof InputError || error instanceof NotApplicableError;
    console.error(
      `${name}: ${isRefusal ? '' : 'failed: '}${error instanceof Error ? error.message : String(error)}`,
    );
    process.exitCode = isRefusal ? 2 : 1;
  }
}
