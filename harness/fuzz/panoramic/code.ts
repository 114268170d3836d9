// Drawn programs. Each instruction reads two of the values so far, and appends one or returns.
import type { Field } from '../../library/rings.js';

export const OPERATIONS = [
  'add',
  'sub',
  'mul',
  'quasi-inverse',
  'select',
  'return-if-equal',
  'invert',
] as const;

export interface Instruction {
  readonly operation: (typeof OPERATIONS)[number];
  /** Places in the list of values, modulo its length. The first operand is a − constant. */
  readonly a: number;
  readonly b: number;
  readonly constant: number;
}

/** A program returns this many of its last values. */
const OUTPUTS: number = 3;

export function runCode<E>(
  code: readonly Instruction[],
  field: Field<E>,
  input: readonly E[],
): E[] {
  const values = [...input];
  for (const { operation, a: i, b: j, constant } of code) {
    const [first, b] = [values[i % values.length], values[j % values.length]];
    const a = constant === 0 ? first : field.sub(first, field.fromInteger(BigInt(constant)));
    if (operation === 'return-if-equal') {
      if (field.isZero(field.sub(a, b))) return [first];
    } else if (operation === 'quasi-inverse') values.push(field.isZero(a) ? b : field.inv(a));
    else if (operation === 'select') values.push(field.isZero(a) ? b : field.neg(first));
    else values.push(operation === 'invert' ? field.inv(a) : field[operation](a, b));
  }
  return values.slice(-OUTPUTS);
}

/** The body of a PARI/GP function that does the same, on inputs named v1, v2, … */
export function codeText(code: readonly Instruction[], inputs: number): string {
  let count = inputs;
  const statements = code.map(({ operation, a: i, b: j, constant }) => {
    const [first, b] = [i, j].map((place) => `v${(place % count) + 1}`);
    const a = constant === 0 ? first : `(${first} - ${constant})`;
    if (operation === 'return-if-equal') return `if (${a} == ${b}, return([${first}]))`;
    const value = {
      add: `${a} + ${b}`,
      sub: `${a} - ${b}`,
      mul: `${a}*${b}`,
      'quasi-inverse': `if (${a} == 0, ${b}, 1/${a})`,
      select: `if (${a} == 0, ${b}, -${first})`,
      invert: `1/${a}`,
    }[operation];
    return `v${++count} = ${value}`;
  });
  const names = Array.from({ length: count }, (_, k) => `v${k + 1}`);
  return [...statements, `[${names.slice(-OUTPUTS).join(', ')}]`].join('; ');
}
