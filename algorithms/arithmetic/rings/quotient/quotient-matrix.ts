import { Matrix, checkSameShape } from '../../matrices/matrix.js';

/** More than any tower has. */
const ALL_LEVELS: number = 2 ** 20;

const copy: Entrywise = (to, from) => void to.copyFrom(from);

/**
 * A matrix over base[z]/(μ), held as one plane of the base for each power of z. So its entries are
 * a batch of polynomials over the base, and run on the base's kernels.
 */
export class QuotientMatrix<B> extends Matrix<readonly B[]> {
  constructor(
    /** The whole allocation: a row for each power of z. */
    readonly planes: Matrix<B>,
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
    const [{ planes }, at] = [this, this.offset + row * this.stride + column];
    const value: B[] = [];
    for (let power = 0; power < planes.rows; power++) value.push(planes.get(power, at));
    return value;
  }

  set(row: number, column: number, value: readonly B[]): void {
    const at = this.offset + row * this.stride + column;
    for (let power = 0; power < value.length; power++) this.planes.set(power, at, value[power]);
  }

  view(rows: number, columns: number, stride: number, offset: number): this {
    return new QuotientMatrix(this.planes, rows, columns, stride, offset) as this;
  }

  override fill(value: readonly B[]): this {
    value.forEach((c, power) => this.plane(power).fill(c));
    return this;
  }

  override copyFrom(source: Matrix<readonly B[]>): this {
    inPlanes(this, source, source, ALL_LEVELS, copy);
    return this;
  }

  get degree(): number {
    return this.planes.rows;
  }
}

type Entrywise = (out: Matrix<unknown>, a: Matrix<unknown>, b: Matrix<unknown>) => void;

/** A window on its way down a tower: the matrix whose entries it has reached, and its place there. */
interface Cursor {
  matrix: Matrix<unknown>;
  offset: number;
  stride: number;
}

function cursorOn(matrix: Matrix<unknown>): Cursor {
  return { matrix, offset: matrix.offset, stride: matrix.stride };
}

/** Goes down a level, and gives the distance between the planes there. */
function descend(cursor: Cursor): number {
  const { planes } = cursor.matrix as QuotientMatrix<unknown>;
  cursor.matrix = planes;
  cursor.offset += planes.offset;
  return planes.stride;
}

/**
 * Applies an entry-by-entry operation to the coefficients of matrices of one shape, `levels` quotients
 * down, or at the bottom if that comes first. Where the planes of a level go on as the rows or the
 * columns do, they join them. So a tall tower takes a few calls, and not one for each plane.
 */
export function inPlanes(
  out: Matrix<unknown>,
  a: Matrix<unknown>,
  b: Matrix<unknown>,
  levels: number,
  operation: Entrywise,
): void {
  checkSameShape(out, a);
  checkSameShape(out, b);
  if (out.size === 0) return;
  const isFlat = out.isContiguous && a.isContiguous && b.isContiguous;
  let rows = isFlat ? 1 : out.rows;
  let columns = isFlat ? out.size : out.columns;
  const x = cursorOn(out);
  const y = cursorOn(a);
  const z = cursorOn(b);
  for (; levels > 0 && x.matrix instanceof QuotientMatrix; levels--) {
    const { degree } = x.matrix;
    const dx = descend(x);
    const dy = descend(y);
    const dz = descend(z);
    if (degree === 1) continue;
    if (rows === 1 && dx === columns && dy === columns && dz === columns) columns *= degree;
    else if (rows === 1) {
      rows = degree;
      x.stride = dx;
      y.stride = dy;
      z.stride = dz;
    } else if (dx === rows * x.stride && dy === rows * y.stride && dz === rows * z.stride) {
      rows *= degree;
    } else {
      // A window has two directions. The shorter of the rows and the planes is gone through.
      const byRow = rows < degree;
      const window = (
        { matrix, offset, stride }: Cursor,
        distance: number,
        at: number,
      ): Matrix<unknown> =>
        byRow
          ? matrix.view(degree, columns, distance, offset + at * stride)
          : matrix.view(rows, columns, stride, offset + at * distance);
      for (let at = 0; at < Math.min(rows, degree); at++)
        inPlanes(window(x, dx, at), window(y, dy, at), window(z, dz, at), levels - 1, operation);
      return;
    }
  }
  operation(windowAt(x, rows, columns), windowAt(y, rows, columns), windowAt(z, rows, columns));
}

function windowAt(
  { matrix, offset, stride }: Cursor,
  rows: number,
  columns: number,
): Matrix<unknown> {
  return matrix.view(rows, columns, rows === 1 ? columns : stride, offset);
}
