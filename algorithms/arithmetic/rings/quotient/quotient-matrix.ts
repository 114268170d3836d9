import { Matrix, checkSameShape } from '../../matrices/matrix.js';

/** More than any tower has. */
const ALL_LEVELS: number = 2 ** 20;

const copy: Entrywise = (to, from) => void to.copyFrom(from);

/** The way down some levels of a tower, to evenly spaced planes in a matrix of the ring there. */
interface Descent {
  readonly levels: number;
  readonly matrix: Matrix<unknown>;
  readonly offset: number;
  readonly planes: number;
  readonly distance: number;
}

function oneLevel(matrix: Matrix<unknown>): Descent {
  return { levels: 1, matrix, offset: matrix.offset, planes: matrix.rows, distance: matrix.stride };
}

/** A matrix of a tower, as it is allocated, reaches the bottom in one. */
function longestDescent(planes: Matrix<unknown>): Descent {
  if (!(planes instanceof QuotientMatrix)) return oneLevel(planes);
  const below: Descent = planes.descent;
  if (below.distance !== planes.rows * planes.stride) return oneLevel(planes);
  return {
    levels: below.levels + 1,
    matrix: below.matrix,
    offset: below.offset + planes.offset,
    planes: below.planes * planes.rows,
    distance: planes.stride,
  };
}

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
    readonly descent: Descent = longestDescent(planes),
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
    return new QuotientMatrix(this.planes, rows, columns, stride, offset, this.descent) as this;
  }

  override fill(value: readonly B[]): this {
    if (this.size > 0) value.forEach((c, power) => this.plane(power).fill(c));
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
  if (levels === 0 || !(out instanceof QuotientMatrix)) return operation(out, a, b);
  const isFlat = out.isContiguous && a.isContiguous && b.isContiguous;
  const rows = isFlat ? 1 : out.rows;
  const columns = isFlat ? out.size : out.columns;

  let x = out.descent;
  let y = (a as QuotientMatrix<unknown>).descent;
  let z = (b as QuotientMatrix<unknown>).descent;
  if (x.levels > levels || x.levels !== y.levels || x.levels !== z.levels) {
    x = oneLevel(out.planes);
    y = oneLevel((a as QuotientMatrix<unknown>).planes);
    z = oneLevel((b as QuotientMatrix<unknown>).planes);
  }
  const isStacked =
    x.distance === rows * out.stride &&
    y.distance === rows * a.stride &&
    z.distance === rows * b.stride;
  // A window has two directions. Where there are three, the shorter of the rows and the planes is gone through.
  const byRow = rows === 1 || (!isStacked && rows < x.planes);
  const height = byRow ? x.planes : isStacked ? rows * x.planes : rows;
  const windows = byRow ? rows : isStacked ? 1 : x.planes;
  for (let at = 0; at < windows; at++) {
    inPlanes(
      windowOn(x, out, height, columns, byRow, at),
      windowOn(y, a, height, columns, byRow, at),
      windowOn(z, b, height, columns, byRow, at),
      levels - x.levels,
      operation,
    );
  }
}

/** Row `at` of `above` in every plane, or else its rows from plane `at` on. */
function windowOn(
  { matrix, offset, distance }: Descent,
  above: Matrix<unknown>,
  rows: number,
  columns: number,
  byRow: boolean,
  at: number,
): Matrix<unknown> {
  const start = offset + above.offset + at * (byRow ? above.stride : distance);
  return matrix.view(rows, columns, byRow ? distance : above.stride, start);
}
