// The kernels' conventions. Entries are 32-bit words in [0, p) on the way in and out. A matrix is an
// address and the distance between its rows. Addresses, strides and widths are in bytes.
// A kernel may read up to 128 bytes past the end of an operand, and writes only its outputs.
export { copy, add, subtract, multiply, scale, addScaled } from './pointwise';
export { dot } from './dot';
export { convolve } from './convolve';
export { horner } from './horner';
export { multiplyStaircase, staircaseWorkspace } from './matrix';
export { fourier } from './fourier';
export { splitFactors } from './halves';
export { inverseFourier } from './inverse-fourier';
export { gather, scatter } from './moves';
export { findUpTo, subtractAt } from './indexing';
export { tabulateFirst, tabulateNext, tableWorkspace } from './tables';
export { lookUp, addAt, addFractions } from './multimodular';
