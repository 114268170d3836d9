import type { Command } from 'commander';
import { findCrossovers } from '../crossover/crossover.js';
import { type Axis, isCountable } from '../crossover/question.js';
import { inWords } from '../crossover/words.js';
import { InputError } from '../errors.js';
import { planStudy } from '../sweep/plan.js';
import { demandThresholds } from '../tuning/use.js';
import { type StudyFlags, commandWords, givenFields, untilInterrupted } from './sweep-flags.js';

interface CrossoverFlags extends StudyFlags {
  readonly along?: Axis;
  readonly polynomials: number;
  readonly sizes?: number;
  readonly json?: boolean;
}

const DEFAULT_D: readonly number[] = [4, 256];
const DEFAULT_THETAS: readonly number[] = [0.25, 1.25];
const FIXED_D: number = 64;

export async function runCrossover(a: string, b: string, command: Command): Promise<void> {
  const flags = command.opts<CrossoverFlags>();
  const { out, fresh, jobs, polynomials, sizes: budget } = flags;
  if (flags.shard || flags.slurm !== undefined || flags.sbatch)
    throw new InputError(
      'a crossover picks each size from the last, so it has no shards; sweep has them',
    );
  if (out === '-') throw new InputError('--out -: the answer goes to standard output; name a file');

  const count = (values: unknown): number => [values ?? []].flat().length;
  const along =
    flags.along ?? (count(flags.d) === 1 && count(flags.points ?? flags.theta) > 1 ? 'theta' : 'd');
  const defaults =
    along === 'd' ? { d: DEFAULT_D, theta: 1 } : { d: FIXED_D, theta: DEFAULT_THETAS };
  const study = await planStudy(defaults, {
    flags: { ...givenFields(command), algorithms: [a, b] },
    note: console.error,
    thresholds: flags.tuned ? await demandThresholds() : {},
  });
  const [grid] = study.grids;
  const measures = flags.measure
    ? [...new Set(grid.measure)]
    : ([isCountable(grid) ? 'count' : 'time'] as const);
  const questions = measures.map((measure) => ({ grid, along, measure, polynomials, budget }));

  await untilInterrupted(async (signal) => {
    const options = { out, fresh, jobs, signal, progress: true, command: commandWords() };
    const [first, ...others] = await findCrossovers(questions, study, options);
    if (flags.json)
      console.log(JSON.stringify(others.length > 0 ? { ...first, others } : first, null, 2));
    else console.log([first, ...others].map(inWords).join('\n\n'));
  });
}
