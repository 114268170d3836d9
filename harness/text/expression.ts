// Reads a polynomial as PARI/GP, Sage, Magma, Singular, SymPy or Mathematica print it.
//
//   sum     = product { (+ | -) product }
//   product = signed { (* | /) signed | power }      a bare power is a product by juxtaposition
//   signed  = { + | - } power
//   power   = atom [ ^ integer ]
//   atom    = number | variable | generator | Mod(sum, sum) | (sum)
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { NotInvertibleError } from '../../algorithms/errors.js';
import { quote } from '../errors.js';
import { Expansion, ExpansionError, type Term } from './expansion.js';
import type { Source, Span } from './source.js';
import { BLANK, LABEL, type Token, Tokens } from './tokens.js';
import { Variables } from './variables.js';

/** Well inside what the call stack holds. */
const DEEPEST_NESTING: number = 1000;
const LEADING_LABEL: RegExp = new RegExp(`(?=(${BLANK}))\\1${LABEL}`, 'uy');
const NO_VARIABLES: Variables = new Variables([]);

/** The distinct, non-zero terms of the whole text. */
export function readTerms<E>(
  ring: Ring<E>,
  source: Source,
  variables: Variables,
  span: Span = { start: afterLabel(source), end: source.text.length },
): Term<E>[] {
  return new Parser(ring, source, span, variables).whole(true);
}

export function readElement<E>(ring: Ring<E>, source: Source, span: Span): E {
  const text = source.text.slice(span.start, span.end);
  if (/^-?\d+$/.test(text)) return ring.fromInteger(BigInt(text));
  return new Parser(ring, source, span, NO_VARIABLES).whole(false)[0]?.coefficient ?? ring.zero;
}

/** Where the text goes on after a leading `f =` or the like. */
export function afterLabel(source: Source): number {
  LEADING_LABEL.lastIndex = 0;
  return LEADING_LABEL.exec(source.text)?.[0].length ?? 0;
}

class Parser<E> {
  private readonly tokens: Tokens;
  private readonly algebra: Expansion<E>;
  private depth: number = 0;

  constructor(
    private readonly ring: Ring<E>,
    private readonly source: Source,
    span: Span,
    private readonly variables: Variables,
  ) {
    this.tokens = new Tokens(source, span);
    this.algebra = new Expansion(ring);
  }

  whole(mayClose: boolean): Term<E>[] {
    const terms = this.sum();
    const isClosed = mayClose && this.tokens.accept(';');
    if (this.tokens.current.kind !== 'end') {
      throw this.tokens.unexpected(isClosed ? 'nothing after ";"' : 'an operator or the end');
    }
    return this.algebra.merged(terms);
  }

  private sum(): Term<E>[] {
    const terms = this.product();
    while (['+', '-'].includes(this.tokens.current.text)) {
      for (const term of this.product()) terms.push(term);
    }
    return terms;
  }

  private product(): Term<E>[] {
    let terms = this.signed();
    for (;;) {
      const at = this.tokens.current;
      // A name on a new line is more likely a second polynomial, or junk, than a factor.
      const isJuxtaposed =
        (at.kind === 'name' || at.text === '(') && (!at.startsLine || this.depth > 0);
      let factor: Term<E>[];
      if (isJuxtaposed || this.tokens.accept('*')) factor = this.signed();
      else if (this.tokens.accept('/')) factor = this.inverse(this.signed(), at);
      else return terms;
      terms = this.located(at, () => this.algebra.product(terms, factor));
    }
  }

  private signed(): Term<E>[] {
    const isNegative = this.signs();
    const base = this.atom();
    const at = this.tokens.current;
    const terms = this.tokens.accept('^')
      ? this.power(base, this.integer('an integer exponent'), at)
      : base;
    return isNegative ? this.algebra.negated(terms) : terms;
  }

  private signs(): boolean {
    for (let isNegative = false; ;) {
      if (this.tokens.accept('-')) isNegative = !isNegative;
      else if (!this.tokens.accept('+')) return isNegative;
    }
  }

