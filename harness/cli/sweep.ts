import type { ProblemName } from '../../algorithms/algorithm.js';
import { InputError, quote } from '../errors.js';
import { PROBLEMS } from '../problems/problems.js';
import { type Grid, cellsOf } from '../sweep/study.js';
import { sweep } from '../sweep/sweep.js';
import { readSharedSettings } from '../text/variants.js';

export interface SweepOptions {
  readonly out: string;
  readonly problem: ProblemName;
  readonly algorithms?: string[];
  readonly ring: string;
  readonly family?: string[];
  readonly n?: number[];
  readonly d?: number[];
  readonly theta?: number[];
  readonly points?: number[];
  readonly support?: string[];
  readonly measure?: string[];
  readonly set?: string[];
  readonly seed: number;
  readonly timeout: number;
  readonly memory: number;
}

export async function runSweep(options: SweepOptions): Promise<void> {
  const {
    problem,
    algorithms = [problem === 'panoramic' ? 'directed' : 'auto'],
    d = [16, 32],
    ring,
    seed,
  } = options;
  const { measure = ['count', 'time'] } = options;
  if (measure.includes('model')) {
    throw new InputError(
      '--measure model: no algorithm has a cost model yet; measure count or time',
    );
  }
  const settings = readSharedSettings(options.set ?? []);
  const grid = { problem, algorithms, d, ring, seed, settings, ...shapeOf(options) };
  const method = {
    count: measure.includes('count'),
    time: measure.includes('time'),
    timeoutSeconds: options.timeout,
    memoryMb: options.memory,
  };
  const command = ['multipoint', ...process.argv.slice(2)];
  process.exitCode = (await sweep(cellsOf([grid]), method, options.out, command)).exitCode;
}

/** The part of the grid that depends on the problem. */
function shapeOf(options: SweepOptions): Pick<Grid, 'n' | 'sizes' | 'families' | 'supports'> {
  const { problem, n = [2], theta = [0.5, 1], points, support } = options;
  const known = PROBLEMS[problem].families;
  const families = options.family ?? known.slice(0, 1);
  const other = families.find((name) => !known.includes(name));
  if (other !== undefined)
    throw new InputError(
      `--family ${quote(other)}: the families of ${problem} are ${known.join(', ')}`,
    );
  if (problem === 'evaluation')
    return { n, sizes: points ? { points } : { theta }, families, supports: support };
  for (const flag of ['n', 'theta', 'points', 'support'] as const) {
    if (options[flag]) console.error(`--${flag} is ignored: the only size of ${problem} is --d`);
  }
  return { n: [1], families };
}
