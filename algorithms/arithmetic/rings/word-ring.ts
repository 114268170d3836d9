import type { Counter } from '../counter.js';
import { residue } from '../integers.js';
import { expectFit } from '../kernels/calls.js';
import { wordEncoding } from '../kernels/encoding.js';
import { fourierTable, partWords } from '../kernels/fourier-tables.js';
import { place, placeResident, withScratch } from '../kernels/heap.js';
import { WordMatrix, reachable, writing } from '../kernels/word-matrix.js';
import type { Matrix } from '../matrices/matrix.js';
import type { Direction } from '../transforms/roots.js';
import { KernelRing } from './kernel-ring.js';

type Words = Matrix<number>;

/** Up to this modulus, twice a residue is a signed 32-bit integer, and scalars need no division. */
const NARROW_MODULUS: number = 2 ** 30;

/** For −p ≤ r < p. A branch here would be mispredicted half of the time. */
function lifted(r: number, p: number): number {
  return r + ((r >> 31) & p);
}

/** Z/r for r below 2³², on the SIMD kernels. */
export class WordRing extends KernelRing<number> {
  readonly zero: number = 0;
  readonly one: number = 1;
  override readonly productCost: number = 1;
  private readonly p: number = Number(this.modulus);
  private readonly reciprocal: number = 1 / this.p;
  /** Saves a look-up by BigInt for each transform. Inverse tables have negative sizes. */
  private readonly tables: Map<number, Uint32Array> = new Map();

  constructor(modulus: bigint, isField: boolean, counter?: Counter) {
    super(wordEncoding(modulus), modulus, isField, counter);
  }

  counting(counter: Counter): WordRing {
    return new WordRing(this.modulus, this.isField, counter);
  }

  auxiliary(prime: bigint): WordRing {
    return prime === this.modulus ? this : new WordRing(prime, true, this.counter);
  }

  add(a: number, b: number): number {
    this.tally(1, 0);
    if (this.p <= NARROW_MODULUS) return lifted(a + b - this.p, this.p);
    return a + b >= this.p ? a + b - this.p : a + b;
  }

  sub(a: number, b: number): number {
    this.tally(1, 0);
    if (this.p <= NARROW_MODULUS) return lifted(a - b, this.p);
    return a >= b ? a - b : a - b + this.p;
  }

  mul(a: number, b: number): number {
    this.tally(0, 1);
    if (this.p <= NARROW_MODULUS) {
      // The quotient is off by at most one, so the low words give the remainder.
      const rest = (Math.imul(a, b) - Math.imul((a * this.reciprocal * b) | 0, this.p)) | 0;
      return rest < 0 ? rest + this.p : rest >= this.p ? rest - this.p : rest;
    }
    // By halves of b, so that every value stays below 2⁴⁹ and is exact.
    const high = a * (b >>> 16);
    const sum = (high - Math.floor(high / this.p) * this.p) * 65536 + a * (b & 65535);
    return sum - Math.floor(sum / this.p) * this.p;
  }

  /** Euclid's algorithm. Every number in it is at most p in size, and exact. */
  override inv(a: number): number {
    let [r, nextR, t, nextT] = [this.p, a, 0, 1];
    while (nextR !== 0) {
      const quotient = Math.floor(r / nextR);
      const laterR = r - quotient * nextR;
      const laterT = t - quotient * nextT;
      r = nextR;
      nextR = laterR;
      t = nextT;
      nextT = laterT;
    }
    // The general inversion names the factor.
    if (r !== 1) return super.inv(a);
    this.tally(0, 0, 1);
    return t < 0 ? t + this.p : t;
  }

  fromInteger(n: bigint): number {
    return Number(residue(n, this.modulus));
  }

  override matrix(rows: number, columns: number): Words {
    return WordMatrix.allocate(rows, columns);
  }

  override subtractFromRows(target: Words, rows: Int32Array, terms: Words): void {
    const to = target as WordMatrix;
    if (!to.inHeap) return super.subtractFromRows(target, rows, terms);
    expectFit(
      to.isContiguous && terms.rows === rows.length && terms.columns === to.columns,
      'a difference',
    );
    this.tally(terms.size, 0);
    withScratch(() => {
      const { address } = reachable(terms, true);
      // prettier-ignore
      this.encoding.kernels.subtractAt(this.p, rows.length, to.address, address, place(rows), to.columns * 4);
    });
  }

  splitWords(a: Words): Words[] {
    return [a];
  }

  combineWords(out: Words, words: Words[], factors: number[]): void {
    this.scale(out, words[0], factors[0]);
    for (let k = 1; k < words.length; k++) this.addScaled(out, out, words[k], factors[k]);
  }

  fourier(out: Words, a: Words): void {
    const pairs = Math.max(0, a.rows - out.rows / 2) * a.columns;
    this.tally(2 * (pairs + twistedButterflies(out)), twistedButterflies(out));
    writing(out, true, (to) => {
      expectFit(a.rows <= to.rows && a.columns === to.columns, 'a transform');
      const [input, table] = [reachable(a, true), this.placeTable(to.rows, 'forward')];
      // prettier-ignore
      this.encoding.kernels.fourier(this.p, to.rows, to.columns * 4, to.address,
        input.address, a.rows, table, 4 * partWords(to.rows));
    });
  }

  inverseFourier(out: Words, from: number, values: Words): void {
    this.tally(2 * twistedButterflies(values) + out.size, twistedButterflies(values) + out.size);
    writing(out, true, (to) => {
      expectFit(values.columns === to.columns, 'a transform');
      const [data, table] = [reachable(values, true), this.placeTable(values.rows, 'inverse')];
      // prettier-ignore
      this.encoding.kernels.inverseFourier(this.p, data.rows, to.columns * 4, to.address,
        from, to.rows, data.address, table, 4 * partWords(data.rows));
    });
  }

  private placeTable(size: number, direction: Direction): number {
    const key = direction === 'forward' ? size : -size;
    if (!this.tables.has(key)) this.tables.set(key, fourierTable(this.modulus, size, direction));
    return placeResident(this.tables.get(key) as Uint32Array);
  }
}

/** The butterflies with a product: those of every level but the one next to the coefficients. */
function twistedButterflies(values: Words): number {
  return (values.size / 2) * (30 - Math.clz32(values.rows));
}
