// What a program runs over, with the way to read and print its elements: a tower, or Z/r.
import { formatExpanded } from '../../algorithms/arithmetic/polynomials/format.js';
import { integersModulo } from '../../algorithms/arithmetic/rings/integers-modulo.js';
import type { Algebra } from '../../algorithms/panoramic/algebra.js';
import { IntegersAsField } from '../../algorithms/panoramic/integers.js';
import { modulusText } from '../../algorithms/panoramic/towers/adjoin.js';
import type { List } from '../../algorithms/panoramic/towers/lists.js';
import type { Tower } from '../../algorithms/panoramic/towers/tower.js';

export type Domain = Algebra<unknown>;

/** From a polynomial in the domain's variables, as nested lists. */
export function elementOf(domain: Domain, polynomial: unknown): unknown {
  return domain.project(
    domain instanceof IntegersAsField ? BigInt(polynomial as number) : polynomial,
  );
}

/** The polynomials that are zero in it; for Z/r, the number r. */
export function equationsOf(domain: Domain): string[] {
  return domain instanceof IntegersAsField
    ? [String(domain.modulus)]
    : (domain as Tower<unknown>).levels.map(modulusText);
}

export function printElement(domain: Domain, a: unknown): string {
  if (domain instanceof IntegersAsField) return String(a);
  const { below, generator } = domain as Tower<unknown>;
  return formatExpanded(below.ring, a as List<unknown>, generator);
}

export function printOver(
  domain: Domain,
  coefficients: readonly unknown[],
  variable: string,
): string {
  if (domain instanceof IntegersAsField) {
    const ring = integersModulo(domain.modulus);
    return formatExpanded(
      ring,
      coefficients.map((c) => ring.fromInteger(c as bigint)),
      variable,
    );
  }
  const tower = domain as Tower<unknown>;
  return formatExpanded(
    tower.ring,
    coefficients.map((c) => tower.padded(c as List<unknown>)),
    variable,
  );
}
