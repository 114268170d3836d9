// Singular's short form, 3x2y, where nothing declares the variables.
import { InputError, quote } from '../errors.js';
import { afterLabel } from './label.js';
import { contentLines } from './rows.js';
import type { Source } from './source.js';
import { namesIn } from './tokens.js';
import { type Variables, shortFormLetters } from './variables.js';

/**
 * The variables of texts that Singular could have printed, with an exponent or a product in its short
 * form. It then writes no ^, and a * only after a coefficient in parentheses or a fraction.
 */
export function lettersIfShort(
  sources: readonly Source[],
  generators: ReadonlyMap<string, unknown>,
): string[] | undefined {
  const names = new Set<string>();
  for (const source of sources) {
    for (const { start, end } of contentLines(source)) {
      const line = source.plain.slice(afterLabel(source.plain, start, end), end);
      if ((generators.size === 0 ? /[*^]/ : /\^|\*\*/).test(line)) return undefined;
      for (const name of namesIn(line)) {
        if (!shortFormLetters(name)) return undefined;
        if (names.size < 2 ** 16) names.add(name);
      }
    }
  }
  if (![...names].some((name) => /\d/.test(name))) return undefined;
  const letters = new Set([...names].flatMap((name) => shortFormLetters(name) ?? []));
  return [...letters].filter((letter) => !generators.has(letter));
}

/** Both forms fit the text. */
class DoubtError extends InputError {}

/** Refuses new variables, from the `first` on, that are as many as the short form would make them. */
export function refuseDoubt(
  sources: readonly Source[],
  generators: ReadonlyMap<string, unknown>,
  { names, complaints }: Variables,
  first: number = 0,
  wayOut: string = 'write its exponent with ^',
): void {
  const index = names.findIndex((name, i) => i >= first && /\d/.test(name));
  const letters = index < 0 ? undefined : lettersIfShort(sources, generators);
  const known = names.slice(0, first);
  if (letters?.filter((letter) => !known.includes(letter)).length !== names.length - first) return;
  const cause = `${quote(names[index])} may be a variable, or a power in Singular's short form`;
  throw new DoubtError(complaints[index](`${cause}; ${wayOut}`).message);
}

/** Reads names whole. If that is refused and the texts may be in the short form, it tries that. */
export function inEitherForm<T>(
  sources: readonly Source[],
  generators: ReadonlyMap<string, unknown>,
  read: (isShort: boolean) => T,
): T {
  try {
    return read(false);
  } catch (error) {
    const isRefusal = error instanceof InputError && !(error instanceof DoubtError);
    if (!isRefusal || !lettersIfShort(sources, generators)) throw error;
    try {
      return read(true);
    } catch (second) {
      throw second instanceof InputError ? error : second;
    }
  }
}
