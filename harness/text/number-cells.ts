// The cells of a table that are plain numbers, as spreadsheets and numeric tools write them, and
// those that such a tool has spoilt.
import { quote } from '../errors.js';
import { UnplacedError } from './limits.js';
import { exactInteger } from './numerals.js';
import type { Source, Span } from './source.js';
import { SAFE_DIGITS, after, isDigit } from './tokens.js';

/** A sign, digits with marks between them, and an exponent. NumPy may write its type around them. */
const NUMBER: RegExp =
  /^(?:np\.[a-z]+\d+\((?=[^()]*\)$)|(?!.*\)))([-+]?)(\d[\d.,' ]*)(?<! )([eE][-+]?\d+)?\)?$/;
const GROUPED: RegExp = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3}){0,999}(?:(?!\1)([.,])(\d+))?$/;
const SHORT_EXPONENT: RegExp = /[eE]\+\d\d?/y;
const DECIMAL: RegExp = /^\d+([.,])\d*$/;
/** Either a thousand and more, or a number with three decimals. */
const TWO_WAYS: RegExp = /^[1-9]\d{0,2}([.,])\d{3}$/;
const DATE: RegExp =
  /^(?:(?:19|20)\d\d([-/])[01]\d\1[0-3]\d|[0-3]?\d([-/.])[0-3]?\d\2(?:19|20)\d\d)$/;
/** A spreadsheet keeps this many digits, and writes zeros for the rest. */
const SPREADSHEET_DIGITS: number = 15;
/** So many zeros in those places, and never another digit, are no chance. */
const TELLING_ZEROS: number = 4;

/** What the cells of a file show about the way it writes numbers. */
interface Habits {
  readonly decimalMarks: ReadonlySet<string>;
  /** The columns that have an integer with no mark. */
  readonly bareColumns: ReadonlySet<number>;
}

/**
 * The quick way with 3.0 and 1.250000e+02: the value of a whole part and what follows it, if the
 * digits spell out an integer. NaN leaves the cell to the general rules, as it must 1.000.
 */
function withDecimals(text: string, whole: number, point: number, end: number): number {
  if (text[point] !== '.') return NaN;
  let last = point + 1;
  while (last < end && isDigit(text.charCodeAt(last))) last++;
  const decimals = last - point - 1;
  if (last < end ? after(SHORT_EXPONENT, text, last) !== end : decimals === 3) return NaN;
  const shift = last < end ? Number(text.slice(last + 2, end)) : 0;
  if (shift > decimals) return NaN;
  let value = whole;
  for (let k = 1; k <= decimals; k++) {
    const digit = text.charCodeAt(point + k) - 48;
    if (k <= shift) value = value * 10 + digit;
    else if (digit > 0) return NaN;
  }
  return value;
}

export class NumberCells {
  private habits?: Habits;
  /** The first long number that a spreadsheet may have cut, and the zeros of all such. */
  private cut?: Span;
  private zeros: number = 0;
  private hasUncut: boolean = false;
  private bracketed?: Span;
  private hasBare: boolean = false;

  constructor(
    private readonly source: Source,
    private readonly separator: string,
    private readonly rows: () => Iterable<readonly Span[]>,
  ) {}

  /** The integer in a cell; nothing if it holds some other expression. */
  read(cell: Span, column: number): number | bigint | undefined {
    const text = this.source.plain;
    const { start, end } = cell;
    const first = text.charCodeAt(start) === 45 ? start + 1 : start;
    let at = first;
    let value = 0;
    for (let code; at < end && isDigit((code = text.charCodeAt(at))); at++)
      value = value * 10 + (code - 48);
    if (at < end && at > first) value = withDecimals(text, value, at, end);
    if (at === first || !(value < 10 ** SAFE_DIGITS)) return this.readRest(cell, column);
    this.hasBare = true;
    return first > start ? 0 - value : value;
  }

