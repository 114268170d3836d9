import { CommanderError } from 'commander';
import { NotApplicableError } from '../../algorithms/errors.js';
import { InputError } from '../errors.js';

/** Runs a program. A refusal ends it with status 2 and a failure with 1, each with one line. */
export async function runProgram(name: string, main: () => Promise<unknown>): Promise<void> {
  // A reader such as `head` may close the pipe early. That is no error, and hides none.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    console.error(`${name}: cannot write the output: ${error.message}`);
    process.exit(1);
  });
  // The work goes on when nobody reads its messages.
  process.stderr.on('error', () => undefined);
  try {
    await main();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const isRefusal = error instanceof InputError || error instanceof NotApplicableError;
    const message = error instanceof Error ? error.message : String(error);
    // The name of a file may hold anything, also what a terminal would obey.
    console.error(
      `${name}: ${isRefusal ? '' : 'failed: '}${message.replace(/(?![\n\t])\p{Cc}/gu, '?')}`,
    );
    process.exitCode = isRefusal ? 2 : 1;
  }
}
