// Reads a polynomial as PARI/GP, Sage, Magma, Singular, SymPy or Mathematica print it.
//
//   sum     = product { (+ | -) product }
//   product = signed { (* | /) signed | power }      a bare power is a product by juxtaposition
//   signed  = { + | - } power
//   power   = atom [ exponent ]
//   atom    = number | variable | generator | Mod(sum, sum) | Poly(sum, options) | (sum)
//
// A product is gathered as a coefficient, a list of powers of variables and at most one sum, so that
// an expanded polynomial takes linear time, and no object for each term.
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { NotInvertibleError } from '../../algorithms/errors.js';
import { quote } from '../errors.js';
import type { Coefficients } from './coefficients.js';
import { Expansion, checkDegree } from './expansion.js';
import { EXPONENT_LIMIT, readExponent, readSigns } from './exponent.js';
import { afterLabel } from './label.js';
import { DEEPEST_NESTING, SAMPLED_BYTES, UnplacedError } from './limits.js';
import type { Source, Span } from './source.js';
import type { TermStack } from './term-stack.js';
import { Tokens, after, afterBlank } from './tokens.js';
import { Variables } from './variables.js';

/** Names that would otherwise pass for a variable times a parenthesis. */
const FUNCTION: RegExp = /(?:sqrt|exp|log|ln|abs|a?sinh?|a?cosh?|a?tanh?|mod|lift|pow|Pol)[([]/iy;
/** What SymPy prints after the polynomial: its variables, and its domain or modulus. */
const POLY_OPTIONS: RegExp =
  /,[^()='*+\n]{0,9999}?(?:modulus=(\d+)|domain='(?:ZZ|QQ|GF\((\d+)\))')?(?=\))/uy;

export function readElement<E>(ring: Ring<E>, source: Source, span: Span): E {
  return new Parser(ring, source).element(span);
}

/** Reads spans of one source, which share its limit on multiplying out. */
export class Parser<E> {
  readonly arithmetic: Coefficients<E>;
  private readonly tokens: Tokens;
  private readonly expansion: Expansion<E>;
  private readonly stack: TermStack<E>;
  /** A variable and its exponent in turn, for the products that are open. */
  private readonly powers: number[] = [];
  private powerCount: number = 0;
  private depth: number = 0;
  private summands: number = 0;
  private span: Span = { start: 0, end: 0 };
  /** The place of the operation under way, or −1 while it is the scanning of a token. */
  private place: number = -1;

  constructor(
    private readonly ring: Ring<E>,
    private readonly source: Source,
    private readonly variables: Variables = new Variables([]),
  ) {
    const isKnown = (name: string): boolean => variables.has(name) || ring.generators.has(name);
    this.tokens = new Tokens(
      source,
      (name) => isKnown(name) || (variables.isOpen ? undefined : false),
    );
    this.expansion = new Expansion(ring, source.text.length, source.budget);
    ({ arithmetic: this.arithmetic, stack: this.stack } = this.expansion);
  }

  /** Its distinct, non-zero terms, until the next call. It may have a label and a closing semicolon. */
  polynomial({ start, end }: Span = { start: 0, end: this.source.text.length }): TermStack<E> {
    this.read({ start: afterLabel(this.source.plain, start, end), end }, true);
    return this.stack;
  }

  element(span: Span): E {
    this.read(span, false);
    return this.stack.size === 0 ? this.ring.zero : this.stack.coefficients[0];
  }

  private read(span: Span, mayClose: boolean): void {
    const { tokens, stack } = this;
    this.span = span;
    this.depth = this.powerCount = this.summands = stack.size = 0;
    this.place = -1;
    try {
      tokens.open(span);
      this.sum();
      const isClosed = mayClose && tokens.accept(';');
      if (tokens.kind !== 'end')
        throw tokens.unexpected(isClosed ? 'nothing after ";"' : 'an operator or the end');
      this.place = span.start;
      stack.merge(0);
    } catch (error) {
      if (!(error instanceof UnplacedError || error instanceof NotInvertibleError)) throw error;
      throw this.source.errorAt(this.place < 0 ? tokens.start : this.place, error.message);
    }
  }

  /** Leaves the sum on the stack. */
  private sum(): void {
    const { tokens } = this;
    do {
      this.product();
      if (
        ++this.summands % 256 === 0 &&
        this.stack.bytes(Math.min(this.summands, this.stack.size)) > SAMPLED_BYTES
      ) {
        const { start, end } = this.span;
        this.stack.reserve(
          (Math.min(this.summands, this.stack.size) * (end - start)) / (tokens.start - start),
        );
      }
    } while (tokens.kind === '+' || tokens.kind === '-');
  }

  private product(): void {
    const { tokens, stack, arithmetic, expansion, ring } = this;
    const first = stack.size;
    const firstPower = this.powerCount;
    const start = tokens.start;
    let coefficient = ring.one;
    let [isNegative, hasSum, isDivisor] = [false, false, false];
    for (let operator = start; ;) {
      if (readSigns(tokens)) isNegative = !isNegative;
      const from = stack.size;
      const powers = this.powerCount;
      const constant = this.factor(isDivisor ? operator : -1);
      this.place = operator;
      if (constant !== undefined) coefficient = arithmetic.mul(coefficient, constant);
      else if (this.powerCount === powers) {
        if (hasSum) expansion.multiply(first, from);
        hasSum = true;
      }
      this.place = -1;

      operator = tokens.start;
      isDivisor = tokens.kind === '/';
      if (isDivisor || tokens.kind === '*') tokens.next();
      // A name on a new line is more likely a second polynomial, or junk, than a factor.
      else if (
        (tokens.kind !== 'name' && tokens.kind !== '(') ||
        (this.depth === 0 && tokens.startsLine)
      )
        break;
    }
    this.place = start;
    if (isNegative) coefficient = ring.neg(coefficient);
    if (hasSum) expansion.scale(first, coefficient, this.powers, firstPower, this.powerCount);
    else this.pushTerm(coefficient, firstPower);
    this.powerCount = firstPower;
    this.place = -1;
  }

  private pushTerm(coefficient: E, firstPower: number): void {
    const { stack, powers } = this;
    const at = stack.push(coefficient);
    let degree = 0;
    for (let k = firstPower; k < this.powerCount; k += 2) {
      stack.exponents[at + powers[k]] += powers[k + 1];
      degree += powers[k + 1];
    }
    checkDegree(degree);
  }

  /**
   * An atom and its exponent, inverted if `slash` is the place of one before it. A constant is
   * returned, a power of a variable joins `powers`, and a sum stays on the stack.
   */
  private factor(slash: number): E | undefined {
    const { tokens, expansion } = this;
    const from = this.stack.size;
    let constant: E | undefined;
    let variable = -1;
    let exponent = 1;
    if (tokens.kind === 'number') {
      constant = this.arithmetic.integer(tokens.value);
      tokens.next();
    } else if (tokens.kind !== 'name') this.parenthesis();
    else {
      let name = tokens.word;
      let { end } = tokens;
      variable = this.variables.seen(name) ?? -1;
      if (variable < 0 && (name === 'Mod' || name === 'Poly') && this.opensAt(end)) this.call(name);
      else {
        if (
          variable < 0 &&
          !this.ring.generators.has(name) &&
          this.variables.isShortForm(name, this.ring.generators)
        ) {
          // The first letter and its digits are one factor. The rest is read as the next.
          const [whole, letter, digits] = /^(.)(\d*)/u.exec(name) as RegExpExecArray;
          [name, exponent, end] = [
            letter,
            digits ? Number(digits) : 1,
            tokens.start + whole.length,
          ];
        }
        if (variable < 0) constant = this.ring.generators.get(name);
        if (variable < 0 && constant === undefined) variable = this.variable(name);
        if (variable >= this.stack.width) this.stack.widen(variable + 1);
        tokens.resume(end);
      }
    }

    const caret = tokens.start;
    if (tokens.kind === '^' || tokens.kind === 'superscript') exponent *= readExponent(tokens);
    this.place = exponent < 0 || slash < 0 ? caret : slash;
    if (Math.abs(exponent) > Number.MAX_SAFE_INTEGER) throw new UnplacedError(EXPONENT_LIMIT);
    if (slash < 0 && exponent >= 0 && constant === undefined) {
      if (variable < 0 && exponent !== 1) expansion.power(from, exponent);
      if (variable >= 0) {
        this.powers[this.powerCount++] = variable;
        this.powers[this.powerCount++] = exponent;
      }
      return undefined;
    }
    if (constant === undefined && variable < 0) constant = expansion.popConstant(from);
    if (exponent === 0) {
      this.stack.size = from;
      return this.ring.one;
    }
    if (constant === undefined)
      throw new UnplacedError('a polynomial can be divided only by a constant');
    if (exponent < 0) constant = this.arithmetic.inv(constant);
    constant = this.arithmetic.power(constant, Math.abs(exponent));
    return slash < 0 ? constant : this.arithmetic.inv(constant);
  }

  private variable(name: string): number {
    const { source, variables, tokens } = this;
    const isCall =
      after(name === 'O' ? /O\(/y : FUNCTION, source.plain, tokens.start) > tokens.start;
    if (isCall && variables.isOpen && !variables.has(name))
      throw source.errorAt(tokens.start, `${quote(name)} is a function, and a polynomial has none`);
    return variables.indexOf(name, source, tokens.start);
  }

  private opensAt(offset: number): boolean {
    const { plain } = this.source;
    return plain[afterBlank(plain, offset, this.span.end)] === '(';
  }

  private call(name: 'Mod' | 'Poly'): void {
    this.tokens.next();
    this.parenthesis(name);
  }

  private parenthesis(name?: 'Mod' | 'Poly'): void {
    const { tokens } = this;
    if (++this.depth > DEEPEST_NESTING)
      throw new UnplacedError(`more than ${DEEPEST_NESTING} nested parentheses; give it expanded`);
    tokens.expect('(', 'a number, a variable or "("');
    this.sum();
    if (name === 'Mod') this.modulus();
    if (name === 'Poly') this.polyOptions();
    tokens.expect(')');
    this.depth--;
  }

  /** An integer must be the characteristic, and a polynomial in the generators must vanish. */
  private modulus(): void {
    const { tokens, stack, ring } = this;
    tokens.expect(',', '"," and a modulus');
    const [from, { start }] = [stack.size, tokens];
    const { plain } = this.source;
    let fits: boolean;
    if (tokens.kind === 'number' && plain[afterBlank(plain, tokens.end)] === ')') {
      fits = BigInt(tokens.value) === ring.characteristic;
      tokens.next();
    } else {
      this.sum();
      stack.merge(from);
      fits = stack.size === from;
    }
    if (!fits) throw this.otherModulus(start, plain.slice(start, tokens.start));
  }

  private polyOptions(): void {
    const { tokens, source } = this;
    POLY_OPTIONS.lastIndex = tokens.start;
    const match = POLY_OPTIONS.exec(source.plain);
    if (!match)
      throw tokens.unexpected('the variables, and a modulus or the domain ZZ, QQ or GF(p)');
    const modulus = match[1] ?? match[2];
    if (modulus && modulus !== String(this.ring.characteristic))
      throw this.otherModulus(tokens.start, modulus);
    tokens.resume(tokens.start + match[0].length);
  }

  private otherModulus(offset: number, modulus: string): Error {
    const { name } = this.ring;
    return this.source.errorAt(
      offset,
      `this is modulo ${quote(modulus)}, but the ring is ${name.length > 80 ? quote(name) : name}`,
    );
  }
}
