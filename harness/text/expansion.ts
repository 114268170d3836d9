// Multiplying out the products and powers of a text. Each operation takes the last sums of the
// stack, and leaves its result in their place.
import { ModularRing } from '../../algorithms/arithmetic/rings/modular-ring.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { Coefficients } from './coefficients.js';
import { type Budget, UnplacedError } from './limits.js';
import { multinomialCount, pushMultinomial } from './multinomial.js';
import { TermStack } from './term-stack.js';

/** A step covers the exponents of this many variables. */
const VARIABLES_PER_STEP: number = 6;
const CACHED_TERMS: number = 2 ** 17;
/** Its recursion is as deep as the sum is long. */
const LONGEST_MULTINOMIAL: number = 64;

export function checkDegree(degree: number): void {
  if (degree > Number.MAX_SAFE_INTEGER) throw new UnplacedError('a degree must be below 2^53');
}

export class Expansion<E> {
  readonly arithmetic: Coefficients<E>;
  readonly stack: TermStack<E>;

  /** The longer the text, the more work it may ask for. */
  constructor(
    private readonly ring: Ring<E>,
    characters: number = Infinity,
    budget: Budget = {},
  ) {
    this.arithmetic = new Coefficients(ring, characters, budget.expand);
    this.stack = new TermStack(this.arithmetic, budget);
  }

  /** Takes the last sum off and gives its value, if no variable is left in it. */
  popConstant(from: number): E | undefined {
    const { stack } = this;
    this.merge(from);
    if (stack.size === from) return this.ring.zero;
    if (stack.size > from + 1 || stack.degree(from) > 0) return undefined;
    return stack.coefficients[--stack.size];
  }

  /** Multiplies the last sum by a term. `powers` has a variable and its exponent in turn. */
  scale(from: number, coefficient: E, powers: readonly number[], start: number, end: number): void {
    const { stack, arithmetic } = this;
    const { exponents, coefficients, width } = stack;
    if (start === end && coefficient === this.ring.one) return;
    arithmetic.spend(((stack.size - from) * (1 + (end - start) / VARIABLES_PER_STEP)) / 2);
    for (let term = from; term < stack.size; term++) {
      coefficients[term] = arithmetic.mul(coefficients[term], coefficient);
      for (let at = start; at < end; at += 2)
        exponents[term * width + powers[at]] += powers[at + 1];
      checkDegree(stack.degree(term));
    }
  }

  /** The product of the last two sums, which start at `first` and `second`. */
  multiply(first: number, second: number): void {
    const { stack } = this;
    const end = stack.size;
    this.pushProduct(first, second, second, end);
    stack.moveDown(end, first);
  }

  power(from: number, exponent: number): void {
    const { stack, arithmetic, ring } = this;
    this.merge(from);
    const [end, count] = [stack.size, stack.size - from];
    if (exponent === 0) {
      stack.size = from;
      stack.push(ring.one);
    } else if (count === 1) {
      stack.coefficients[from] = arithmetic.power(stack.coefficients[from], exponent);
      this.stretch(from, end, exponent);
    } else if (count > 1 && exponent > 1) {
      // Over GF(p), f(x)ᵖ = f(xᵖ), so the exponent is taken a digit in base p at a time.
      const base = ring instanceof ModularRing && ring.isField ? Number(ring.modulus) : Infinity;
      stack.push(ring.one);
      for (let rest = exponent; rest > 0; rest = Math.floor(rest / base)) {
        if (rest < exponent) this.stretch(from, end, base);
        if (rest % base === 0) continue;
        const top = stack.size;
        this.pushPower(from, end, rest % base);
        if (top === end + 1 && stack.degree(end) === 0 && stack.coefficients[end] === ring.one)
          stack.moveDown(top, end);
        else this.multiply(end, top);
      }
      stack.moveDown(end, from);
    }
  }

  private merge(from: number): void {
    this.arithmetic.spend((this.stack.size - from) / 4);
    this.stack.merge(from);
  }

  /** By the multinomial theorem, unless so many of its terms fall together that repeated products are less work. */
  private pushPower(from: number, end: number, exponent: number): void {
    const { stack, arithmetic } = this;
    const { width, exponents, size: start } = stack;
    const count = end - from;
    checkDegree(this.degree(from, end) * exponent);
    const partial = new Array<number>(width).fill(0);
    for (let at = from * width; at < end * width; at++)
      partial[at % width] = Math.max(partial[at % width], exponents[at] * exponent);
    const choices = multinomialCount(count, exponent);
    const terms = Math.min(
      choices,
      partial.reduce((box, degree) => box * (degree + 1), 1),
    );
    if (count <= LONGEST_MULTINOMIAL && 4 * choices <= terms * exponent) {
      arithmetic.spend(choices * this.exponentSteps + terms * this.newTermSteps(terms));
      arithmetic.expect(choices - terms);
      stack.reserve(start + terms);
      pushMultinomial(stack, arithmetic, from, end, exponent);
      return;
    }
    stack.push(this.ring.one);
    for (let left = exponent; left > 0; left--) {
      const top = stack.size;
      // The products to come are hardly smaller than this one.
      arithmetic.expect(left * (top - start) * count);
      this.pushProduct(from, end, start, top);
      stack.moveDown(top, start);
    }
  }

  private pushProduct(aFrom: number, aEnd: number, bFrom: number, bEnd: number): void {
    if (aEnd - aFrom > bEnd - bFrom) return this.pushProduct(bFrom, bEnd, aFrom, aEnd);
    const { stack, arithmetic } = this;
    const { width, size: from } = stack;
    const products = (aEnd - aFrom) * (bEnd - bFrom);
    arithmetic.expect(products * (arithmetic.sumSteps + this.exponentSteps));
    arithmetic.spend(products * this.exponentSteps);
    if (products > 0) checkDegree(this.degree(aFrom, aEnd) + this.degree(bFrom, bEnd));
    stack.openTable(aEnd - aFrom + bEnd - bFrom);
    for (let a = aFrom; a < aEnd; a++) {
      const before = stack.size;
      for (let b = bFrom; b < bEnd; b++) {
        const at = stack.push(arithmetic.mul(stack.coefficients[a], stack.coefficients[b]));
        const { exponents } = stack;
        for (let i = 0; i < width; i++)
          exponents[at + i] = exponents[a * width + i] + exponents[b * width + i];
        stack.absorbLast(from);
      }
      arithmetic.spend((stack.size - before) * this.newTermSteps(stack.size - from));
    }
    stack.dropZeros(from);
  }

  /** What the exponents add to the step of a product of terms. */
  private get exponentSteps(): number {
    return Math.floor(this.stack.width / VARIABLES_PER_STEP);
  }

  /** A term that has no like costs as much as a sum while the processor's cache holds them all. */
  private newTermSteps(terms: number): number {
    return terms <= CACHED_TERMS ? 1 : 4 * (1 + this.exponentSteps);
  }

  private stretch(from: number, end: number, factor: number): void {
    const { exponents, width } = this.stack;
    checkDegree(this.degree(from, end) * factor);
    for (let at = from * width; at < end * width; at++) exponents[at] *= factor;
  }

  private degree(from: number, end: number): number {
    let degree = 0;
    for (let term = from; term < end; term++) degree = Math.max(degree, this.stack.degree(term));
    return degree;
  }
}
