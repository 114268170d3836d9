// Adding a level to a tower. Its separability is decided by a program over the levels below.
import { DEFAULT_LEAF } from '../../arithmetic/context.js';
import { formatExpanded } from '../../arithmetic/polynomials/format.js';
import { NotApplicableError } from '../../errors.js';
import { gcdWithDerivative, separableFactors } from '../programs/polynomials.js';
import type { Program } from '../program.js';
import { DIRECTED, evaluatePanoramically } from '../evaluate.js';
import { recombine } from '../panorama.js';
import type { List } from './lists.js';
import { Ground, type Storey, Tower } from './tower.js';

interface Outcome<B> {
  readonly branches: readonly { below: Storey<B>; output: readonly (readonly B[])[] }[];
  recombined(): readonly (readonly B[])[];
}

/** Runs a program on a polynomial over K, or panoramically over a tower. */
function runOver<B>(below: Storey<B>, program: Program, polynomial: List<B>): Outcome<B> {
  if (below instanceof Ground) {
    const output = program(below.ring, [polynomial]) as B[][];
    return { branches: [{ below, output }], recombined: () => output };
  }
  const tower = below as unknown as Tower<unknown>;
  const panorama = evaluatePanoramically({ ...DIRECTED, leaf: DEFAULT_LEAF }, tower, program, [
    polynomial as List<List<unknown>>,
  ]);
  const padded = (within: Tower<unknown>, rows: List<List<List<unknown>>> | null): B[][] =>
    (rows ?? []).map((row) => row.map((c) => within.padded(c) as B));
  return {
    branches: panorama.branches.map(({ algebra, output }) => ({
      below: algebra as unknown as Storey<B>,
      output: padded(algebra as Tower<unknown>, output),
    })),
    recombined: () => padded(tower, recombine(panorama)),
  };
}

/** The tower with one more level. `modulus` is monic; if it is not separable, this says where. */
export function adjoin<B>(below: Storey<B>, generator: string, modulus: List<B>): Tower<B> {
  const { branches, recombined } = runOver(below, gcdWithDerivative, modulus);
  for (const {
    below: branch,
    output: [gcd],
  } of branches) {
    if (gcd.length === 1) continue;
    const equations =
      branches.length === 1 ? [] : branch.levels.map((level) => `${modulusText(level)} = 0`);
    const where = equations.length === 0 ? '' : ` where ${equations.join(' and ')}`;
    const factor = formatExpanded(branch.ring, gcd, generator);
    throw new NotApplicableError(
      `level ${below.levels.length + 1} is not separable: the factor ${factor} is repeated${where}`,
    );
  }
  return new Tower(below, generator, { modulus, cofactor: recombined()[1] });
}

/**
 * Towers with the zeros of `modulus` over `below`, each zero once: one for each branch and each
 * multiplicity. The characteristic is 0 or above the degree.
 */
export function adjoinRadical<B>(
  below: Storey<B>,
  generator: string,
  modulus: List<B>,
): Tower<B>[] {
  return runOver(below, separableFactors, modulus).branches.flatMap(({ below: branch, output }) =>
    output.filter((factor) => factor.length > 1).map((factor) => adjoin(branch, generator, factor)),
  );
}

export function modulusText<B>({ below, top, generator }: Tower<B>): string {
  return formatExpanded(below.ring, top.modulus, generator);
}
