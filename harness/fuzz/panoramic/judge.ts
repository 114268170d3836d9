// Splittings are not unique. So each point must lie on exactly one branch, the branches must hold no
// other points, and the output of that branch must be there what the program gives at the point.
import { type RingDescription, type Value, valueText } from '../../../reference/rings.js';
import { type Point, liesOn, valueAtPoint } from '../../../reference/towers.js';
import { freeVariables } from '../../text/univariate.js';
import { isZero, plainRing } from '../plain-ring.js';
import type { Mismatch } from '../problem.js';
import { gpLine, gpRing, nestedText } from '../text.js';
import { type PanoramicCase, type PlainBranch, type Splitting, pointsOfCase } from './case.js';
import { gpOutput, outputOver } from './programs.js';

type Outputs = Value[] | null;

const known: WeakMap<PanoramicCase, (readonly [Point, Outputs])[]> = new WeakMap();

function expectedFor(input: PanoramicCase): (readonly [Point, Outputs])[] {
  const outputs =
    known.get(input) ??
    pointsOfCase(input).map((point) => {
      const rows = input.input.map((row) => row.map((a) => valueAtPoint(a, point)));
      return [point, outputOver(point.field, input.program, rows)] as const;
    });
  known.set(input, outputs);
  return outputs;
}

export function firstMismatch(
  input: PanoramicCase,
  { branches, recombined }: Splitting,
): Mismatch | undefined {
  const outputs = expectedFor(input);
  const isOverIntegers = input.levels.length === 0;
  const holds = ({ tower }: PlainBranch, point: Point): boolean =>
    isOverIntegers ? isZero(point.embed(tower[0])) : liesOn(point, tower);
  const at = (point: Point, rows: PlainBranch['output']): Outputs =>
    rows && rows.flatMap((row) => row.map((a) => valueAtPoint(a, point)));

  for (const [point, expected] of outputs) {
    const holding = branches.filter((branch) => holds(branch, point));
    if (holding.length !== 1)
      return {
        ...describe(input, point, expected, null),
        actual: `${holding.length} branches hold the point`,
      };
    const actual = at(point, holding[0].output);
    if (!areEqual(actual, expected)) return describe(input, point, expected, actual);
  }
  const [wanted, found] = [[{ tower: wholeOf(input) }], branches].map((list) =>
    isOverIntegers
      ? list.reduce((product, { tower }) => product * (tower[0] as bigint), 1n)
      : list.reduce((sum, { tower }) => sum + degreeOf(tower), 0),
  );
  if (wanted !== found) {
    const where = `the ${isOverIntegers ? 'product of the moduli' : 'total degree'} of the branches`;
    return { where, expected: String(wanted), actual: String(found) };
  }
  if (recombined === undefined || outputs.some(([, expected]) => expected === null))
    return undefined;
  for (const [point, expected] of outputs) {
    // Where another branch has more outputs, zeros follow.
    const joined = at(point, recombined);
    const actual =
      joined?.filter((value, k) => k < Number(expected?.length) || !isZero(value)) ?? null;
    if (areEqual(actual, expected)) continue;
    const mismatch = describe(input, point, expected, actual);
    return { ...mismatch, where: `the recombined output, at ${mismatch.where}` };
  }
  return undefined;
}

/** Stands for the tower of the case, in its degrees alone. */
function wholeOf({ ring, levels }: PanoramicCase): Value[] {
  if (levels.length === 0) return [plainRing(ring).arithmetic.size as bigint];
  return levels.map(({ roots, rest }) => [...roots, ...rest, 1n]);
}

function degreeOf(tower: readonly Value[]): number {
  return tower.reduce<number>((product, modulus) => product * ((modulus as Value[]).length - 1), 1);
}

function areEqual(a: Outputs, b: Outputs): boolean {
  return (a && valueText(a)) === (b && valueText(b));
}

function describe(
  input: PanoramicCase,
  point: Point,
  expected: Outputs,
  actual: Outputs,
): Mismatch {
  const { arithmetic, generators: own } = plainRing(input.ring);
  const names = freeVariables(arithmetic, input.levels.length);
  // The field of the point may be an extension of K, with a generator for each level.
  const moduli = modulusLists(point.field).slice(own.length);
  const generators = [...own, ...moduli.map((_, level) => `${names[level]}r`)];
  const text = (value: Value): string => nestedText(value, generators);
  const list = (values: Outputs): string =>
    values ? `[${values.map(text).join(', ')}]` : 'undefined';
  const equations = moduli.flatMap((modulus, level) =>
    modulus.length > 2
      ? `${nestedText(modulus, generators.slice(0, own.length + level + 1))} = 0`
      : [],
  );
  const coordinates = names.map((x, level) => `${x} = ${text(point.coordinates[level])}`);
  const rows = input.input.map((row) =>
    row.map((a) => `one*(${nestedText(a, [...own, ...names])})`),
  );
  return {
    where:
      point.field.kind === 'residues' && names.length === 0
        ? `the prime ${point.field.modulus}`
        : `the point ${coordinates.join(', ')}${equations.length > 0 ? `, where ${equations.join(' and ')}` : ''}`,
    expected: list(expected),
    actual: list(actual),
    gp: gpLine(
      [
        ...gpRing(point.field, generators),
        ...names.map((x, level) => `${x} = one*(${text(point.coordinates[level])})`),
      ],
      gpOutput(input.program, rows),
    ),
  };
}

function modulusLists(ring: RingDescription): (readonly Value[])[] {
  return ring.kind === 'quotient' ? [...modulusLists(ring.base), ring.modulus] : [];
}
