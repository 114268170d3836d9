import { inverseModulo, residue } from '../integers.js';
import { WordMatrix } from '../kernels/word-matrix.js';
import { ModularRing } from '../rings/modular-ring.js';
import { QuotientRing } from '../rings/quotient/quotient-ring.js';
import { toPlain } from '../rings/plain.js';
import { scalarFourier, scalarInverseFourier } from './scalar-fourier.js';

/** Z/r with no kernel: every bulk operation, in its auxiliary fields too, is counted call by call. */
class ScalarTwin extends ModularRing {
  zero = 0n;
  one = 1n;
  counting = (counter) => new ScalarTwin(this.modulus, this.isField, counter);
  auxiliary = (prime) =>
    prime === this.modulus ? this : new ScalarTwin(prime, true, this.counter);
  fromInteger = (n) => residue(n, this.modulus);
  fourier = (out, a) => scalarFourier(this, out, a);
  inverseFourier = (out, from, values) => scalarInverseFourier(this, out, from, values);

  add(a, b) {
    this.tally(1, 0);
    return (a + b) % this.modulus;
  }
  sub(a, b) {
    return this.add(a, this.modulus - b);
  }
  mul(a, b) {
    this.tally(0, 1);
    return (a * b) % this.modulus;
  }
  inv(a) {
    this.tally(0, 0, 1);
    return inverseModulo(a, this.modulus);
  }
  splitWords(a) {
    return Array.from({ length: Math.ceil(this.bits / 32) }, (_, word) =>
      WordMatrix.allocate(a.rows, a.columns).assign((i, j) =>
        Number(BigInt.asUintN(32, a.get(i, j) >> BigInt(32 * word))),
      ),
    );
  }
  combineWords(out, words, factors) {
    out.assign((i, j) =>
      this.sum(0, words.length, (k) => this.mul(BigInt(words[k].get(i, j)), factors[k])),
    );
  }
}

/** The same ring in scalar calls. One that has no kernels is its own twin. */
export function twinOf(ring) {
  if (ring instanceof QuotientRing)
    return new QuotientRing(twinOf(ring.base), ring.generator, toPlain(ring.modulus));
  if (!(ring instanceof ModularRing)) return ring;
  // So that estimates, and with them the batches and the choices, are the same.
  const { bytesPerElement, productCost } = ring;
  const alike = (twin) => {
    const { counting, auxiliary } = twin;
    twin.counting = (counter) => alike(counting(counter));
    twin.auxiliary = (prime) =>
      prime === twin.modulus ? twin : Object.assign(auxiliary(prime), { bytesPerElement: 4 });
    return Object.assign(twin, { bytesPerElement, productCost });
  };
  return alike(new ScalarTwin(ring.modulus, ring.isField));
}
