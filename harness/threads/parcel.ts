// Matrices and polynomials in a form that passes between threads. Packed words stay packed.
import { LimbMatrix } from '../../algorithms/arithmetic/kernels/limb-matrix.js';
import { WordMatrix } from '../../algorithms/arithmetic/kernels/word-matrix.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Polynomial } from '../../algorithms/arithmetic/multivariate/polynomial.js';
import { QuotientMatrix } from '../../algorithms/arithmetic/rings/quotient/quotient-matrix.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';

export interface Parcel {
  readonly rows: number;
  readonly columns: number;
  /** The entries of each plane, row after row. */
  readonly planes: readonly (Uint32Array | readonly unknown[])[];
}

export type PolynomialParcel = Omit<Polynomial<unknown>, 'coefficients'> & {
  readonly coefficients: Parcel;
};

/** The windows on words, or on unpacked elements, that hold a matrix's entries. */
function planesOf(matrix: Matrix<unknown>): Matrix<unknown>[] {
  if (matrix instanceof LimbMatrix) return [matrix.packed];
  if (!(matrix instanceof QuotientMatrix)) return [matrix];
  return Array.from({ length: matrix.degree }, (_, power) => planesOf(matrix.plane(power))).flat();
}

function onWords(words: Uint32Array, { rows, columns }: Matrix<unknown>): WordMatrix {
  return new WordMatrix({ words, inHeap: false }, rows, columns, columns, 0);
}

export function packMatrix(matrix: Matrix<unknown>): Parcel {
  const planes = planesOf(matrix).map((plane) =>
    plane instanceof WordMatrix
      ? onWords(new Uint32Array(plane.size), plane).copyFrom(plane).words
      : plane.toArray(),
  );
  return { rows: matrix.rows, columns: matrix.columns, planes };
}

/** `target` has the parcel's shape and ring. */
export function unpackInto<E>(target: Matrix<E>, { planes }: Parcel): Matrix<E> {
  planesOf(target).forEach((plane, index) => {
    const entries = planes[index];
    if (entries instanceof Uint32Array) plane.copyFrom(onWords(entries, plane));
    else plane.assign((row, column) => entries[row * plane.columns + column]);
  });
  return target;
}

export function unpackMatrix<E>(ring: Ring<E>, parcel: Parcel): Matrix<E> {
  return unpackInto(ring.matrix(parcel.rows, parcel.columns), parcel);
}

export function packPolynomial(polynomial: Polynomial<unknown>): PolynomialParcel {
  // A view would take its whole buffer along.
  const exponents = polynomial.exponents?.slice();
  return { ...polynomial, exponents, coefficients: packMatrix(polynomial.coefficients) };
}

export function unpackPolynomial<E>(ring: Ring<E>, parcel: PolynomialParcel): Polynomial<E> {
  return { ...parcel, coefficients: unpackMatrix(ring, parcel.coefficients) };
}
