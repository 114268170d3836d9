// Z/r treated as a field, for a squarefree r. A run partly factors r.
import {
  bitLength,
  greatestCommonDivisor,
  inverseModulo,
  residue,
} from '../arithmetic/integers.js';
import { NotApplicableError } from '../errors.js';
import type { Algebra, Policy, Splitting } from './algebra.js';

export class IntegersAsField implements Algebra<bigint> {
  /** log₂ r, which adds up as a degree does. */
  readonly degree: number;

  constructor(readonly modulus: bigint) {
    const spare = Math.max(0, bitLength(modulus) - 64);
    this.degree = spare + Math.log2(Number(modulus >> BigInt(spare)));
  }

  fromInteger(n: bigint): bigint {
    return residue(n, this.modulus);
  }

  add(a: bigint, b: bigint): bigint {
    return this.project(a + b);
  }

  sub(a: bigint, b: bigint): bigint {
    return this.project(a - b);
  }

  project(a: bigint): bigint {
    return residue(a, this.modulus);
  }

  begin(policy: Policy): Splitting<bigint> {
    if (policy.acceleration)
      throw new NotApplicableError('Z/r has no tower to accelerate; directed takes it');
    const r = this.modulus;
    let principal = r;
    const noted: IntegersAsField[] = [];
    return {
      get splits(): number {
        return noted.length;
      },
      mul: (a, b) => (a * b) % r,
      test: (a) => {
        const zeroPart = greatestCommonDivisor(a, principal);
        const unitPart = principal / zeroPart;
        if (zeroPart > 1n && unitPart > 1n) {
          const repeated = greatestCommonDivisor(zeroPart, unitPart);
          if (repeated > 1n)
            throw new NotApplicableError(
              `${r} is not squarefree: the factor ${repeated} is repeated`,
            );
          const parts = [new IntegersAsField(zeroPart), new IntegersAsField(unitPart)];
          if (!policy.followsZero(parts[0].degree, parts[1].degree)) parts.reverse();
          principal = parts[0].modulus;
          noted.push(parts[1]);
        }
        return principal === zeroPart ? undefined : () => inverseModulo(a, unitPart);
      },
      finish: () => {
        const branches = [new IntegersAsField(principal), ...noted];
        return {
          branches,
          projectAll: (a) => branches.map((branch) => branch.project(a)),
          recombine: (values) =>
            branches.reduce(
              (sum, { modulus }, i) =>
                (sum + values[i] * inverseModulo(r / modulus, modulus) * (r / modulus)) % r,
              0n,
            ),
        };
      },
    };
  }
}
