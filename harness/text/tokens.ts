import { quote } from '../errors.js';
import { exactInteger } from './numerals.js';
import type { Source, Span } from './source.js';

/** An operator or a bracket is its own kind. A superscript is a whole exponent, such as ⁻¹². */
export type Kind =
  | 'number'
  | 'name'
  | 'superscript'
  | 'end'
  | '+'
  | '-'
  | '*'
  | '/'
  | '^'
  | '('
  | ')'
  | '{'
  | '}'
  | ','
  | ';';

const SUPERSCRIPTS: string = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** A variable: x, x_1, x₁, α, Mathematica's x[1], Singular's x(1), Magma's $.1, LaTeX's x_{1}. */
const NAME: string = String.raw`[\p{L}_][\p{L}\p{Nd}₀-₉_]{0,999}(?:\[\d+\]|\(\d+\)|(?<=_)\{\d+\}){0,9}|\$\.\d+`;
/** Made when it is first needed, since its classes of letters take milliseconds. */
let name: RegExp | undefined;
const SUPERSCRIPT: RegExp = new RegExp(`⁻?[${SUPERSCRIPTS}]{1,99}`, 'y');
const EXPONENT: RegExp = /([eE])(?:([-+])\d+|\d+)/y;
const LATEX_PRODUCT: RegExp = /\\(?:cdot|times)(?![a-z])/y;
const LATEX_SPACE: RegExp = /\\(?:left(?=\()|right(?=\))|[,;!])/y;
const SYMBOLS: readonly (Kind | undefined)[] = Array.from({ length: 128 }, (_, code) =>
  (['+', '-', '*', '/', '^', '(', ')', '{', '}', ',', ';'] as const).find(
    (kind) => kind.charCodeAt(0) === code,
  ),
);
/** Every number of this many digits is a safe integer. */
export const SAFE_DIGITS: number = 15;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

function isWordCharacter(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || isDigit(code);
}

/** Where the match of a sticky pattern ends, or else `at`. */
export function after(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Where the name that starts here ends, or else `start`. */
export function afterName(text: string, start: number): number {
  if (isDigit(text.charCodeAt(start))) return start;
  let end = start;
  while (isWordCharacter(text.charCodeAt(end))) end++;
  const next = text.charCodeAt(end);
  // Only an index, Magma's $ or a character beyond ASCII needs the whole pattern.
  if (
    end === start
      ? next !== 36 && !(next > 127)
      : next !== 40 && next !== 91 && next !== 123 && !(next > 127)
  )
    return end;
  return Math.max(end, after((name ??= new RegExp(NAME, 'uy')), text, start));
}

/** The names in a text. */
export function namesIn(text: string): string[] {
  const names: string[] = [];
  for (let at = 0, end: number; at < text.length; at = Math.max(end, at + 1)) {
    end = afterName(text, at);
    if (end > at) names.push(text.slice(at, end));
  }
  return names;
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

/** Whether the rest of the line is a comment of Sage, Magma, Singular or PARI/GP. */
export function startsComment(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code === 35) return true;
  if ((code !== 47 && code !== 92) || text.charCodeAt(at + 1) !== code) return false;
  // Julia's fraction 1//2 is none, and nor is the rest of https://.
  const isDivision = /[\w)]/.test(text.charAt(at - 1)) && isDigit(text.charCodeAt(at + 2));
  return code === 92 || !(isDivision || text[at - 1] === ':');
}

/** Past white space, continued lines and comments. */
export function afterBlank(text: string, at: number, end: number = text.length): number {
  while (at < end) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) at++;
    else if (code > 47 && code !== 92) break;
    else if (startsComment(text, at)) at = lineEnd(text, at);
    else if (code === 92 && text[at + 1] === '\n') at += 2;
    else {
      const next = code === 92 ? after(LATEX_SPACE, text, at) : afterBlockComment(text, at, end);
      if (next === at) break;
      at = next;
    }
  }
  return Math.min(at, end);
}

function afterBlockComment(text: string, at: number, end: number): number {
  if (text.charCodeAt(at + 1) !== 42 || (text[at] !== '/' && text[at] !== '(')) return at;
  const close = text.slice(0, end).indexOf(text[at] === '/' ? '*/' : '*)', at + 2);
  return close < 0 ? at : close + 2;
}

/** The tokens of a span, one at a time. The fields describe the current one. */
export class Tokens {
  kind: Kind = 'end';
  start: number = 0;
  end: number = 0;
  /** Of a number or a superscript. */
  value: number | bigint = 0;
  private previousEnd: number = 0;
  private limit: number = 0;
  private readonly text: string;

