import { evenRanges } from '../../algorithms/arithmetic/integers.js';
import { evaluate } from '../../algorithms/evaluation/evaluate.js';
import { readSources } from '../files.js';
import { printColumns } from '../text/print.js';
import { readProblem } from '../text/problem.js';
import { readRing } from '../text/ring.js';
import { readSharedSettings, readVariant } from '../text/variants.js';
import { type RunFlags, runNamed } from './run-named.js';

export interface EvalOptions extends RunFlags {
  readonly poly: string[];
  readonly points: string;
  readonly vars?: string[];
}

const LINES_AT_ONCE: number = 2 ** 14;

export async function evaluateFiles(options: EvalOptions): Promise<void> {
  const ring = readRing(options.ring, { onNote: console.error });
  const variant = readVariant(
    'evaluation',
    options.algorithm,
    readSharedSettings(options.set ?? []),
  );
  const [table, ...texts] = await readSources([options.points, ...options.poly], options);
  const { polynomials, points } = readProblem(ring, texts, table, options.vars);
  const values = runNamed(variant.algorithm.name, options, (run) =>
    evaluate(variant, ring, polynomials, points, run),
  );
  for (const { from, to } of evenRanges(values.columns, LINES_AT_ONCE)) {
    process.stdout.write(printColumns(ring, values.columnRange(from, to)));
  }
}
