// The arithmetic that a text asks for, with a meter on it. A short text can ask for any amount of
// work, so each operation is charged before it runs, in steps: see MOST_STEPS.
import { QuotientRing } from '../../algorithms/arithmetic/rings/quotient/quotient-ring.js';
import type { Rational } from '../../algorithms/arithmetic/rings/rationals.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { WordRing } from '../../algorithms/arithmetic/rings/word-ring.js';
import { UnplacedError, MOST_DIGITS, MOST_STEPS } from './limits.js';

/** Each character of a text pays for this many sums, so that an expanded one never meets the limit. */
const SUMS_PER_CHARACTER: number = 4;
const MOST_WORDS: number = (MOST_DIGITS * Math.log2(10)) / 64;
/** Powers of generators are remembered up to this many bytes. */
const REMEMBERED_BYTES: number = 2 ** 26;
/** An integer below the i-th has at most 2ⁱ words. */
const THRESHOLDS: readonly bigint[] = Array.from({ length: 11 }, (_, i) => 1n << BigInt(64 << i));
const NEGATIVE_THRESHOLDS: readonly bigint[] = THRESHOLDS.map((threshold) => -threshold);

export class Coefficients<E> {
  /** The steps of a sum and of a product, leaving aside the growth of numbers in characteristic 0. */
  readonly sumSteps: number;
  private readonly productSteps: number;
  private stepsLeft: number;
  /** The modulus, if elements are plain numbers. */
  private readonly word: number;
  private readonly grows: boolean;
  private readonly powers: Map<E, Map<number, E>> = new Map();
  private remembered: number = 0;

  constructor(
    readonly ring: Ring<E>,
    characters: number = 0,
    expand: number = 1,
  ) {
    [this.sumSteps, this.productSteps] = stepsIn(ring);
    this.word = ring instanceof WordRing ? Number(ring.modulus) : 0;
    this.grows = ring.characteristic === 0n;
    this.stepsLeft = expand * MOST_STEPS + characters * SUMS_PER_CHARACTER * this.sumSteps;
    for (const generator of ring.generators.values()) this.powers.set(generator, new Map());
  }

  /** Refuses now if that many steps are not left. */
  expect(steps: number): void {
    if (steps > this.stepsLeft)
      throw new UnplacedError(
        'this is too large to multiply out; give it expanded, or raise --expand',
      );
  }

  spend(steps: number): void {
    this.expect(steps);
    this.stepsLeft -= steps;
  }

  /** A number here is a safe integer, and not −0. */
  integer(n: number | bigint): E {
    const { word } = this;
    if (word > 0 && typeof n === 'number')
      return (n < 0 ? ((n % word) + word) % word : n < word ? n : n % word) as E;
    return n === 1 ? this.ring.one : this.ring.fromInteger(BigInt(n));
  }

  add(a: E, b: E): E {
    this.spend(this.sumSteps + (this.grows ? growthSteps(a, b, false) : 0));
    return this.ring.add(a, b);
  }

  mul(a: E, b: E): E {
    const { ring } = this;
    if (a === ring.one) return b;
    if (b === ring.one) return a;
    if (this.grows) this.spend(growthSteps(a, b, true));
    return this.product(ring, a, b);
  }

  inv(a: E): E {
    return this.inverse(this.ring, a);
  }

  power(a: E, exponent: number): E {
    if (exponent === 0 || a === this.ring.one) return this.ring.one;
    if (exponent === 1) return a;
    const table = this.powers.get(a);
    let result = table?.get(exponent);
    if (result !== undefined) return result;
    const monomial = table && unreducedPower(this.ring, a, exponent);
    if (monomial !== undefined) {
      this.spend(this.sumSteps);
      return monomial;
    }
    const half = this.power(a, Math.floor(exponent / 2));
    if (this.grows && 2 * wordsOf(half) > MOST_WORDS * degreeOf(this.ring))
      throw new UnplacedError(`this power has too many digits: at most ${MOST_DIGITS}`);
    result = this.mul(half, half);
    if (exponent % 2 === 1) result = this.mul(result, a);
    if (table && (this.remembered += this.ring.bytesPerElement + 64) < REMEMBERED_BYTES)
      table.set(exponent, result);
    return result;
  }

