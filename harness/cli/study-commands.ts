// The commands that run studies and read their results, and their flags.
import { type Command, Option } from 'commander';
import { FAMILIES } from '../instances/families.js';
import { DEFAULT_LIMITS, MEASURES } from '../measure/cell.js';
import { WORKLOADS } from '../panoramic/programs.js';
import { withUserAlgorithms } from '../plugins/flags.js';
import { DEFAULT_RING } from '../text/ring.js';
import { type AddCommand, PROBLEM_NAMES, RING_HELP, withSettings } from './flags.js';
import { decimal, integer, listOf, oneOf, repeated, shard, sizes } from './values.js';

/** The flags that `sweep` and `crossover` share. Their defaults differ. */
function withStudyFlags(
  command: Command,
  defaults: Record<'d' | 'theta' | 'measure', string>,
): Command {
  const families = `of ${Object.keys(FAMILIES).join(', ')}; for panoramic, of ${Object.keys(WORKLOADS).join(', ')}`;
  return withUserAlgorithms(withSettings(command))
    .option('--problem <P>', PROBLEM_NAMES.join(', '), oneOf(PROBLEM_NAMES), 'evaluation')
    .option('--ring <R>', RING_HELP, DEFAULT_RING)
    .option('--family <F>', `${families} (default: the first)`, listOf(String))
    .option('--n <2,3>', 'numbers of variables (default: 2)', sizes(1))
    .option(
      '--d <16,32>',
      `degrees, or ranges such as 8..20 or 16..2^20x2 (default: ${defaults.d})`,
      sizes(1),
    )
    .addOption(
      new Option('--theta <0.5,1>', `N = round(d^(nθ)) (default: ${defaults.theta})`)
        .argParser(listOf(decimal('non-negative')))
        .conflicts('points'),
    )
    .option('--points <100,2048>', 'numbers of points, in place of --theta', sizes(0))
    .option(
      '--support <total|box>',
      'd bounds the total degree, or each one; box:d:2d:4 gives each its own (default: total)',
      listOf(String),
    )
    .option(
      '--measure <count,time,model>',
      `what to measure (default: ${defaults.measure})`,
      listOf(oneOf(MEASURES)),
    )
    .option(
      '--timeout <SECONDS>',
      'the time limit of a cell',
      decimal('positive'),
      DEFAULT_LIMITS.timeoutSeconds,
    )
    .option(
      '--jobs <J>',
      'how many untimed cells run at once (default: one a core)',
      integer(1, 1024),
    )
    .option('--tuned', 'take the thresholds of multipoint tune; they change the counts too')
    .option('--fresh', 'start again in place of resuming; the earlier file is kept');
}

/** `crossover` knows them only to say why it has no use for them. */
function withShards(command: Command, isHidden: boolean): Command {
  const options = [
    new Option('--shard <I/N>', 'run part I of N, split by predicted cost')
      .argParser(shard)
      .conflicts('slurm'),
    new Option(
      '--slurm <N>',
      'submit N shards as a Slurm job array, and a job that merges them',
    ).argParser(integer(1, 100_000)),
    new Option(
      '--sbatch <OPTIONS>',
      "options for sbatch, such as '--time=8:00:00 -p long'",
    ).argParser(repeated),
  ];
  return options.reduce((result, option) => result.addOption(option.hideHelp(isHidden)), command);
}

export function addStudyCommands(command: AddCommand): void {
  const sweep = command(
    'sweep',
    'count, time and check algorithms over a grid of sizes; the same command resumes',
    '-a naive,nz-probabilistic --n 2 --d 32,64 --theta 0.5,1 --out sweep.csv',
  )
    .argument('[EXPERIMENT]', 'a .ts or .js file, or the name of one of ours; flags override it')
    .requiredOption('--out <FILE.csv>', 'the results; FILE.meta.json goes beside them')
    .option(
      '-a, --algorithms <A,B>',
      'each NAME or NAME:key=value (default: auto; directed for panoramic)',
      listOf(String),
    );
  withShards(
    withStudyFlags(sweep, { d: '16,32', theta: '0.5,1', measure: 'count,time' }),
    false,
  ).action(async (experiment?: string) => (await import('./sweep.js')).runSweep(experiment, sweep));

  const crossover = command(
    'crossover',
    'find the size from which B beats A',
    'naive nz-probabilistic --n 2 --theta 1 --d 8,160 --measure count',
  )
    .argument('<A>', 'the baseline, as NAME or NAME:key=value')
    .argument('<B>', 'the challenger')
    .option(
      '--along <d|theta>',
      'the axis (default: d; theta for one --d and several --theta)',
      oneOf(['d', 'theta']),
    )
    .option('--polynomials <K>', 'compare one precomputation and K evaluations', integer(1), 1)
    .option(
      '--sizes <K>',
      'the most sizes to try (default: 64 by count, 24 by time, 400 by model)',
      integer(1, 100_000),
    )
    .option('--out <FILE.csv>', 'keep the rows; the same command resumes from them')
    .option('--json', 'print the answer as JSON');
  withShards(withStudyFlags(crossover, { d: '4,256', theta: '1', measure: 'count' }), true).action(
    async (a: string, b: string) => (await import('./crossover.js')).runCrossover(a, b, crossover),
  );

  command(
    'merge',
    'join the shards of a study, and name what is missing',
    'part-1.csv part-2.csv --out all.csv',
  )
    .argument('<CSV...>', 'the results of sweeps')
    .requiredOption('--out <FILE.csv>', 'the joined results')
    .action(async (paths: string[], { out }: { out: string }) =>
      (await import('./merge.js')).runMerge(paths, out),
    );

  command('exponents', 'fit exponents to the results of sweeps, beside the formulas', 'sweep.csv')
    .argument('<CSV...>', 'the results of sweeps')
    .option('--json', 'print them as JSON')
    .action(async (paths: string[], { json = false }: { json?: boolean }) =>
      (await import('./exponents.js')).printExponents(paths, json),
    );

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
    .argument('[CSV...]', 'the results of sweeps, or folders of them')
    .requiredOption('--out <DIR>', 'the folder for index.html and the charts')
    .action(async (paths: string[], { out }: { out: string }) => {
      console.log(await (await import('../report/report.js')).writeReport(paths, out));
    });
}
