import { listed, quote } from '../errors.js';
import type { Source } from './source.js';
import { afterName } from './tokens.js';

/** Singular writes no exponent 0 or 1, so x1 is a name. */
const SHORT_FORM: RegExp = /^(?:[^\d_$[({₀-₉](?:[2-9]|[1-9]\d+)?){1,100}$/u;

export function isName(text: string): boolean {
  return text !== '' && afterName(text, 0) === text.length;
}

export function generatorClash(name: string): string {
  return `${quote(name)} is a generator of the ring, and so no variable; rename one of them`;
}

/** The letters of a name that could be a monomial in Singular's short form: x and y, for x2y. */
export function shortFormLetters(name: string): string[] | undefined {
  return SHORT_FORM.test(name) ? [...name.replace(/\d/g, '')] : undefined;
}

/** The same for X1, x1, x_1, x₁, x[1] and x(1). */
export function folded(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=[^\d_[({])_?[[({]?(\d+)[\])}]?$/u, '$1');
}

/** x2 comes before x10, and a before B before c. */
export function inNaturalOrder(names: readonly string[]): string[] {
  // The collator takes longer to start than a small input takes to evaluate.
  if (names.every((name) => /^[a-z]\d?$/.test(name))) return names.toSorted();
  const { compare } = new Intl.Collator('en', { numeric: true });
  return names.toSorted((a, b) => compare(a.normalize('NFKC'), b.normalize('NFKC')));
}

export interface VariableOptions {
  /** Whether other names are variables too. */
  readonly isOpen?: boolean;
  /** Whether a declared name also answers to one other spelling: see `folded`. */
  readonly isLoose?: boolean;
  /** Whether the text is in Singular's short form, so that every letter is a variable. */
  readonly isShort?: boolean;
}

/** The variables of one or more texts, numbered as they are declared or else as they first appear. */
export class Variables {
  readonly names: string[];
  /** For each variable that appeared, an error at its first appearance. */
  readonly complaints: ((message: string) => Error)[] = [];
  readonly isOpen: boolean;
  private readonly isShort: boolean;
  private readonly declared: Map<string, number>;
  /** By folded name; −1 where two share it. */
  private readonly loosely: Map<string, number> = new Map();
  /** By the spellings that appeared. */
  private readonly indices: Map<string, number> = new Map();
  private readonly allowsShortForm: boolean;

  /** With `declared`, no other name is a variable, unless the options say so. */
  constructor(declared?: readonly string[], options: VariableOptions = {}) {
    this.names = [...(declared ?? [])];
    this.declared = new Map(this.names.map((name, index) => [name, index]));
    this.isOpen = options.isOpen ?? declared === undefined;
    this.isShort = options.isShort ?? false;
    if (options.isLoose) {
      for (const [index, key] of this.names.map(folded).entries())
        this.loosely.set(key, this.loosely.has(key) ? -1 : index);
    }
    // Beside a variable x1 or xy, a name such as x2y leaves doubt.
    const isProduct = (name: string): boolean =>
      name.length > 1 && [...name.replace(/\d/g, '')].every((letter) => this.has(letter));
    this.allowsShortForm = this.isShort || (!this.isOpen && !this.names.some(isProduct));
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** The index of a name that has appeared. */
  seen(name: string): number | undefined {
    return this.indices.get(name);
  }

  isUsed(index: number): boolean {
    return this.complaints[index] !== undefined;
  }

  /** Whether the name is a product of variables and other known letters, in Singular's short form. */
  isShortForm(name: string, others: ReadonlyMap<string, unknown>): boolean {
    if (!this.allowsShortForm || name.length === 1 || this.has(name)) return false;
    const letters = shortFormLetters(name);
    return (
      letters?.every((letter) => this.isShort || this.has(letter) || others.has(letter)) ?? false
    );
  }

  indexOf(name: string, source: Source, offset: number): number {
    const known = this.indices.get(name);
    if (known !== undefined) return known;
    const refusal = (message: string): Error => source.errorAt(offset, message);
    const index = this.find(name) ?? this.add(name, source, refusal);
    if (this.isUsed(index)) {
      const [other] = [...this.indices].find(([, its]) => its === index) ?? [''];
      throw refusal(
        `${quote(name)} and ${quote(other)} both match the column ${quote(this.names[index])}; give each its own`,
      );
    }
    this.complaints[index] = refusal;
    this.indices.set(name, index);
    return index;
  }

  private find(name: string): number | undefined {
    const index =
      this.indices.get(name) ??
      this.declared.get(name) ??
      (this.loosely.size > 0 ? this.loosely.get(folded(name)) : undefined);
    return index === -1 ? undefined : index;
  }

  private add(name: string, source: Source, refusal: (message: string) => Error): number {
    if (!this.isOpen) {
      throw refusal(
        this.names.length === 0
          ? `expected a number, but found ${quote(name)}`
          : `${quote(name)} is not one of the variables (${listed(this.names)})`,
      );
    }
    if (source.isLegacy && /[^\0-\x7f]/.test(name))
      throw refusal(`the file is not Unicode, so ${quote(name)} is a guess; save it as UTF-8`);
    return this.names.push(name) - 1;
  }
}
