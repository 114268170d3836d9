// Reads a tower, one polynomial a line, and then a program's input in the same variables.
import { ModularRing } from '../../algorithms/arithmetic/rings/modular-ring.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { IntegersAsField } from '../../algorithms/panoramic/integers.js';
import { adjoin, adjoinRadical } from '../../algorithms/panoramic/towers/adjoin.js';
import { Ground, type Storey, type Tower } from '../../algorithms/panoramic/towers/tower.js';
import { InputError, quote } from '../errors.js';
import type { Term } from '../text/expansion.js';
import { readTerms } from '../text/expression.js';
import type { Source, Span } from '../text/source.js';
import { cellsOf, contentLines } from '../text/table.js';
import { Variables } from '../text/variables.js';
import type { Domain } from './domain.js';

/** The most coefficients that one polynomial may spread over before it is reduced. */
const MOST_COEFFICIENTS: number = 2 ** 24;

/** Nested lists: the coefficients in the last variable, each a polynomial in the others. */
export type Nested = unknown;

export interface Input {
  readonly rows: Nested[][];
  /** That of polynomials, unless they are all constant. */
  readonly variable?: string;
}

export class TowerReader {
  private readonly generators: string[] = [];

  constructor(private readonly field: Ring<unknown>) {}

  /** One tower; with `radical`, as many as its repeated factors make. No line at all means Z/r. */
  readTower(source: Source, radical: boolean = false): Domain[] {
    const { field } = this;
    const lines = [...contentLines(source)];
    if (lines.length === 0) {
      if (field instanceof ModularRing) return [new IntegersAsField(field.modulus)];
      throw new InputError(`${source.name}: the tower is empty; write one monic polynomial a line`);
    }
    if (field.isField === false)
      throw new InputError(`a tower needs a field below it, and ${field.name} is none`);
    return lines.reduce<Storey<unknown>[]>(
      (storeys, line) => this.readLevel(storeys, source, line, radical),
      [new Ground(field)],
    ) as Tower<unknown>[];
  }

  /** Lines of elements between commas. */
  readRows(source: Source): Input {
    const lines = [...contentLines(source)];
    const variables = new Variables(this.generators);
    const element = (cell: Span): Nested =>
      this.nested(
        readTerms(this.field, source, variables, cell),
        this.generators.length,
        source,
        cell,
      );
    return { rows: lines.map((line) => cellsOf(source.text, line, ',').map(element)) };
  }

  /** Lines of polynomials in one more variable. */
  readPolynomials(source: Source): Input {
    const lines = [...contentLines(source)];
    const variables = this.openVariables(source);
    const termLists = lines.map((line) => readTerms(this.field, source, variables, line));
    const height = this.generators.length;
    const [variable, other] = variables.names.slice(height);
    if (other)
      throw variables.complaints[height + 1](
        `expected one variable beside the tower's, but found ${variable} and ${quote(other)}`,
      );
    return {
      variable,
      rows: termLists.map(
        (terms, i) => this.nested(terms, height + 1, source, lines[i]) as Nested[],
      ),
    };
  }

  private readLevel(
    storeys: Storey<unknown>[],
    source: Source,
    line: Span,
    radical: boolean,
  ): Tower<unknown>[] {
    const level = this.generators.length + 1;
    const refusal = (cause: string): Error => source.errorAt(line.start, cause);
    const variables = this.openVariables(source);
    const terms = readTerms(this.field, source, variables, line);
    const fresh = variables.names.slice(level - 1);
    const coefficients =
      fresh.length === 1 ? (this.nested(terms, level, source, line) as Nested[]) : [];
    if (coefficients.length < 2) {
      const found = fresh.length > 1 ? fresh.join(' and ') : 'none';
      throw refusal(
        `level ${level} is not triangular: a line must bring one new variable, and this brings ${found}`,
      );
    }
    const [generator] = fresh;
    this.generators.push(generator);
    return storeys.flatMap((below) => {
      const modulus = coefficients.map((c) => below.coefficient(c));
      const leading = below.ring.format(modulus[modulus.length - 1]);
      if (leading !== '1')
        throw refusal(
          `level ${level} is not monic: its leading coefficient in ${generator} is ${quote(leading)}`,
        );
      try {
        return [adjoin(below, generator, modulus)];
      } catch (error) {
        if (!(error instanceof NotApplicableError)) throw error;
        if (!radical) throw refusal(`${error.message}; --radical takes each zero once`);
      }
      try {
        return adjoinRadical(below, generator, modulus);
      } catch (error) {
        throw error instanceof NotApplicableError
          ? refusal(`level ${level} is not separable, and ${error.message}`)
          : error;
      }
    });
  }

  /** The generators so far, and then whatever other names appear. */
  private openVariables(source: Source): Variables {
    const variables = new Variables();
    for (const name of this.generators) variables.indexOf(name, source, 0);
    return variables;
  }

  private nested(
    terms: readonly Term<unknown>[],
    variables: number,
    source: Source,
    { start }: Span,
  ): Nested {
    let room = MOST_COEFFICIENTS;
    const nest = (some: readonly Term<unknown>[], k: number): Nested => {
      if (k === 0) return some[0]?.coefficient ?? this.field.zero;
      const groups: Term<unknown>[][] = [];
      for (const term of some) {
        const exponent = term.exponents[k - 1] ?? 0;
        room -= Math.max(0, exponent + 1 - groups.length);
        if (room < 0)
          throw source.errorAt(
            start,
            `the degrees here are too high: at most ${MOST_COEFFICIENTS} coefficients can be laid out`,
          );
        (groups[exponent] ??= []).push(term);
      }
      return Array.from(groups, (group = []) => nest(group, k - 1));
    };
    return nest(terms, variables);
  }
}