  private power(base: Term<E>[], exponent: bigint, at: Token): Term<E>[] {
    if (exponent < 0n) return this.power(this.inverse(base, at), -exponent, at);
    if (exponent > Number.MAX_SAFE_INTEGER)
      throw this.source.errorAt(at.start, 'an exponent must be below 2^53');
    return this.located(at, () => this.algebra.power(base, Number(exponent)));
  }

  private inverse(terms: Term<E>[], at: Token): Term<E>[] {
    const value = this.algebra.asConstant(terms);
    if (value === undefined)
      throw this.source.errorAt(at.start, 'a polynomial can be divided only by a constant');
    return this.located(at, () => this.algebra.constant(this.ring.inv(value)));
  }

  private atom(): Term<E>[] {
    const token = this.tokens.current;
    if (token.kind === 'number') return this.algebra.constant(this.ring.fromInteger(this.number()));
    if (token.kind !== 'name' && token.text !== '(')
      throw this.tokens.unexpected('a number, a variable or "("');
    this.tokens.take();
    const isMod = token.text === 'Mod' && this.tokens.accept('(');
    if (token.kind === 'name' && !isMod) return this.variable(token);

    if (++this.depth > DEEPEST_NESTING) {
      throw this.source.errorAt(
        token.start,
        `more than ${DEEPEST_NESTING} nested parentheses; give it expanded`,
      );
    }
    const terms = this.sum();
    if (isMod) this.modulus();
    if (!this.tokens.accept(')')) throw this.tokens.unexpected('")"');
    this.depth--;
    return terms;
  }

  private modulus(): void {
    if (!this.tokens.accept(',')) throw this.tokens.unexpected('"," and a modulus');
    const { start, kind } = this.tokens.current;
    const digits = /^\d+(?=\s*\))/.exec(
      this.source.text.slice(start, start + this.tokens.current.text.length + 8),
    );
    // An integer must be the characteristic, and a polynomial in the generators must vanish.
    const fits =
      kind === 'number' && digits
        ? this.number() === this.ring.characteristic
        : this.algebra.merged(this.sum()).length === 0;
    if (fits) return;
    const modulus = this.source.text.slice(start, this.tokens.current.start);
    throw this.source.errorAt(
      start,
      `this is modulo ${quote(modulus)}, but the ring is ${this.ring.name}`,
    );
  }

  private variable({ text, start }: Token): Term<E>[] {
    const { variables, ring } = this;
    const isKnown = (name: string): boolean => variables.has(name) || ring.generators.has(name);
    const isShort = variables.allowsShortForm && !isKnown(text) && /^(?:\p{L}\d*)+$/u.test(text);
    if (!isShort || ![...text.replace(/\d/g, '')].every(isKnown)) return this.named(text, start);
    // The first letter and its digits are one factor. The rest is read as the next.
    const [digits] = /^\d*/.exec(text.slice(1)) as RegExpExecArray;
    this.tokens.rewind(start + 1 + digits.length);
    return this.power(this.named(text[0], start), BigInt(digits || 1), this.tokens.current);
  }

  private named(name: string, start: number): Term<E>[] {
    const { generators } = this.ring;
    if (generators.has(name)) return this.algebra.constant(generators.get(name) as E);
    return this.algebra.variable(this.variables.indexOf(name, this.source, start));
  }

  /** A signed integer, perhaps in parentheses. */
  private integer(what: string): bigint {
    const isEnclosed = this.tokens.accept('(');
    const sign = this.signs() ? -1n : 1n;
    if (this.tokens.current.kind !== 'number') throw this.tokens.unexpected(what);
    const value = sign * this.number();
    if (isEnclosed && !this.tokens.accept(')')) throw this.tokens.unexpected('")"');
    return value;
  }

  private number(): bigint {
    const { text, start } = this.tokens.take();
    const [whole, fraction] = text.split('.');
    // A float of more digits than a double holds has lost the last ones.
    if (fraction !== undefined && (/[1-9]/.test(fraction) || whole.length > 15)) {
      throw this.source.errorAt(
        start,
        `${quote(text)} is not exact; write an integer or a fraction`,
      );
    }
    return BigInt(whole);
  }

  private located<T>(at: Token, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ExpansionError || error instanceof NotInvertibleError)) throw error;
      throw this.source.errorAt(at.start, error.message);
    }
  }
}