  /** @param isVariable Decides what 2e5 is: undefined where a new name would be a new variable. */
  constructor(
    private readonly source: Source,
    private readonly isVariable: (name: string) => boolean | undefined,
  ) {
    this.text = source.plain;
  }

  open({ start, end }: Span): void {
    this.limit = end;
    this.resume(start);
  }

  /** Goes on from this place, which may be inside the current token. */
  resume(offset: number): void {
    this.end = offset;
    this.next();
  }

  next(): void {
    const { text, limit } = this;
    const start = afterBlank(text, (this.previousEnd = this.end), limit);
    if (start >= limit) {
      this.kind = 'end';
      this.start = this.end;
      return;
    }
    this.start = start;
    const code = text.charCodeAt(start);
    const symbol = code < 128 ? SYMBOLS[code] : undefined;
    if (symbol !== undefined) {
      const isDoubleStar = code === 42 && text.charCodeAt(start + 1) === 42;
      this.kind = isDoubleStar ? '^' : symbol;
      this.end = start + (isDoubleStar ? 2 : 1);
    } else if (isDigit(code)) this.scanNumber();
    else this.scanWord();
  }

  /** Moves past the current token if it is of this kind. */
  accept(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: Kind, expected: string = `"${kind}"`): void {
    if (!this.accept(kind)) throw this.unexpected(expected);
  }

  get word(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Whether a line break, not escaped by a backslash, comes before it. */
  get startsLine(): boolean {
    for (let at = this.previousEnd; at < this.start; at++) {
      if (this.text[at] === '\n' && this.text[at - 1] !== '\\') return true;
    }
    return false;
  }

  unexpected(expected: string): Error {
    const found = this.kind === 'end' ? 'the text ends' : `found ${quote(this.word)}`;
    return this.source.errorAt(this.start, `expected ${expected}, but ${found}`);
  }

  private scanNumber(): void {
    const { text, limit, start } = this;
    let at = start;
    let value = 0;
    for (let code; at < limit && isDigit((code = text.charCodeAt(at))); at++)
      value = value * 10 + (code - 48);
    this.kind = 'number';
    this.end = at;
    const following = at < limit ? text.charCodeAt(at) : 0;
    if (
      at - start <= SAFE_DIGITS &&
      following !== 46 &&
      following !== 92 &&
      (following | 32) !== 101
    )
      this.value = value;
    else this.scanLongNumber();
  }

  private scanLongNumber(): void {
    const { text, limit, start } = this;
    const afterDigits = (from: number): number => Math.min(limit, after(/\d*/y, text, from));
    // Magma and Mathematica break a long number with backslashes.
    let at = this.end;
    for (let next; (next = after(/\\\n *(?=\d)/y, text, at)) > at && next < limit;)
      at = afterDigits(next);
    const hasPoint = at < limit && text[at] === '.';
    if (hasPoint) at = afterDigits(at + 1);
    // PARI/GP puts a space before the exponent.
    if (hasPoint && at + 2 < limit && after(/ E-?\d/y, text, at) > at) at++;
    EXPONENT.lastIndex = at;
    const exponent = EXPONENT.exec(text);
    if (exponent && at + exponent[0].length <= limit && (hasPoint || this.isExponent(exponent, at)))
      at += exponent[0].length;
    this.end = at;
    this.value = exactInteger(text.slice(start, at).replace(/\\\n| /g, ''));
  }

  /** 2e5 and 2e+5 are products where e or e5 is a variable. Nobody writes one as 1e5 or 2e+05. */
  private isExponent([whole, letter, sign]: RegExpExecArray, at: number): boolean {
    const isKnown =
      this.isVariable(letter) || (sign ? this.isVariable(letter) : this.isVariable(whole));
    if (isKnown !== undefined) return !isKnown;
    return this.text.slice(this.start, at) === '1' || /^.[-+]?0\d/.test(whole);
  }

  private scanWord(): void {
    const end = Math.min(this.limit, afterName(this.text, this.start));
    this.kind = 'name';
    this.end = end > this.start ? end : this.scanRarity();
  }

  private scanRarity(): number {
    const { text, start } = this;
    const product = after(LATEX_PRODUCT, text, start);
    this.kind = product > start ? '*' : 'superscript';
    if (product > start) return product;
    const end = after(SUPERSCRIPT, text, start);
    if (end === start) {
      const character = String.fromCodePoint(text.codePointAt(start) as number);
      throw this.source.errorAt(start, `unexpected character ${quote(character)}`);
    }
    this.value = Number(text.slice(start, end).normalize('NFKC').replace('−', '-'));
    return end;
  }
}
