// Reads a tower, one polynomial a line, and then a program's input in the same variables.
import { ModularRing } from '../../algorithms/arithmetic/rings/modular-ring.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { IntegersAsField } from '../../algorithms/panoramic/integers.js';
import { adjoin, adjoinRadical } from '../../algorithms/panoramic/towers/adjoin.js';
import { Ground, type Storey, type Tower } from '../../algorithms/panoramic/towers/tower.js';
import { InputError, listed, quote } from '../errors.js';
import { Parser } from '../text/expression.js';
import { formulaLines, formulaRows } from '../text/formula-lines.js';
import { HIGHEST_DEGREE, MOST_COEFFICIENTS, MOST_LEVELS } from '../text/limits.js';
import { NumberCells } from '../text/number-cells.js';
import { inEitherForm, refuseDoubt } from '../text/short-form.js';
import type { Source, Span } from '../text/source.js';
import type { Term } from '../text/term-stack.js';
import { Variables } from '../text/variables.js';
import type { Domain } from './domain.js';

/** Nested lists: the coefficients in the last variable, each a polynomial in the others. */
export type Nested = unknown;

export interface Input {
  readonly rows: Nested[][];
  /** That of polynomials, unless they are all constant. */
  readonly variable?: string;
}

/** A line of a tower, as it is written. */
interface Level {
  readonly generator: string;
  readonly coefficients: Nested[];
  readonly line: Span;
}

export class TowerReader {
  private generators: string[] = [];
  /** For the coefficients of the file that is being read. */
  private room: number = 0;

  constructor(private readonly field: Ring<unknown>) {}

  /** One tower; with `radical`, as many as its repeated factors make. No line at all means Z/r. */
  readTower(source: Source, radical: boolean = false): Domain[] {
    const { field } = this;
    const lines = formulaLines(source);
    if (lines.length === 0) {
      if (field instanceof ModularRing) return [new IntegersAsField(field.modulus)];
      throw new InputError(`${source.name}: the tower is empty; write one monic polynomial a line`);
    }
    if (field.isField === false)
      throw new InputError(`a tower needs a field below it, and ${field.name} is none`);
    if (lines.length > MOST_LEVELS)
      throw source.errorAt(lines[MOST_LEVELS].start, `a tower has at most ${MOST_LEVELS} levels`);
    const levels = inEitherForm([source], field.generators, (isShort) =>
      this.readLevels(source, lines, isShort),
    );
    this.generators = levels.map(({ generator }) => generator);
    return levels.reduce<Storey<unknown>[]>(
      (storeys, level, index) => this.adjoinLevel(storeys, source, level, index + 1, radical),
      [new Ground(field)],
    ) as Tower<unknown>[];
  }

  /** Rows of elements. */
  readRows(source: Source): Input {
    const { rows, separator } = formulaRows(source);
    const parser = this.parser(source, new Variables(this.generators));
    const numbers = new NumberCells(source, separator, () => rows);
    const element = (cell: Span, column: number): Nested => {
      const integer = numbers.read(cell, column);
      const terms =
        integer === undefined
          ? parser.polynomial(cell).terms()
          : [{ coefficient: parser.arithmetic.integer(integer), exponents: [] }];
      return this.nested(terms, this.generators.length, source, cell);
    };
    const elements = rows.map((row) => row.map(element));
    numbers.finish();
    return { rows: elements };
  }

  /** Lines of polynomials in one more variable. */
  readPolynomials(source: Source): Input {
    const lines = formulaLines(source);
    const height = this.generators.length;
    return inEitherForm([source], this.field.generators, (isShort) => {
      const variables = new Variables(this.generators, { isOpen: true, isShort });
      const parser = this.parser(source, variables);
      const rows = lines.map((line) => {
        const terms = parser.polynomial(line).terms();
        const [variable, other] = variables.names.slice(height);
        if (other === undefined) return this.nested(terms, height + 1, source, line) as Nested[];
        throw variables.complaints[height + 1](
          `expected one variable beside the tower's, but found ${listed([variable])} and ${quote(other)}`,
        );
      });
      if (!isShort) refuseDoubt([source], this.field.generators, variables, height);
      return { variable: variables.names.at(height), rows };
    });
  }

  private parser(source: Source, variables: Variables): Parser<unknown> {
    this.room = MOST_COEFFICIENTS + source.text.length;
    return new Parser(this.field, source, variables);
  }

  private readLevels(source: Source, lines: readonly Span[], isShort: boolean): Level[] {
    const variables = new Variables(undefined, { isShort });
    const parser = this.parser(source, variables);
    let degree = 1;
    const levels = lines.map((line, below) => {
      const terms = parser.polynomial(line).terms();
      const fresh = variables.names.slice(below);
      const own =
        fresh.length === 1
          ? terms.reduce((most, term) => Math.max(most, term.exponents[below]), 0)
          : 0;
      if (own === 0) {
        const found =
          fresh.length === 2
            ? fresh.map((name) => listed([name])).join(' and ')
            : fresh.length > 2
              ? listed(fresh)
              : 'none';
        throw source.errorAt(
          line.start,
          `level ${below + 1} is not triangular: a line must bring one new variable, and this brings ${found}`,
        );
      }
      if ((degree *= own) > HIGHEST_DEGREE)
        throw source.errorAt(
          line.start,
          `the degrees here are too high: those of the levels must multiply to at most ${HIGHEST_DEGREE}`,
        );
      return {
        generator: fresh[0],
        coefficients: this.nested(terms, below + 1, source, line) as Nested[],
        line,
      };
    });
    if (!isShort) refuseDoubt([source], this.field.generators, variables);
    return levels;
  }

  private adjoinLevel(
    storeys: Storey<unknown>[],
    source: Source,
    { generator, coefficients, line }: Level,
    level: number,
    radical: boolean,
  ): Tower<unknown>[] {
    const refusal = (cause: string): Error => source.errorAt(line.start, cause);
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

  private nested(
    terms: readonly Term<unknown>[],
    variables: number,
    source: Source,
    { start }: Span,
  ): Nested {
    const nest = (some: readonly Term<unknown>[], k: number): Nested => {
      if (k === 0) return some[0]?.coefficient ?? this.field.zero;
      const groups: Term<unknown>[][] = [];
      for (const term of some) {
        const exponent = term.exponents[k - 1] ?? 0;
        this.room -= Math.max(0, exponent + 1 - groups.length);
        if (this.room < 0)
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
