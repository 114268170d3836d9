import { InputError } from '../errors.js';
import { cellsOf } from '../sweep/study.js';
import { sweep } from '../sweep/sweep.js';
import { readSharedSettings } from '../text/variants.js';

export interface SweepOptions {
  readonly out: string;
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
    algorithms = ['auto'],
    n = [2],
    d = [16, 32],
    theta = [0.5, 1],
    points,
    ring,
    seed,
  } = options;
  const { measure = ['count', 'time'] } = options;
  if (measure.includes('model')) {
    throw new InputError(
      '--measure model: no algorithm has a cost model yet; measure count or time',
    );
  }
  const grid = {
    algorithms,
    n,
    d,
    sizes: points ? { points } : { theta },
    ring,
    families: options.family,
    supports: options.support,
    seed,
    settings: readSharedSettings(options.set ?? []),
  };
  const method = {
    count: measure.includes('count'),
    time: measure.includes('time'),
    timeoutSeconds: options.timeout,
    memoryMb: options.memory,
  };
  const command = ['multipoint', ...process.argv.slice(2)];
  process.exitCode = (await sweep(cellsOf([grid]), method, options.out, command)).exitCode;
}
