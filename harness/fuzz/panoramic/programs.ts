// What each program gives over a true field: by the reference, and in PARI/GP.
import { determinantOf, multiplyRows } from '../../../reference/matrices.js';
import type { RingDescription, Value } from '../../../reference/rings.js';
import { type FieldOracle, fieldOracleFor } from '../../../reference/towers.js';
import { divide } from '../../../reference/univariate.js';
import { integerIn, trimmed } from '../plain-ring.js';
import type { NamedProgram, PanoramicCase } from './case.js';
import { codeText, runCode } from './code.js';

interface Known {
  value(rows: Value[][], r: FieldOracle): Value[];
  /** On the vector of rows `rows`. */
  readonly gp: string;
}

function monicGcd(a: Value[], b: Value[], r: FieldOracle): Value[] {
  const monic = (list: Value[]): Value[] => {
    const own = trimmed(list);
    const inverse = own.length === 0 ? r.one : r.inv(own[own.length - 1]);
    return own.map((c) => r.mul(c, inverse));
  };
  const divisor = monic(b);
  return divisor.length === 0 ? monic(a) : monicGcd(divisor, divide(a, divisor, r).remainder, r);
}

const KNOWN: Readonly<Record<NamedProgram, Known>> = {
  'quasi-inverse': {
    value: ([[a]], r) => [r.isZero(a) ? r.zero : r.inv(a)],
    gp: '[if (rows[1][1] == 0, 0, 1/rows[1][1])]',
  },
  determinant: { value: (rows, r) => [determinantOf(rows, r)], gp: '[matdet(Mat(Col(rows)))]' },
  product: {
    value: (rows, r) => [rows.flat().reduce(r.mul)],
    gp: '[vecprod(concat(rows))]',
  },
  gcd: {
    value: ([a, b], r) => monicGcd(a, b, r),
    gp: 'my(X = varhigher("X"), A = Polrev(rows[1], X), B = Polrev(rows[2], X)); while (B != 0, [A, B] = [B, A % B]); if (A == 0, [], Vecrev(A/pollead(A, X), poldegree(A, X) + 1))',
  },
  'matrix-product': {
    value: (rows, r) =>
      multiplyRows(rows.slice(0, rows.length / 2), rows.slice(rows.length / 2), r).flat(),
    gp: 'my(k = #rows/2, M = Mat(Col(rows[1..k]))*Mat(Col(rows[k+1..2*k]))); concat(vector(k, i, M[i, ]))',
  },
};

class Undefined extends Error {}

/** The outputs in one list, or null if the program inverts zero. */
export function outputOver(
  field: RingDescription,
  program: PanoramicCase['program'],
  rows: Value[][],
): Value[] | null {
  const r = fieldOracleFor(field);
  if (typeof program === 'string') return KNOWN[program].value(rows, r);
  const inv = (a: Value): Value => {
    if (r.isZero(a)) throw new Undefined();
    return r.inv(a);
  };
  const fromInteger = (n: bigint | number): Value => integerIn(field, BigInt(n));
  try {
    return runCode(program, { ...r, inv, fromInteger }, rows.flat());
  } catch (error) {
    if (error instanceof Undefined) return null;
    throw error;
  }
}

/** A PARI/GP expression for the same, given the text of each input. */
export function gpOutput(program: PanoramicCase['program'], rows: string[][]): string {
  if (typeof program === 'string')
    return `(rows -> ${KNOWN[program].gp})([${rows.map((row) => `[${row.join(', ')}]`).join(', ')}])`;
  const inputs = rows.flat();
  const call = `((${inputs.map((_, k) => `v${k + 1}`).join(', ')}) -> ${codeText(program, inputs.length)})(${inputs.join(', ')})`;
  return `iferr(${call}, failure, "undefined", errname(failure) == "e_INV")`;
}