  /** Refuses what only the whole file shows. */
  finish(): void {
    const { source, cut, bracketed } = this;
    if (cut && !this.hasUncut && this.zeros >= TELLING_ZEROS) {
      throw source.errorAt(
        cut.start,
        `a spreadsheet seems to have cut ${quote(source.textOf(cut))} to ${SPREADSHEET_DIGITS} digits; export it as text, or write it with *10^k if it is exact`,
      );
    }
    if (bracketed && this.hasBare) {
      throw source.errorAt(
        bracketed.start,
        `${quote(source.textOf(bracketed))} is negative in a spreadsheet; write it without parentheses`,
      );
    }
  }

  private readRest(cell: Span, column: number): bigint | undefined {
    const word = this.source.textOf(cell);
    try {
      if (word === '') throw new UnplacedError('this cell is empty');
      if (word[0] === '#') throw new UnplacedError(`${quote(word)} is a spreadsheet's error`);
      if (DATE.test(word))
        throw new UnplacedError(
          `${quote(word)} is a date; a spreadsheet may have made it of a fraction`,
        );
      if (/^\(\d+\)$/.test(word)) this.bracketed ??= cell;
      const [, sign, body, exponent] = NUMBER.exec(word) ?? [];
      // With no mark in it, 2e5 may be a product.
      if (body === undefined || (exponent && /^\d+$/.test(body))) return undefined;
      const numeral = this.numeral(body, exponent !== undefined, column);
      if (numeral === undefined) return undefined;
      if (numeral.length > SPREADSHEET_DIGITS && !numeral.includes('.'))
        this.noteLong(numeral, cell);
      this.hasBare = true;
      const value = exactInteger(numeral + (exponent ?? ''), word);
      return sign === '-' ? -value : value;
    } catch (error) {
      throw error instanceof UnplacedError ? this.source.errorAt(cell.start, error.message) : error;
    }
  }

  /** With no separator of thousands, and a decimal point if any. */
  private numeral(body: string, hasExponent: boolean, column: number): string | undefined {
    if (!/\D/.test(body)) return body;
    const mark = hasExponent ? undefined : TWO_WAYS.exec(body)?.[1];
    if (mark) return body.replace(mark, this.isDecimal(body, mark, column) ? '.' : '');
    if (DECIMAL.test(body)) return body.replace(',', '.');
    const grouped = GROUPED.exec(body);
    if (!grouped) return undefined;
    const [, thousands, point] = grouped;
    return body.replaceAll(thousands, '').replace(point ?? '.', '.');
  }

  private isDecimal(body: string, mark: string, column: number): boolean {
    const { separator } = this;
    const { decimalMarks, bareColumns } = (this.habits ??= this.survey());
    if (decimalMarks.size === 1) return decimalMarks.has(mark);
    if (decimalMarks.size === 0) {
      // A file with commas between its cells has decimal points.
      if (separator === ',') return mark === '.';
      const isMixed =
        separator === ';' ? bareColumns.size > 0 : separator === '\t' && bareColumns.has(column);
      if (mark === '.' && body.endsWith('000') && !isMixed) return true;
    }
    throw new UnplacedError(
      `the "${mark}" in ${quote(body)} may mark thousands or decimals; write the number without it`,
    );
  }

  private survey(): Habits {
    const [decimalMarks, bareColumns] = [new Set<string>(), new Set<number>()];
    for (const row of this.rows()) {
      row.forEach((cell, column) => {
        const [, , body, exponent] = NUMBER.exec(this.source.textOf(cell)) ?? [];
        if (body === undefined || (!exponent && TWO_WAYS.test(body))) return;
        if (!/\D/.test(body)) bareColumns.add(column);
        const [, thousands, point] = GROUPED.exec(body) ?? [];
        const mark = DECIMAL.exec(body)?.[1] ?? point ?? { '.': ',', ',': '.' }[thousands];
        if (mark) decimalMarks.add(mark);
      });
    }
    return { decimalMarks, bareColumns };
  }

  private noteLong(numeral: string, cell: Span): void {
    if (this.hasUncut || numeral[0] === '0') return;
    if (/[1-9]/.test(numeral.slice(SPREADSHEET_DIGITS))) this.hasUncut = true;
    // A round number, such as 10^18, shows nothing.
    else if (!numeral.startsWith('000', SPREADSHEET_DIGITS - 3)) {
      this.cut ??= cell;
      this.zeros += numeral.length - SPREADSHEET_DIGITS;
    }
  }
}
