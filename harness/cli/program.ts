// The command line. Each command loads its own code, so that none pays for the others.
import { Command } from 'commander';
import { packageVersion } from '../package.js';
import { addComputingCommands } from './computing-commands.js';
import { addFuzzCommand } from './fuzz-command.js';
import { addStudyCommands } from './study-commands.js';

export function program(): Command {
  const root = new Command('multipoint')
    .description('A laboratory for multi-point evaluation of multivariate polynomials.')
    .version(packageVersion())
    .addHelpText(
      'after',
      '\nExample:\n  multipoint sweep -a naive,nz-probabilistic --out sweep.csv',
    )
    .exitOverride();
  const command = (name: string, description: string, example: string): Command =>
    root
      .command(name)
      .description(description)
      .addHelpText('after', `\nExample:\n  multipoint ${name} ${example}`);

  addComputingCommands(command);
  addStudyCommands(command);
  addFuzzCommand(command);
  return root;
}
