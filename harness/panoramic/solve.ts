// A panoramic run from texts to texts, for the command and for the library.
import { NotApplicableError } from '../../algorithms/errors.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { type Panorama, recombine } from '../../algorithms/panoramic/panorama.js';
import type { Rows } from '../../algorithms/panoramic/program.js';
import type { Run } from '../../algorithms/run.js';
import { InputError, counted } from '../errors.js';
import { panoramaBy } from '../plugins/panoramic.js';
import type { Source } from '../text/source.js';
import type { VariantFor } from '../text/variants.js';
import { type Domain, elementOf, printElement, printOver } from './domain.js';
import { matrixProduct } from './matrix-product.js';
import type { PrintedBranch } from './print.js';
import type { ProgramEntry } from './programs.js';
import { type Input, TowerReader } from './reader.js';

export interface PanoramicProblem extends Input {
  readonly field: Ring<unknown>;
  readonly domains: readonly Domain[];
  readonly entry: ProgramEntry;
}

/** `name` is that of the program, for a refusal. */
export function readPanoramicProblem(
  field: Ring<unknown>,
  [towerText, inputText]: readonly Source[],
  entry: ProgramEntry,
  name: string,
  radical?: boolean,
): PanoramicProblem {
  const reader = new TowerReader(field);
  const domains = reader.readTower(towerText, radical);
  const { rows, variable } = entry.onPolynomials
    ? reader.readPolynomials(inputText)
    : reader.readRows(inputText);
  if (!entry.fits(rows.map((row) => row.length))) {
    const widths = entry.onPolynomials
      ? ''
      : `, of ${[...new Set(rows.map((row) => row.length))].join(' or ') || 'no'} elements`;
    throw new InputError(
      `${inputText.name}: ${name} takes ${entry.takes}, but this has ${counted(rows.length, 'line')}${widths}`,
    );
  }
  return { field, domains, entry, rows, variable };
}

export interface Solving {
  readonly recombine?: boolean;
  readonly needsTree?: boolean;
  /** Told of each run that has a tree of splits, and of the number of its first branch. */
  readonly onTree?: (panorama: Panorama<unknown>, first: number) => void;
}

export function solve(
  { field, domains, entry, rows, variable }: PanoramicProblem,
  variant: VariantFor<'panoramic'>,
  run: Run,
  how: Solving,
): PrintedBranch[] {
  const branches: PrintedBranch[] = [];
  const add = (domain: Domain, output: Rows<unknown> | null): void => {
    // Without a variable of their own the inputs are constants, and so are the outputs.
    const print = (row: readonly unknown[]): string[] =>
      entry.onPolynomials
        ? [printOver(domain, row, variable ?? '')]
        : row.map((a) => printElement(domain, a));
    branches.push({ domain, rows: output?.map(print) ?? null });
  };
  for (const domain of domains) {
    const input = rows.map((row) => row.map((a) => elementOf(domain, a)));
    if (entry.program === undefined) {
      add(domain, matrixProduct(variant, domain, input, run));
      continue;
    }
    const program = entry.program(Math.round(domain.degree));
    const panorama = panoramaBy(variant, field, domain, program, input, run);
    if (panorama.root) how.onTree?.(panorama, branches.length + 1);
    else if (how.needsTree || how.recombine)
      throw new NotApplicableError('--tree and --recombine need the tree of splits');
    if (how.recombine && panorama.root) add(domain, recombine(panorama));
    else for (const { algebra, output } of panorama.branches) add(algebra, output);
  }
  return branches;
}
