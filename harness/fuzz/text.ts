// Plain values as text, for people and for PARI/GP. Nothing is reduced on the way, so a wrong value shows as it is.
import { joinTerms } from '../../algorithms/arithmetic/polynomials/format.js';
import type { Term } from '../../reference/evaluation.js';
import type { RingDescription, Value } from '../../reference/rings.js';

/** PARI/GP parses a sum by recursion, and gives up on one of a few thousand terms. */
const LONGEST_SUM: number = 500;

function powerText(name: string, exponent: number): string[] {
  return exponent === 0 ? [] : [exponent === 1 ? name : `${name}^${exponent}`];
}

/** The terms of value·factors, where each depth of `value` has a name, the outermost last. */
function summands(value: Value, names: readonly string[], factors: readonly string[]): string[] {
  if (Array.isArray(value)) {
    const [below, name] = [names.slice(0, -1), names[names.length - 1]];
    return value
      .map((c: Value, e) => summands(c, below, [...powerText(name, e), ...factors]))
      .reverse()
      .flat();
  }
  const scalar = value as Exclude<Value, readonly Value[]>;
  const text =
    typeof scalar === 'bigint'
      ? String(scalar)
      : `${scalar.numerator}${scalar.denominator === 1n ? '' : `/${scalar.denominator}`}`;
  return text === '0' ? [] : [[text, ...factors].join('*').replace(/^(-?)1\*/, '$1')];
}

function sumText(terms: readonly string[]): string {
  if (terms.length <= LONGEST_SUM) return joinTerms(terms);
  return sumText(
    Array.from(
      { length: Math.ceil(terms.length / LONGEST_SUM) },
      (_, i) => `(${joinTerms(terms.slice(i * LONGEST_SUM, (i + 1) * LONGEST_SUM))})`,
    ),
  );
}

/** An element of a quotient, or nested lists of coefficients, expanded. */
export function nestedText(value: Value, names: readonly string[]): string {
  return sumText(summands(value, names, []));
}

export function termsText(
  terms: readonly Term<Value>[],
  generators: readonly string[],
  variables: readonly string[],
): string {
  return sumText(
    terms.toReversed().flatMap(({ coefficient, exponents }) =>
      summands(
        coefficient,
        generators,
        exponents.flatMap((e, i) => powerText(variables[i], e)),
      ),
    ),
  );
}

/**
 * PARI/GP statements that set `one` to the 1 of the ring, and each generator to its element. Then
 * `one*(text)` is the element that the text names.
 */
export function gpRing(ring: RingDescription, generators: readonly string[]): string[] {
  if (ring.kind !== 'quotient')
    return [ring.kind === 'residues' ? `one = Mod(1, ${ring.modulus})` : 'one = 1'];
  const name = generators[generators.length - 1];
  return [
    ...gpRing(ring.base, generators.slice(0, -1)),
    gpVariable(name),
    `one = Mod(one, one*(${nestedText(ring.modulus, generators)}))`,
    `${name} *= one`,
  ];
}

/** Makes a variable that comes before all those so far. */
export function gpVariable(name: string): string {
  return `${name} = varhigher("${name}")`;
}

export function gpLine(statements: readonly string[], result: string): string {
  return [...statements, `print(liftall(${result}))`].join('; ');
}
