// The commands and their flags. Each command loads its own code, so that none pays for the others.
import { Command, Option } from 'commander';
import { REGISTRY } from '../../algorithms/registry.js';
import { FAMILIES } from '../instances/families.js';
import { SUPPORTS } from '../instances/instance.js';
import { DEFAULT_METHOD } from '../measure/cell.js';
import { packageVersion } from '../package.js';
import { PROGRAMS, WORKLOADS } from '../panoramic/programs.js';
import { DEFAULT_RING } from '../text/ring.js';
import type { EvalOptions } from './eval.js';
import type { PanoramicOptions } from './panoramic.js';
import type { RunFlags } from './run-named.js';
import type { SweepOptions } from './sweep.js';
import { decimal, integer, listOf, oneOf, repeated, variableNames } from './values.js';

const RING_HELP: string = 'such as 998244353, GF(2^8), Z/1000, QQ or GF(7)[z]/(z^2+1)';
const MOST_VARIABLES: number = 1000;

function withSettings(command: Command): Command {
  return command
    .option('--set <key=value>', 'a parameter, for every algorithm that has it', listOf(String))
    .option('--seed <S>', 'the seed of everything random', integer(0, 2 ** 32 - 1), 1)
    .option('--memory <MB>', 'the memory budget', integer(1, 2 ** 24), DEFAULT_METHOD.memoryMb);
}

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

  command('list', 'list the algorithms and their parameters', '--json')
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./list.js')).list(options));

  withSettings(
    command(
      'eval',
      'evaluate polynomials at points',
      "--ring 'GF(17)' --poly f.txt --points points.csv -a brent-kung",
    )
      .requiredOption('--ring <R>', RING_HELP)
      .requiredOption('--poly <FILE>', 'a polynomial; repeat it for more columns', repeated)
      .requiredOption('--points <FILE>', 'a table or a list of points; - is standard input')
      .option('--vars <x,y>', 'the variable of each column, if there is no header', variableNames)
      .option('-a, --algorithm <NAME>', 'NAME or NAME:key=value', 'auto'),
  ).action(async (options: EvalOptions) => (await import('./eval.js')).evaluateFiles(options));

  withSettings(
    command('compose', 'print f(g) rem h', "--ring 'GF(11)' f.txt g.txt h.txt -a brent-kung")
      .argument('<F_FILE>', 'the outer polynomial; - is standard input')
      .argument('<G_FILE>', 'the inner polynomial')
      .argument('<H_FILE>', 'the modulus, with an invertible leading coefficient')
      .requiredOption('--ring <R>', RING_HELP)
      .option('-a, --algorithm <NAME>', 'NAME or NAME:key=value', 'auto'),
  ).action(async (f: string, g: string, h: string, options: RunFlags) =>
    (await import('./compose.js')).composeFiles([f, g, h], options),
  );

  withSettings(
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

  withSettings(
    command(
      'sweep',
      'count, time and check algorithms over a grid of sizes',
      '-a naive,nz-probabilistic --n 2 --d 32,64 --theta 0.5,1 --out sweep.csv',
    )
      .requiredOption('--out <FILE.csv>', 'the results; FILE.meta.json goes beside them')
      .option(
        '--problem <P>',
        Object.keys(REGISTRY).join(', '),
        oneOf(Object.keys(REGISTRY)),
        'evaluation',
      )
      .option(
        '-a, --algorithms <A,B>',
        'each NAME or NAME:key=value (default: auto; directed for panoramic)',
        listOf(String),
      )
      .option('--ring <R>', RING_HELP, DEFAULT_RING)
      .option(
        '--family <F>',
        `of ${Object.keys(FAMILIES).join(', ')}; for panoramic, of ${Object.keys(WORKLOADS).join(', ')} (default: the first)`,
        listOf(String),
      )
      .option('--n <2,3>', 'numbers of variables (default: 2)', listOf(integer(1, MOST_VARIABLES)))
      .option('--d <16,32>', 'degrees (default: 16,32)', listOf(integer(1)))
      .addOption(
        new Option('--theta <0.5,1>', 'N = round(d^(nθ)) (default: 0.5,1)')
          .argParser(listOf(decimal('non-negative')))
          .conflicts('points'),
      )
      .option('--points <100,2048>', 'numbers of points, in place of --theta', listOf(integer(0)))
      .option(
        '--support <total|box>',
        'd bounds the total degree, or each one (default: total)',
        listOf(oneOf(SUPPORTS)),
      )
      .option(
        '--measure <count,time>',
        'what to measure (default: count,time)',
        listOf(oneOf(['count', 'time', 'model'])),
      )
      .option(
        '--timeout <SECONDS>',
        'the time limit of a cell',
        decimal('positive'),
        DEFAULT_METHOD.timeoutSeconds,
      ),
  ).action(async (options: SweepOptions) => (await import('./sweep.js')).runSweep(options));

  command('instance', "write the input of a sweep's row as files", 'sweep.csv 1 --out instance')
    .argument('<FILE.csv>', 'the results of a sweep')
    .argument('<ROW>', 'counted from 1, below the header', integer(1))
    .requiredOption('--out <DIR>', 'the folder for the files')
    .action(async (path: string, row: number, { out }: { out: string }) =>
      (await import('./instance.js')).writeInstance(path, row, out),
    );

  command(
    'report',
    "chart the results of sweeps, and the paper's exponent curves",
    'sweep.csv --out report',
  )
    .argument('[CSV...]', 'the results of sweeps')
    .requiredOption('--out <DIR>', 'the folder for index.html and the charts')
    .action(async (paths: string[], { out }: { out: string }) => {
      console.log(await (await import('../report/report.js')).writeReport(paths, out));
    });
  return root;
}
