import { Option } from 'commander';
import { DEFAULT_LIMITS, DEFAULT_SEARCH } from '../fuzz/trial.js';
import { withUserAlgorithms } from '../plugins/flags.js';
import { type AddCommand, PROBLEM_NAMES, RING_HELP } from './flags.js';
import type { FuzzOptions } from './fuzz.js';
import { decimal, integer, listOf, oneOf } from './values.js';

export function addFuzzCommand(command: AddCommand): void {
  withUserAlgorithms(
    command(
      'fuzz',
      'search for inputs on which an algorithm fails, and shrink them',
      '--external mine=./a.out -a mine --ring 998244353 --seconds 60',
    ),
  )
    .option(
      '--problem <P>',
      'evaluation, composition or panoramic (default: all, or those of -a)',
      listOf(oneOf(PROBLEM_NAMES)),
    )
    .option('-a, --algorithm <A,B>', 'NAME or NAME:key=value (default: all)', listOf(String))
    .option('--set <key=value>', 'fix a parameter, which is otherwise drawn', listOf(String))
    .option('--ring <R>', `only this ring, ${RING_HELP}`)
    .option('--seed <S>', 'the seed of the cases', integer(0, 2 ** 32 - 1), 1)
    .addOption(
      new Option('--runs <N>', `the number of cases (default: ${DEFAULT_SEARCH.runs})`).argParser(
        integer(1),
      ),
    )
    .addOption(
      new Option('--seconds <S>', 'draw cases for this long')
        .argParser(decimal('positive'))
        .conflicts('runs'),
    )
    .addOption(
      new Option('--replay <FILE>', 'run the case of a replay.json again').conflicts([
        'runs',
        'seconds',
        'ring',
        'problem',
      ]),
    )
    .option(
      '--timeout <SECONDS>',
      'a case that takes longer is a hang',
      decimal('positive'),
      DEFAULT_LIMITS.timeoutSeconds,
    )
    .option(
      '--memory <MB>',
      'a case that takes more is a finding',
      integer(128, 2 ** 24),
      DEFAULT_LIMITS.memoryMb,
    )
    .option(
      '--shrink-seconds <S>',
      'the most time for shrinking a finding',
      decimal('non-negative'),
      DEFAULT_SEARCH.shrinkSeconds,
    )
    .option('--bail', 'stop at the first finding')
    .option('--out <DIR>', 'where findings are written', DEFAULT_SEARCH.out)
    .option('--json', 'print JSON')
    .action(async (options: FuzzOptions) =>
      (await import('./fuzz.js')).fuzz({
        ...options,
        runs: options.runs ?? (options.seconds ? Infinity : DEFAULT_SEARCH.runs),
      }),
    );
}
