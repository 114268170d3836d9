import { quote } from '../errors.js';
import type { Source, Span } from './source.js';

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  readonly text: string;
  readonly start: number;
  /** Whether a line break, not escaped by a backslash, comes before it. */
  readonly startsLine: boolean;
}

/** A variable: x, x_1, α, Mathematica's x[1], Singular's x(1), Magma's $.1. */
export const NAME: string = String.raw`[\p{L}_][\p{L}\p{N}_]*(?:\[\d+\]|\(\d+\))*|\$\.\d+`;
/** What comes before a value when it is printed or assigned: f =, poly f =, f :=, %1 =, Out[1]=. */
export const LABEL: string = String.raw`(?:[\p{L}_%][\p{L}\p{N}_]*[ \t]*){1,2}(?:\[\d+\]|\([\p{L}\p{N}_, ]*\))?[ \t]*:?=`;
/** White space, continued lines, and comments as Sage, Magma, Singular and PARI/GP write them. */
export const BLANK: string = String.raw`(?:\s+|(?:#|//|\\\\).*|\\\n)*`;

const SKIPPED: RegExp = new RegExp(BLANK, 'y');
const TOKEN: RegExp = new RegExp(
  String.raw`(\d+(?:\\\n *\d+)*(?:\.\d*)?)|(${NAME})|(\*\*|[-−+*/^(),;])`,
  'uy',
);
const SYNONYMS: Readonly<Record<string, string>> = { '**': '^', '−': '-' };

/** The tokens of a span, one at a time. */
export class Tokens {
  current: Token;
  private offset: number;
  private readonly text: string;

  constructor(
    private readonly source: Source,
    { start, end }: Span,
  ) {
    this.text = source.text.slice(0, end);
    this.offset = start;
    this.current = this.scan();
  }

  /** Gives the current token, and moves past it. */
  take(): Token {
    const token = this.current;
    this.current = this.scan();
    return token;
  }

  /** Moves past the current token if it is this symbol. */
  accept(symbol: string): boolean {
    if (this.current.kind !== 'symbol' || this.current.text !== symbol) return false;
    this.take();
    return true;
  }

  /** Goes on from inside the token that was last taken. */
  rewind(offset: number): void {
    this.offset = offset;
    this.current = this.scan();
  }

  unexpected(expected: string): Error {
    const { kind, text, start } = this.current;
    const found = kind === 'end' ? 'the text ends' : `found ${quote(text)}`;
    return this.source.errorAt(start, `expected ${expected}, but ${found}`);
  }

  private scan(): Token {
    SKIPPED.lastIndex = this.offset;
    const skipped = SKIPPED.exec(this.text)?.[0] ?? '';
    const start = this.offset + skipped.length;
    const startsLine = skipped.includes('\n') && /(?<!\\)\n/.test(skipped);
    if (start >= this.text.length) return { kind: 'end', text: '', start: this.offset, startsLine };

    TOKEN.lastIndex = start;
    const match = TOKEN.exec(this.text);
    if (match === null) {
      const character = String.fromCodePoint(this.text.codePointAt(start) as number);
      throw this.source.errorAt(start, `unexpected character ${quote(character)}`);
    }
    this.offset = TOKEN.lastIndex;
    const [text, number, name] = match;
    if (number) return { kind: 'number', text: text.replace(/\\\n */g, ''), start, startsLine };
    if (name) return { kind: 'name', text, start, startsLine };
    return { kind: 'symbol', text: SYNONYMS[text] ?? text, start, startsLine };
  }
}
