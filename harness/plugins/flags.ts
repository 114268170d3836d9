import type { Command } from 'commander';
import { repeated } from '../cli/values.js';
import type { UserFlags } from './load.js';

/** Gives a command `--plugin` and `--external`, and loads what they name before its action runs. */
export function withUserAlgorithms(command: Command): Command {
  return command
    .option('--plugin <FILE>', 'add your own algorithm, from a .ts or .js file', repeated)
    .option('--external <NAME=PROGRAM>', 'add an evaluation program in any language', repeated)
    .hook('preAction', async () =>
      (await import('./load.js')).loadUserAlgorithms(command.opts<UserFlags>()),
    );
}
