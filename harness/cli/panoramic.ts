import type { Panorama } from '../../algorithms/panoramic/panorama.js';
import { counted } from '../errors.js';
import { readSources } from '../files.js';
import { equationsOf } from '../panoramic/domain.js';
import { drawTree, printBranches } from '../panoramic/print.js';
import { readPanoramicProblem, solve } from '../panoramic/solve.js';
import { findProgram } from '../panoramic/user-program.js';
import { readRing } from '../text/ring.js';
import { readSharedSettings, readVariant } from '../text/variants.js';
import { type RunFlags, runNamed } from './run-named.js';

export interface PanoramicOptions extends RunFlags {
  readonly tower: string;
  readonly program: string;
  readonly input: string;
  readonly json?: boolean;
  readonly tree?: boolean;
  readonly recombine?: boolean;
  readonly radical?: boolean;
}

export async function runPanoramic(options: PanoramicOptions): Promise<void> {
  const field = readRing(options.ring, { onNote: console.error });
  const variant = readVariant(
    'panoramic',
    options.algorithm,
    readSharedSettings(options.set ?? []),
  );
  const entry = await findProgram(options.program);
  const texts = await readSources([options.tower, options.input], options);
  const problem = readPanoramicProblem(field, texts, entry, options.program, options.radical);

  const trees: string[] = [];
  const onTree = (panorama: Panorama<unknown>, first: number): void => {
    if (options.tree) trees.push(drawTree(panorama.root, first));
    console.error(summary(panorama));
  };
  const branches = await runNamed(variant.algorithm.name, options, (run) =>
    solve(problem, variant, run, { recombine: options.recombine, needsTree: options.tree, onTree }),
  );

  const json = {
    branches: branches.map(({ domain, rows: output }) => ({
      tower: equationsOf(domain),
      output: output?.flat() ?? null,
    })),
  };
  console.log(
    options.json ? JSON.stringify(json, null, 2) : [...trees, printBranches(branches)].join('\n\n'),
  );
}

function summary({ cost }: Panorama<unknown>): string {
  const work = [
    counted(cost.sums, 'sum'),
    counted(cost.products, 'product'),
    `${cost.tests} tested or inverted`,
  ];
  return `${counted(cost.splits, 'split')}, restarts ${cost.depth} deep; ${work.join(', ')}`;
}
