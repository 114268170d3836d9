import { quote } from '../errors.js';
import type { Source } from './source.js';
import { NAME } from './tokens.js';

const WHOLE_NAME: RegExp = new RegExp(`^(?:${NAME})$`, 'u');

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

export function generatorClash(name: string): string {
  return `${quote(name)} is a generator of the ring, and so no variable; rename one of them`;
}

/** x2 comes before x10. */
export const naturalOrder: (a: string, b: string) => number = new Intl.Collator('en', {
  numeric: true,
}).compare;

/** The variables of one or more texts, numbered as they are declared or else as they first appear. */
export class Variables {
  readonly names: string[];
  /** For each variable that was not declared, an error at its first appearance. */
  readonly complaints: ((message: string) => Error)[] = [];
  /** Only single letters leave no doubt about Singular's short form, 3x2y. */
  readonly allowsShortForm: boolean;
  private readonly indices: Map<string, number>;

  /** With `declared`, no other name is a variable. */
  constructor(private readonly declared?: readonly string[]) {
    this.names = [...(declared ?? [])];
    this.indices = new Map(this.names.map((name, index) => [name, index]));
    this.allowsShortForm = declared?.every((name) => name.length === 1) ?? false;
  }

  has(name: string): boolean {
    return this.indices.has(name);
  }

  indexOf(name: string, source: Source, offset: number): number {
    const index = this.indices.get(name);
    if (index !== undefined) return index;
    if (this.declared?.length === 0)
      throw source.errorAt(offset, `expected a number, but found ${quote(name)}`);
    if (this.declared) {
      throw source.errorAt(
        offset,
        `${quote(name)} is not one of the variables (${this.names.join(', ')})`,
      );
    }
    this.complaints.push((message) => source.errorAt(offset, message));
    this.indices.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}
