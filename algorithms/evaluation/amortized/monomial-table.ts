import type { Exponents } from './weights.js';

/** Numbers monomials 0, 1, … in the order that they are added. The number of one is its slot. */
export class MonomialTable {
  size: number = 0;
  private exponents: Int32Array;
  /** Open addressing: a slot plus one, or 0. It has twice as many places as `exponents` has room. */
  private buckets: Int32Array = new Int32Array(32);

  constructor(readonly variables: number) {
    this.exponents = new Int32Array(16 * variables);
  }

  exponent(slot: number, variable: number): number {
    return this.exponents[slot * this.variables + variable];
  }

  at(slot: number): Int32Array {
    return this.exponents.subarray(slot * this.variables, (slot + 1) * this.variables);
  }

  /** −1 if the monomial is not there. */
  find(monomial: Exponents): number {
    return this.buckets[this.bucketOf(monomial)] - 1;
  }

  /** Gives the slot, which is `size` − 1 for a monomial that is new. */
  add(monomial: Exponents): number {
    if (2 * this.size === this.buckets.length) this.grow();
    const bucket = this.bucketOf(monomial);
    if (this.buckets[bucket] === 0) {
      this.exponents.set(monomial, this.size * this.variables);
      this.buckets[bucket] = ++this.size;
    }
    return this.buckets[bucket] - 1;
  }

  private bucketOf(monomial: Exponents): number {
    const { buckets, exponents, variables } = this;
    let hash = 0;
    for (let v = 0; v < variables; v++)
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + monomial[v];
    hash = Math.imul(hash, 0x9e3779b1) >>> Math.clz32(buckets.length - 1);
    for (; buckets[hash] > 0; hash = (hash + 1) & (buckets.length - 1)) {
      let v = 0;
      for (
        const start = (buckets[hash] - 1) * variables;
        v < variables && exponents[start + v] === monomial[v];
      )
        v++;
      if (v === variables) break;
    }
    return hash;
  }

  private grow(): void {
    const old = this.exponents;
    this.exponents = new Int32Array(2 * old.length);
    this.exponents.set(old);
    this.buckets = new Int32Array(2 * this.buckets.length);
    for (let slot = 0; slot < this.size; slot++)
      this.buckets[this.bucketOf(this.at(slot))] = slot + 1;
  }
}
