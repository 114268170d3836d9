/** Set by the build: this binary serves the moduli below 2^MODULUS_BITS (30, 31 or 32). */
declare const MODULUS_BITS: i32;
