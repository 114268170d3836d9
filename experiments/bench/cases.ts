// What `npm run bench` times, and the speed that we aim at.
import { defaultContext } from '../../algorithms/arithmetic/context.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import { multiplyMatrices } from '../../algorithms/arithmetic/matrices/strassen.js';
import { product } from '../../algorithms/arithmetic/polynomials/product.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { brentKung } from '../../algorithms/composition/brent-kung.js';
import { compose } from '../../algorithms/composition/compose.js';
import { DEFAULT_RING } from '../../harness/text/ring.js';
import type { Library } from './peers.js';

export interface Case {
  readonly title: string;
  readonly ring: string;
  /** The class of works.h that does the same. */
  readonly kind: 'word' | 'large' | 'binary' | 'matrix' | 'composition';
  readonly size: number;
  /** The rows and columns of each operand. */
  readonly shapes: readonly (readonly [number, number])[];
  run<E>(ring: Ring<E>, operands: Matrix<E>[]): Matrix<E>;
  readonly libraries: readonly Library[];
  /** We aim at `target` times the speed of the fastest of these. */
  readonly against: readonly Library[];
  readonly target: number;
}

const BOTH: readonly Library[] = ['ntl', 'flint'];

function polynomials(
  ring: string,
  size: number,
): Pick<Case, 'title' | 'ring' | 'size' | 'shapes' | 'run'> {
  return {
    title: `product, length ${size}`,
    ring,
    size,
    shapes: [
      [size, 1],
      [size, 1],
    ],
    run: (arithmetic, [a, b]) => product(defaultContext(arithmetic), a, b),
  };
}

function matrixProduct<E>(ring: Ring<E>, [a, b]: Matrix<E>[]): Matrix<E> {
  const out = ring.matrix(a.rows, b.columns);
  multiplyMatrices(defaultContext(ring), out, a, b);
  return out;
}

export const CASES: readonly Case[] = [
  {
    ...polynomials(DEFAULT_RING, 2 ** 12),
    kind: 'word',
    libraries: BOTH,
    against: ['ntl'],
    target: 2,
  },
  {
    ...polynomials(DEFAULT_RING, 2 ** 16),
    kind: 'word',
    libraries: BOTH,
    against: ['ntl'],
    target: 2,
  },
  {
    title: 'matrices, 512 × 512',
    ring: DEFAULT_RING,
    kind: 'matrix',
    size: 512,
    shapes: [
      [512, 512],
      [512, 512],
    ],
    run: matrixProduct,
    libraries: BOTH,
    against: BOTH,
    target: 1.5,
  },
  {
    title: 'composition, degree 4096',
    ring: DEFAULT_RING,
    kind: 'composition',
    size: 4096,
    shapes: [
      [4096, 1],
      [4096, 1],
      [4097, 1],
    ],
    run: (ring, operands) => compose({ algorithm: brentKung }, ring, operands),
    libraries: BOTH,
    against: ['ntl'],
    target: 1.5,
  },
  {
    ...polynomials('GF(2^61-1)', 2 ** 12),
    kind: 'word',
    libraries: ['flint'],
    against: ['flint'],
    target: 0.5,
  },
  {
    ...polynomials('GF(2^127-1)', 2 ** 12),
    kind: 'large',
    libraries: BOTH,
    against: ['flint'],
    target: 0.5,
  },
  {
    // FLINT's Zech logarithms need a primitive modulus. Our time does not depend on which it is.
    ...polynomials('GF(2)[z]/(z^8+z^4+z^3+z^2+1)', 2 ** 12),
    kind: 'binary',
    libraries: [...BOTH, 'flint-zech'],
    against: ['flint', 'flint-zech'],
    target: 0.5,
  },
];
