// The kernels for moduli of 2^32 and more. They take the arguments of the word-size ones, with two
// differences: an entry is several 32-bit limbs, lowest first, and the modulus and any factor come
// by address. They are compiled twice: with TWO_LIMBS below 2^64, and without it for any size.
export { add, subtract, multiply, scale, addScaled, combine } from './pointwise';
export { dot, convolve, multiplyStaircase, staircaseWorkspace } from './sums';
export { horner } from './horner';
export { gather, scatter } from '../moves';
export { findUpTo } from './indexing';
