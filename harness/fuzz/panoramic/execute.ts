import { fromPlain, toPlain } from '../../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../../algorithms/arithmetic/rings/ring.js';
import { IntegersAsField } from '../../../algorithms/panoramic/integers.js';
import { recombine } from '../../../algorithms/panoramic/panorama.js';
import type { Program, Rows } from '../../../algorithms/panoramic/program.js';
import { adjoin } from '../../../algorithms/panoramic/towers/adjoin.js';
import { Ground, type Storey, Tower } from '../../../algorithms/panoramic/towers/tower.js';
import type { Run } from '../../../algorithms/run.js';
import type { Value } from '../../../reference/rings.js';
import { type Domain, elementOf } from '../../panoramic/domain.js';
import { matrixProduct } from '../../panoramic/matrix-product.js';
import { PROGRAMS } from '../../panoramic/programs.js';
import { panoramaBy } from '../../plugins/panoramic.js';
import { freeVariables } from '../../text/univariate.js';
import { readVariant } from '../../text/variants.js';
import { type PanoramicCase, type PlainBranch, type Splitting, moduliOf } from './case.js';
import { runCode } from './code.js';

export function executePanoramic(
  input: PanoramicCase,
  algorithm: string,
  field: Ring<unknown>,
  run: Run,
): Splitting {
  const variant = readVariant('panoramic', algorithm);
  const domain = domainOf(input, field);
  const rows = input.input.map((row) =>
    row.map((a) => elementOf(domain, packed(field, a, input.levels.length))),
  );
  const { program: code } = input;
  const program: Program | undefined =
    typeof code === 'string'
      ? PROGRAMS.get(code)?.program?.(domain.degree)
      : (own, given) => runCode(code, own, given.flat());
  if (program === undefined)
    return { branches: [plainBranch(domain, matrixProduct(variant, domain, rows, run))] };

  const panorama = panoramaBy(variant, field, domain, program, rows, run);
  return {
    branches: panorama.branches.map(({ algebra, output }) => plainBranch(algebra, output)),
    recombined: panorama.root && plainBranch(domain, recombine(panorama)).output,
  };
}

function packed(field: Ring<unknown>, polynomial: Value, variables: number): unknown {
  return variables === 0
    ? fromPlain(field, polynomial)
    : (polynomial as Value[]).map((c) => packed(field, c, variables - 1));
}

function domainOf(input: PanoramicCase, field: Ring<unknown>): Domain {
  if (input.levels.length === 0) return new IntegersAsField(field.size as bigint);
  const names = freeVariables(field, input.levels.length);
  return moduliOf(input).reduce<Storey<unknown>>(
    (below, modulus, level) =>
      adjoin(below, names[level], packed(field, modulus, level + 1) as unknown[]),
    new Ground(field),
  ) as Tower<unknown>;
}

function plainBranch(domain: Domain, output: Rows<unknown> | null): PlainBranch {
  return {
    tower:
      domain instanceof Tower
        ? domain.levels.map(({ top }) => toPlain(top.modulus))
        : [(domain as IntegersAsField).modulus],
    output: output && output.map((row) => row.map(toPlain)),
  };
}
