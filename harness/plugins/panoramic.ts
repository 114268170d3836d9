// A panoramic plug-in is handed the tower and the program, and returns its own splitting.
import type { Variant } from '../../algorithms/algorithm.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import type { Algebra } from '../../algorithms/panoramic/algebra.js';
import { type PanoramicAlgorithm, strategyOf } from '../../algorithms/panoramic/algorithms.js';
import { evaluatePanoramically } from '../../algorithms/panoramic/evaluate.js';
import type { Panorama } from '../../algorithms/panoramic/panorama.js';
import { type Program, ProgramField, type Rows } from '../../algorithms/panoramic/program.js';
import { adjoin } from '../../algorithms/panoramic/towers/adjoin.js';
import type { List } from '../../algorithms/panoramic/towers/lists.js';
import { Ground, type Storey, Tower } from '../../algorithms/panoramic/towers/tower.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { resolveSettings } from '../../algorithms/parameters.js';
import type { Run } from '../../algorithms/run.js';
import type { Field } from '../library/rings.js';
import { type Described, PluginBorder } from './border.js';
import type { UserAlgorithm } from './catalogue.js';
import type { PanoramicPlugin, PluginBranch, PluginProgram } from './contract.js';

export interface UserPanoramic extends UserAlgorithm {
  readonly problem: 'panoramic';
  readonly plugin: PanoramicPlugin;
}

interface Branch {
  readonly algebra: Algebra<unknown>;
  readonly output: Rows<unknown> | null;
}

/** A plug-in has no tree of splits and no detailed cost. */
export type Branches =
  | Panorama<unknown>
  | { readonly branches: readonly Branch[]; readonly root?: undefined; readonly cost?: undefined };

export function panoramicAlgorithm(plugin: PanoramicPlugin, described: Described): UserPanoramic {
  return { ...described, problem: 'panoramic', plugin };
}

/** Panoramic evaluation by one of our strategies or the user's. `field` is K, or a counting form of it. */
export function panoramaBy(
  { algorithm, settings = {} }: Variant<PanoramicAlgorithm | UserPanoramic>,
  field: Ring<unknown>,
  domain: Algebra<unknown>,
  program: Program,
  input: Rows<unknown>,
  run: Run,
): Branches {
  if (!('plugin' in algorithm)) {
    const strategy = strategyOf({ algorithm, settings }, run);
    if (!(domain instanceof Tower))
      return evaluatePanoramically(strategy, domain, program, input, { run });
    const tower: Algebra<unknown> = domain.rebuilt(field, strategy.leaf);
    const { characteristic } = field;
    return evaluatePanoramically(strategy, tower, program, input, { run, characteristic });
  }
  if (!(domain instanceof Tower)) throw new NotApplicableError('a plug-in needs a tower');
  const [{ plugin }, border] = [algorithm, new PluginBorder(algorithm, field)];
  const tower = domain.levels.map(({ top }) => structuredClone(top.modulus) as unknown[]);
  const degrees = tower.map((modulus) => modulus.length - 1);
  const verdict = border.verdict(() => plugin.applies?.(border.ring, { degrees }));
  if (verdict !== true) throw new NotApplicableError(verdict);
  const context = border.context(resolveSettings(algorithm.parameters, settings), run);
  const [own, rows] = [onAnyField(program, field), structuredClone(input) as unknown[][]];
  const result = run.part('plugin', () =>
    border.call(() => plugin.split(border.ring, tower, own, rows, context)),
  );
  return run.part('convert', () => ({
    branches: border
      .list(result, 'the branches')
      .map((branch, k) => branchOf(Object(branch), `branch ${k + 1}`, domain, field, border)),
  }));
}

function onAnyField(program: Program, { characteristic }: Ring<unknown>): PluginProgram {
  return <H>(field: Field<H>, input: H[][]): H[][] => {
    // Boxed, so that a row is never taken for an element that is a list.
    type Boxed = { readonly value: H };
    const box = (value: H): Boxed => ({ value });
    const boxes = new ProgramField<Boxed>(
      {
        constant: (n) => box(field.fromInteger(n)),
        arithmetic: (operation, a, b) => box(field[operation](a.value, b.value)),
        isZero: (a) => field.isZero(a.value),
        inv: (a) => box(field.inv(a.value)),
      },
      characteristic,
    );
    const result = [
      program(
        boxes,
        input.map((row) => row.map(box)),
      ),
    ].flat();
    const rows = (result.some(Array.isArray) ? result : [result]) as Boxed[][];
    return rows.map((row) => row.map(({ value }) => value));
  };
}

function branchOf(
  { tower: moduli, output }: PluginBranch<unknown>,
  what: string,
  { levels }: Tower<unknown>,
  field: Ring<unknown>,
  border: PluginBorder<unknown>,
): Branch {
  const polynomial = (value: unknown, variables: number): List<unknown> =>
    border
      .list(value, `a polynomial of ${what}`)
      .map((c) => (variables === 1 ? border.element(c, () => what) : polynomial(c, variables - 1)));
  const algebra = border
    .list(moduli, `the tower of ${what}`, levels.length)
    .reduce<Storey<unknown>>((below, given, level) => {
      const modulus = polynomial(given, level + 1).map((c) => below.coefficient(c));
      if (modulus.length < 2 || below.ring.format(modulus[modulus.length - 1]) !== '1')
        throw border.failure(`returned for ${what} a level ${level + 1} that is not monic`);
      const { generator } = levels[level];
      return new Tower(below, generator, {
        modulus,
        // Not worked out unless it is needed, since it would add to the plug-in's counts.
        get cofactor(): List<unknown> {
          return adjoin(below, generator, modulus).top.cofactor;
        },
      });
    }, new Ground(field)) as Tower<unknown>;
  if (output === null) return { algebra, output };
  const rows = border.list(output, `the output of ${what}`);
  return {
    algebra,
    output: rows.map((row) =>
      border
        .list(row, `a row of ${what}`)
        .map((a) => algebra.project(polynomial(a, levels.length))),
    ),
  };
}
