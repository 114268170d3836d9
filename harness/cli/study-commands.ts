// The commands that run studies and read their results, and their flags.
import { Option } from 'commander';
import { REGISTRY } from '../../algorithms/registry.js';
import { FAMILIES } from '../instances/families.js';
import { SUPPORTS } from '../instances/instance.js';
import { DEFAULT_METHOD } from '../measure/cell.js';
import { WORKLOADS } from '../panoramic/programs.js';
import { DEFAULT_RING } from '../text/ring.js';
import { type AddCommand, RING_HELP, withSettings } from './flags.js';
import type { SweepOptions } from './sweep.js';
import { decimal, integer, listOf, oneOf } from './values.js';

const MOST_VARIABLES: number = 1000;

export function addStudyCommands(command: AddCommand): void {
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
}
