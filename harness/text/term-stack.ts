// Terms, packed. A sum is a stretch of the stack, so that adding two sums costs nothing, and the
// last sum is named by where it starts.
import type { Coefficients } from './coefficients.js';
import { type Budget, reserve } from './limits.js';

export interface Term<E> {
  readonly coefficient: E;
  /** Missing exponents are zero. */
  readonly exponents: readonly number[];
}

/** Up to this many terms are compared with each other; more go through a hash table. */
const FEW_TERMS: number = 4;

export class TermStack<E> {
  /** Entries from `size` on are stale. */
  readonly coefficients: E[] = [];
  /** `width` for each term. */
  exponents: Float64Array = new Float64Array(16);
  width: number = 0;
  size: number = 0;
  private capacity: number = 16;
  /** Open addressing: 0, or 1 more than the place of a term. */
  private slots: Int32Array = new Int32Array(0);

  constructor(
    private readonly arithmetic: Coefficients<E>,
    private readonly budget: Budget = {},
  ) {}

  /** Refuses if that many terms would not fit, with the copy that is made of them. */
  reserve(terms: number, width: number = this.width): void {
    reserve(this.budget, this.bytes(terms, width), 'the terms');
  }

  bytes(terms: number, width: number = this.width): number {
    return terms * (16 * width + 24 + 2 * this.arithmetic.ring.bytesPerElement);
  }

  /** Makes room for exponents of that many variables. */
  widen(variables: number): void {
    const { width: old, exponents } = this;
    if (variables <= old) return;
    const width = Math.max(variables, Math.floor(old * 1.25));
    this.reserve(this.size, width);
    this.exponents = new Float64Array(this.capacity * width);
    this.width = width;
    for (let term = 0; term < this.size; term++) {
      for (let i = 0; i < old; i++) this.exponents[term * width + i] = exponents[term * old + i];
    }
  }

  /** Adds a constant, and gives the index of its first exponent. */
  push(coefficient: E): number {
    if (this.size === this.capacity) this.grow();
    const { exponents, width } = this;
    const at = this.size * width;
    for (let i = 0; i < width; i++) exponents[at + i] = 0;
    this.coefficients[this.size++] = coefficient;
    return at;
  }

  /** Moves the last sum down, over what lies between. */
  moveDown(from: number, to: number): void {
    for (let term = from; term < this.size; term++) this.copy(term, to + term - from);
    this.size -= from - to;
  }

  /** Adds up the like terms of the last sum, and drops its zeros. */
  merge(from: number): void {
    const end = this.size;
    if (end - from > 1) {
      this.openTable(end - from);
      this.size = from;
      for (let term = from; term < end; term++) {
        this.copy(term, this.size++);
        this.absorbLast(from);
      }
    }
    this.dropZeros(from);
  }

  /** Starts a sum of distinct terms, to be built by `push` and `absorbLast`. */
  openTable(expected: number): void {
    const length = expected <= FEW_TERMS ? 0 : 2 ** Math.ceil(Math.log2(2 * expected));
    if (length === this.slots.length) this.slots.fill(0);
    else this.slots = new Int32Array(length);
  }

  /** Adds the last term to its like, if the sum that starts at `from` has one. */
  absorbLast(from: number): void {
    const last = this.size - 1;
    if (last - from >= Math.max(FEW_TERMS, this.slots.length / 2)) {
      this.openTable(2 * (last - from));
      for (let term = from; term < last; term++) this.find(term, from);
    }
    const like = this.find(last, from);
    if (like === last) return;
    const { coefficients } = this;
    coefficients[like] = this.arithmetic.add(coefficients[like], coefficients[last]);
    this.size = last;
  }

  dropZeros(from: number): void {
    const [end, { ring }] = [this.size, this.arithmetic];
    this.size = from;
    for (let term = from; term < end; term++) {
      if (!ring.isZero(this.coefficients[term])) this.copy(term, this.size++);
    }
  }

  degree(term: number): number {
    let degree = 0;
    for (let i = 0; i < this.width; i++) degree += this.exponents[term * this.width + i];
    return degree;
  }

  terms(): Term<E>[] {
    const { exponents, width } = this;
    return Array.from({ length: this.size }, (_, term) => {
      const own = new Array<number>(width);
      for (let i = 0; i < width; i++) own[i] = exponents[term * width + i];
      return { coefficient: this.coefficients[term], exponents: own };
    });
  }

  /** The first term with this one's monomial. If that is itself, it enters the table. */
  private find(term: number, from: number): number {
    const { slots, exponents, width } = this;
    if (slots.length === 0) {
      while (!this.isLike(from, term)) from++;
      return from;
    }
    let hash = 0;
    for (let at = term * width; at < (term + 1) * width; at++) {
      const exponent = exponents[at];
      hash = Math.imul(hash ^ exponent, 0x9e3779b1) ^ (exponent < 2 ** 32 ? 0 : exponent / 2 ** 32);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    for (const mask = slots.length - 1; ; hash++) {
      const other = slots[hash & mask] - 1;
      if (other < 0) return (slots[hash & mask] = term + 1) - 1;
      if (this.isLike(other, term)) return other;
    }
  }

  private isLike(a: number, b: number): boolean {
    const { exponents, width } = this;
    for (let i = 0; i < width; i++) {
      if (exponents[a * width + i] !== exponents[b * width + i]) return false;
    }
    return true;
  }

  private copy(from: number, to: number): void {
    if (from === to) return;
    const { exponents, width } = this;
    this.coefficients[to] = this.coefficients[from];
    for (let i = 0; i < width; i++) exponents[to * width + i] = exponents[from * width + i];
  }

  private grow(): void {
    this.reserve(this.size + 1);
    const { exponents } = this;
    this.capacity = Math.ceil(this.capacity * 1.5);
    this.exponents = new Float64Array(this.capacity * this.width);
    this.exponents.set(exponents.subarray(0, this.size * this.width));
  }
}
