import { evenRanges } from '../../algorithms/arithmetic/integers.js';
import { readSources } from '../files.js';
import { reserve } from '../text/limits.js';
import { printColumns } from '../text/print.js';
import { readProblem } from '../text/problem.js';
import { readRing } from '../text/ring.js';
import { readSharedSettings } from '../text/variants.js';
import { evaluateOnThreads } from '../threads/evaluate.js';
import { readCommandVariant } from '../tuning/use.js';
import { type RunFlags, runNamed } from './run-named.js';

export interface EvalOptions extends RunFlags {
  readonly poly: string[];
  readonly points: string;
  readonly vars?: string[];
  readonly threads?: number;
}

const LINES_AT_ONCE: number = 2 ** 14;

export async function evaluateFiles(options: EvalOptions): Promise<void> {
  const ring = readRing(options.ring, { onNote: console.error });
  const variant = await readCommandVariant(
    'evaluation',
    options.algorithm,
    readSharedSettings(options.set ?? []),
    options.untuned,
  );
  const [table, ...texts] = await readSources([options.points, ...options.poly], options);
  const { polynomials, points } = readProblem(ring, texts, table, options.vars);
  if (points.columns === 0) console.error(`${table.name} has no points`);
  const bytes = polynomials.length * points.columns * ring.bytesPerElement;
  reserve(options, bytes, 'the values');
  const values = await runNamed(variant.algorithm.name, options, (run) =>
    evaluateOnThreads(variant, ring, polynomials, points, run, options.threads),
  );
  for (const { from, to } of evenRanges(values.columns, LINES_AT_ONCE)) {
    process.stdout.write(printColumns(ring, values.columnRange(from, to)));
  }
}