  private inverse<T>(ring: Ring<T>, a: T): T {
    if (ring instanceof QuotientRing && isConstant(ring, a as unknown[]))
      return ring.constant(this.inverse(ring.base, (a as unknown[])[0])) as T;
    const [degree, words] = [degreeOf(ring), wordsOf(a)];
    const growth = this.grows ? degree * (1 + words) ** 2 : 1;
    // Euclid's algorithm takes a step for each degree, or each few bits. A fraction just turns over.
    this.spend(
      degree > 1 ? stepsIn(ring)[1] * Math.min(degree, 200) * growth : (words * ring.bits) / 6,
    );
    return (ring as Ring<T>).inv(a);
  }

  /** In a quotient nearly every product of a text is by an integer, which needs no reduction. */
  private product<T>(ring: Ring<T>, a: T, b: T): T {
    if (ring instanceof QuotientRing) {
      const [x, y] = (isConstant(ring, a as unknown[]) ? [a, b] : [b, a]) as unknown[][];
      const { base } = ring;
      if (isConstant(ring, x)) {
        this.spend(y.length / 8);
        return y.map((c) => (c === base.zero ? c : this.product(base, x[0], c))) as T;
      }
    }
    this.spend(
      ring === (this.ring as Ring<unknown>) ? this.productSteps - this.sumSteps : stepsIn(ring)[1],
    );
    return ring.mul(a, b);
  }
}

/** A power of a generator that is below the degree of its modulus. */
function unreducedPower<T>(ring: Ring<T>, generator: T, exponent: number): T | undefined {
  if (!(ring instanceof QuotientRing)) return undefined;
  if (generator === ring.z)
    return exponent < ring.degree ? (ring.zero.with(exponent, ring.base.one) as T) : undefined;
  const power = unreducedPower(ring.base, (generator as unknown[])[0], exponent);
  return power === undefined ? undefined : (ring.constant(power) as T);
}

function isConstant<B>({ base }: QuotientRing<B>, a: readonly B[]): boolean {
  return a.every((c, i) => i === 0 || c === base.zero || base.isZero(c));
}

/** Over the first base. */
export function degreeOf<E>(ring: Ring<E>): number {
  return ring instanceof QuotientRing ? ring.degree * degreeOf(ring.base) : 1;
}

/** The steps of a sum, and of a product with a sum, rounded from timings. */
function stepsIn<E>(ring: Ring<E>): [number, number] {
  if (ring instanceof WordRing) return [1, 1];
  if (ring instanceof QuotientRing) {
    const [[sum, product], k] = [stepsIn(ring.base), ring.degree];
    if (k === 1) return [sum + 1, product + 2];
    const products = ring.base.characteristic === 0n ? 3 * k ** 1.6 : k * Math.log2(2 * k);
    return [1 + (k * sum) / 4, 100 + products * product];
  }
  const words = ring.bits / 64;
  return ring.bits === 0 ? [6, 16] : [1 + words / 16, 3 + 3 * longProductSteps(words, words)];
}

function longProductSteps(a: number, b: number): number {
  return Math.min((a * b) / 32, 8 * (a + b));
}

/** What long numbers add to an operation in characteristic 0. Fractions take quadratic gcds. */
function growthSteps(a: unknown, b: unknown, isProduct: boolean): number {
  const [x, y] = [wordsOf(a), wordsOf(b)];
  if (x + y === 0) return 0;
  const [below, otherBelow] = [denominatorWords(a), denominatorWords(b)];
  const reduced = isProduct
    ? Math.max(Math.min(x, otherBelow), Math.min(y, below))
    : Math.min(below, otherBelow);
  const products = isProduct
    ? longProductSteps(x, y)
    : longProductSteps(x + y, Math.max(below, otherBelow));
  return (x + y) / 2 + products + reduced * (30 + reduced / 2);
}

/** About how many words of 64 bits an integer, a fraction or a list of such has beyond its first. */
function wordsOf(a: unknown): number {
  if (Array.isArray(a)) return a.reduce((sum: number, c) => sum + wordsOf(c), 0);
  if (typeof a !== 'bigint') {
    const { numerator, denominator } = (a ?? {}) as Partial<Rational>;
    return typeof numerator === 'bigint' ? wordsOf(numerator) + wordsOf(denominator) : 0;
  }
  for (let i = 0; i < THRESHOLDS.length; i++) {
    if (a < THRESHOLDS[i] && a > NEGATIVE_THRESHOLDS[i]) return i === 0 ? 0 : 0.75 * 2 ** i;
  }
  return a.toString(16).length / 16;
}

function denominatorWords(a: unknown): number {
  if (Array.isArray(a)) return a.reduce((sum: number, c) => sum + denominatorWords(c), 0);
  return wordsOf((a as Partial<Rational> | null)?.denominator ?? 1n);
}
