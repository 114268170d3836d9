// Splittings are not unique, so a panoramic value is compared with the reference point by point.
import { ScalarField } from '../../algorithms/arithmetic/rings/scalar-ring.js';
import { NotInvertibleError } from '../../algorithms/errors.js';
import type { Program, Rows } from '../../algorithms/panoramic/program.js';
import { type Value, valueText } from '../../reference/rings.js';
import { type Point, fieldOracleFor, liesOn, valueAtPoint } from '../../reference/towers.js';

export type PlainBranch = readonly [
  tower: readonly (readonly Value[])[],
  output: Rows<Value> | null,
];

/** Wrapped, so that a list of elements is never taken for an element of an extension. */
interface Boxed {
  readonly value: Value;
}

/** What the program returns over the reference's field at this point. */
export function expectedAt(point: Point, program: Program, input: Rows<Value>): string {
  const r = fieldOracleFor(point.field);
  const box = (value: Value): Boxed => ({ value });
  const field = new ScalarField<Boxed>({
    name: 'the field of a point',
    zero: box(r.zero),
    one: box(r.one),
    add: (a, b) => box(r.add(a.value, b.value)),
    sub: (a, b) => box(r.sub(a.value, b.value)),
    mul: (a, b) => box(r.mul(a.value, b.value)),
    inv: (a) => box(r.inv(a.value)),
    isZero: (a) => r.isZero(a.value),
  });
  try {
    const result = program(
      field,
      input.map((row) => row.map((a) => box(valueAtPoint(a, point)))),
    );
    return valueText(([result].flat(2) as Boxed[]).map(({ value }) => value));
  } catch (error) {
    if (error instanceof NotInvertibleError) return 'undefined';
    throw error;
  }
}

/** The output of the one branch that holds the point, there. The branches' degrees add up to `degree`. */
export function foundAt(point: Point, branches: readonly PlainBranch[], degree: number): string {
  const total = branches.reduce(
    (sum, [tower]) => sum + tower.reduce((product, modulus) => product * (modulus.length - 1), 1),
    0,
  );
  if (total !== degree) return `branches of total degree ${total}`;
  const holding = branches.filter(([tower]) => liesOn(point, tower));
  if (holding.length !== 1) return `${holding.length} branches`;
  const [[, output]] = holding;
  return output === null
    ? 'undefined'
    : valueText(output.flatMap((row) => row.map((a) => valueAtPoint(a, point))));
}
