/** Set by the build: this binary serves the moduli below 2^MODULUS_BITS (30, 31 or 32). */
declare const MODULUS_BITS: i32;
/** Set by the build for the wide kernels: this binary serves the moduli below 2^64 only. */
declare const TWO_LIMBS: bool;
/** Set by the build: this binary serves the moduli that halves.ts does, and no others. */
declare const BY_HALVES: bool;
