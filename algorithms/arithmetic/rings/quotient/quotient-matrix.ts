import { Matrix, checkSameShape } from '../../matrices/matrix.js';

/**
 * A matrix over base[z]/(μ), held as one plane of the base for each power of z. So its entries are
 * a batch of polynomials over the base, and run on the base's kernels.
 */
export class QuotientMatrix<B> extends Matrix<readonly B[]> {
  constructor(
    /** The whole allocation: a row for each power of z. */
    private readonly planes: Matrix<B>,
    rows: number,
    columns: number,
    stride: number = columns,
    offset: number = 0,
  ) {
    super(rows, columns, stride, offset);
  }

  /** The entries, as a batch of polynomials in z. The window must be contiguous. */
  get batch(): Matrix<B> {
    return this.planes.columnRange(this.offset, this.offset + this.flat().size);
  }

  /** The coefficients of z^power. */
  plane(power: number): Matrix<B> {
    const { planes } = this;
    return planes.view(
      this.rows,
      this.columns,
      this.stride,
      planes.offset + power * planes.stride + this.offset,
    );
  }

  get(row: number, column: number): readonly B[] {
    return this.planes.piece(this.offset + row * this.stride + column, 1).toArray();
  }

  set(row: number, column: number, value: readonly B[]): void {
    value.forEach((c, power) =>
      this.planes.set(power, this.offset + row * this.stride + column, c),
    );
  }

  view(rows: number, columns: number, stride: number, offset: number): this {
    return new QuotientMatrix(this.planes, rows, columns, stride, offset) as this;
  }

  override fill(value: readonly B[]): this {
    value.forEach((c, power) => this.plane(power).fill(c));
    return this;
  }

  override copyFrom(source: Matrix<readonly B[]>): this {
    checkSameShape(this, source);
    inPlanes([this, source], (to, from) => to.copyFrom(from));
    return this;
  }

  get degree(): number {
    return this.planes.rows;
  }
}

/** Applies an entry-by-entry operation of the base to the coefficients of matrices of one shape. */
export function inPlanes<B>(
  matrices: readonly Matrix<readonly B[]>[],
  operation: (...planes: Matrix<B>[]) => void,
): void {
  const all = matrices as readonly QuotientMatrix<B>[];
  if (all[0].size === 0) return;
  if (all.every((matrix) => matrix.isContiguous))
    return operation(...all.map((matrix) => matrix.batch));
  for (let power = 0; power < all[0].degree; power++)
    operation(...all.map((matrix) => matrix.plane(power)));
}
