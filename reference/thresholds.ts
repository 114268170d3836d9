// Tables 8.1 and 8.2 of van der Hoeven and Lecerf, Fast multivariate multi-point evaluation revisited.
// With ℓ coefficients in each of n variables, a point costs ℓⁿ naively. Only the tables' rows of n
// survive in our copy. We infer the fast cost n²(nℓ)^power, since it gives both rows exactly.

export interface ThresholdTable {
  readonly number: string;
  readonly power: number;
  readonly printedVariables: readonly number[];
}

export const THRESHOLD_TABLES: readonly ThresholdTable[] = [
  { number: '8.1', power: 5, printedVariables: [7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 21, 26] },
  { number: '8.2', power: 3, printedVariables: [7, 8, 9, 10, 11, 12, 16] },
];

const FIRST_VARIABLES: bigint = 7n;
const LAST_LENGTH: number = 3;

export interface Threshold {
  readonly n: number;
  /** The least ℓ with n²(nℓ)^power ≤ ℓⁿ. */
  readonly length: number;
}

/** Each ℓ at its first n, from n = 7 on and down to ℓ = 3. */
export function thresholds({ power }: ThresholdTable): Threshold[] {
  const rows: Threshold[] = [];
  for (let n = FIRST_VARIABLES; (rows.at(-1)?.length ?? Infinity) > LAST_LENGTH; n++) {
    let length = 2n;
    while (n ** 2n * (n * length) ** BigInt(power) > length ** n) length++;
    if (Number(length) !== rows.at(-1)?.length) rows.push({ n: Number(n), length: Number(length) });
  }
  return rows;
}
