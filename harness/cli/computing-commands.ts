// The commands that compute on the user's own input, and their flags.
import { type Command, Option } from 'commander';
import { PROGRAMS } from '../panoramic/programs.js';
import { withUserAlgorithms } from '../plugins/flags.js';
import { MOST_THREADS } from '../text/limits.js';
import type { EvalOptions } from './eval.js';
import { type AddCommand, RING_HELP, withSettings } from './flags.js';
import type { PanoramicOptions } from './panoramic.js';
import type { RunFlags } from './run-named.js';
import type { TuneOptions } from './tune.js';
import { integer, repeated, variableNames } from './values.js';

const UNTUNED_HELP: string = 'take the default thresholds, and not those of multipoint tune';

function withRunFlags(command: Command): Command {
  return withUserAlgorithms(
    withSettings(command).option(
      '--expand <N>',
      'multiply out up to N times as much as by default',
      integer(1, 2 ** 30),
    ),
  );
}

export function addComputingCommands(command: AddCommand): void {
  withUserAlgorithms(command('list', 'list the algorithms and their parameters', '--json'))
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./list.js')).list(options));

  withRunFlags(
    command(
      'eval',
      'evaluate polynomials at points',
      "--ring 'GF(17)' --poly f.txt --points points.csv -a brent-kung",
    )
      .requiredOption('--ring <R>', RING_HELP)
      .requiredOption('--poly <FILE>', 'a polynomial; repeat it for more columns', repeated)
      .requiredOption('--points <FILE>', 'a table or a list of points; - is standard input')
      .option('--vars <x,y>', 'the variable of each column, if there is no header', variableNames)
      .option('-a, --algorithm <NAME>', 'NAME or NAME:key=value', 'auto')
      .option(
        '--threads <T>',
        'the most threads (default: one a core, for a large job)',
        integer(1, MOST_THREADS),
      )
      .option('--untuned', UNTUNED_HELP),
  ).action(async (options: EvalOptions) => (await import('./eval.js')).evaluateFiles(options));

  withRunFlags(
    command('compose', 'print f(g) rem h', "--ring 'GF(11)' f.txt g.txt h.txt -a brent-kung")
      .argument('<F_FILE>', 'the outer polynomial; - is standard input')
      .argument('<G_FILE>', 'the inner polynomial')
      .argument('<H_FILE>', 'the modulus, with an invertible leading coefficient')
      .requiredOption('--ring <R>', RING_HELP)
      .option('-a, --algorithm <NAME>', 'NAME or NAME:key=value', 'auto')
      .option('--untuned', UNTUNED_HELP),
  ).action(async (f: string, g: string, h: string, options: RunFlags) =>
    (await import('./compose.js')).composeFiles([f, g, h], options),
  );

  withRunFlags(
    command(
      'panoramic',
      'run a program for a field over a tower that is none',
      '--ring 101 --tower tower.txt --program quasi-inverse --input a.txt --tree',
    )
      .requiredOption('--ring <R>', 'the field below the tower; or Z/r, with an empty tower')
      .requiredOption('--tower <FILE>', 'one monic polynomial a line, each with one new variable')
      .requiredOption(
        '--program <NAME|FILE>',
        `your .ts or .js file, or one of ${[...PROGRAMS.keys()].join(', ')}`,
      )
      .requiredOption(
        '--input <FILE>',
        'comma-separated rows of elements, or one polynomial a line',
      )
      .option('-a, --algorithm <NAME>', 'NAME or NAME:key=value', 'directed')
      .option('--json', 'print JSON')
      .addOption(
        new Option('--tree', 'draw the tree of splits; * marks a principal branch').conflicts([
          'json',
          'recombine',
        ]),
      )
      .option('--recombine', 'join the outputs by Chinese remaindering')
      .option('--radical', 'take a level that is not separable, with each of its zeros once'),
  ).action(async (options: PanoramicOptions) =>
    (await import('./panoramic.js')).runPanoramic(options),
  );

  command(
    'tune',
    "measure this machine's thresholds, and store them for eval and compose",
    '--show',
  )
    .option('--show', 'print the thresholds in use, and measure nothing')
    .addOption(new Option('--reset', 'go back to the defaults').conflicts('show'))
    .action(async (options: TuneOptions) => (await import('./tune.js')).tune(options));
}
