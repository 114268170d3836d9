import { evenRanges } from '../../algorithms/arithmetic/integers.js';
import { MemoryLimitError, NotApplicableError } from '../../algorithms/errors.js';
import { evaluate } from '../../algorithms/evaluation/evaluate.js';
import { Run } from '../../algorithms/run.js';
import { InputError } from '../errors.js';
import { readSource } from '../files.js';
import { printColumns } from '../text/print.js';
import { readProblem } from '../text/problem.js';
import { readRing } from '../text/ring.js';
import type { Source } from '../text/source.js';
import { readSharedSettings, readVariant } from '../text/variants.js';

export interface EvalOptions {
  readonly ring: string;
  readonly poly: string[];
  readonly points: string;
  readonly vars?: string[];
  readonly algorithm: string;
  readonly set?: string[];
  readonly seed: number;
  readonly memory: number;
}

const LINES_AT_ONCE: number = 2 ** 14;

export async function evaluateFiles(options: EvalOptions): Promise<void> {
  const ring = readRing(options.ring);
  const variant = readVariant(options.algorithm, readSharedSettings(options.set ?? []));
  const paths = [options.points, ...options.poly];
  if (paths.filter((path) => path === '-').length > 1)
    throw new InputError('only one file can be standard input');
  const sources: Source[] = [];
  for (const path of paths) sources.push(await readSource(path));
  const { polynomials, points } = readProblem(ring, sources.slice(1), sources[0], options.vars);

  const { name } = variant.algorithm;
  const run = new Run({ seed: options.seed, memoryMb: options.memory });
  try {
    const values = evaluate(variant, ring, polynomials, points, run);
    for (const { from, to } of evenRanges(values.columns, LINES_AT_ONCE)) {
      process.stdout.write(printColumns(ring, values.columnRange(from, to)));
    }
  } catch (error) {
    if (!(error instanceof NotApplicableError)) throw error;
    const advice = error instanceof MemoryLimitError ? '; --memory sets it' : '';
    throw new InputError(`${name} does not apply: ${error.message}${advice}`);
  }
  const { chose, 'reduced-to': reducedTo } = run.details;
  if (chose) console.error(`${name} chose ${chose}`);
  if (reducedTo) console.error(`in one variable, ${name} is ${reducedTo}`);
}
