import { NotApplicableError } from '../../algorithms/errors.js';
import { type Panorama, recombine } from '../../algorithms/panoramic/panorama.js';
import type { Rows } from '../../algorithms/panoramic/program.js';
import { InputError, counted } from '../errors.js';
import { readSources } from '../files.js';
import {
  type Domain,
  elementOf,
  equationsOf,
  printElement,
  printOver,
} from '../panoramic/domain.js';
import { matrixProduct } from '../panoramic/matrix-product.js';
import { type PrintedBranch, drawTree, printBranches } from '../panoramic/print.js';
import { TowerReader } from '../panoramic/reader.js';
import { findProgram } from '../panoramic/user-program.js';
import { panoramaBy } from '../plugins/panoramic.js';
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
  const [towerText, inputText] = await readSources([options.tower, options.input], options);
  const reader = new TowerReader(field);
  const domains = reader.readTower(towerText, options.radical);
  const { rows, variable } = entry.onPolynomials
    ? reader.readPolynomials(inputText)
    : reader.readRows(inputText);
  if (!entry.fits(rows.map((row) => row.length))) {
    const widths = entry.onPolynomials
      ? ''
      : `, of ${[...new Set(rows.map((row) => row.length))].join(' or ') || 'no'} elements`;
    throw new InputError(
      `${inputText.name}: ${options.program} takes ${entry.takes}, but this has ${counted(rows.length, 'line')}${widths}`,
    );
  }

  const branches: PrintedBranch[] = [];
  const trees: string[] = [];
  const add = (domain: Domain, output: Rows<unknown> | null): void => {
    // Without a variable of their own the inputs are constants, and so are the outputs.
    const print = (row: readonly unknown[]): string[] =>
      entry.onPolynomials
        ? [printOver(domain, row, variable ?? '')]
        : row.map((a) => printElement(domain, a));
    branches.push({ domain, rows: output?.map(print) ?? null });
  };
  runNamed(variant.algorithm.name, options, (run) => {
    for (const domain of domains) {
      const input = rows.map((row) => row.map((a) => elementOf(domain, a)));
      if (entry.program === undefined) {
        add(domain, matrixProduct(variant, domain, input, run));
        continue;
      }
      const program = entry.program(Math.round(domain.degree));
      const panorama = panoramaBy(variant, field, domain, program, input, run);
      if (panorama.root === undefined) {
        if (options.tree || options.recombine)
          throw new NotApplicableError('--tree and --recombine need the tree of splits');
      } else {
        if (options.tree) trees.push(drawTree(panorama.root, branches.length + 1));
        console.error(summary(panorama));
      }
      if (options.recombine && panorama.root) add(domain, recombine(panorama));
      else for (const { algebra, output } of panorama.branches) add(algebra, output);
    }
  });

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
