/**
 * A window on packed ring elements, stored row by row. Views share their entries.
 *
 * This is the only container of the arithmetic. A vector is one row. A batch of polynomials has a
 * row for each coefficient, lowest first, and a column for each polynomial, so that one SIMD
 * instruction advances several polynomials.
 */
export abstract class Matrix<E> {
  constructor(
    readonly rows: number,
    readonly columns: number,
    /** The distance between rows, in entries. */
    readonly stride: number,
    readonly offset: number,
  ) {}

  abstract get(row: number, column: number): E;
  abstract set(row: number, column: number, value: E): void;
  /** Another window on the same entries. Its bounds are not checked. */
  abstract view(rows: number, columns: number, stride: number, offset: number): this;

  get size(): number {
    return this.rows * this.columns;
  }

  get isContiguous(): boolean {
    return this.rows <= 1 || this.stride === this.columns;
  }

  rowRange(from: number, to: number = this.rows): this {
    checkRange(from, to, this.rows);
    return this.view(to - from, this.columns, this.stride, this.offset + from * this.stride);
  }

  columnRange(from: number, to: number = this.columns): this {
    checkRange(from, to, this.columns);
    return this.view(this.rows, to - from, this.stride, this.offset + from);
  }

  row(index: number): this {
    return this.rowRange(index, index + 1);
  }

  /** Piece `index`, when the columns are cut into pieces of `width`. */
  piece(index: number, width: number): this {
    return this.columnRange(index * width, (index + 1) * width);
  }

  reshape(rows: number, columns: number): this {
    if (!this.isContiguous || rows * columns !== this.size) {
      throw new RangeError(`cannot view ${this.rows}×${this.columns} as ${rows}×${columns}`);
    }
    return this.view(rows, columns, columns, this.offset);
  }

  /** All entries as one row. */
  flat(): this {
    return this.reshape(1, this.size);
  }

  /** The first row, seen `rows` times. */
  repeatRow(rows: number): this {
    return this.view(rows, this.columns, 0, this.offset);
  }

  /** Sets every entry to what `entry` gives for its place. */
  assign(entry: (row: number, column: number) => E): this {
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++)
        this.set(row, column, entry(row, column));
    }
    return this;
  }

  fill(value: E): this {
    return this.assign(() => value);
  }

  /** `source` has the same shape, and no entry in common. */
  copyFrom(source: Matrix<E>): this {
    checkSameShape(this, source);
    return this.assign((row, column) => source.get(row, column));
  }

  /** The entries, row after row. */
  toArray(): E[] {
    const entries: E[] = [];
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++) entries.push(this.get(row, column));
    }
    return entries;
  }
}

function checkRange(from: number, to: number, length: number): void {
  if (!(from >= 0 && from <= to && to <= length)) {
    throw new RangeError(`[${from}, ${to}) is not within [0, ${length})`);
  }
}

export function checkSameShape<E, F>(a: Matrix<E>, b: Matrix<F>): void {
  if (a.rows !== b.rows || a.columns !== b.columns) {
    throw new RangeError(`shapes differ: ${a.rows}×${a.columns} and ${b.rows}×${b.columns}`);
  }
}

/** The matrix of a ring that has no packed form. */
export class ArrayMatrix<E> extends Matrix<E> {
  constructor(
    private readonly entries: E[],
    rows: number,
    columns: number,
    stride: number = columns,
    offset: number = 0,
  ) {
    super(rows, columns, stride, offset);
  }

  get(row: number, column: number): E {
    return this.entries[this.offset + row * this.stride + column];
  }

  set(row: number, column: number, value: E): void {
    this.entries[this.offset + row * this.stride + column] = value;
  }

  view(rows: number, columns: number, stride: number, offset: number): this {
    return new ArrayMatrix(this.entries, rows, columns, stride, offset) as this;
  }
}

/** The shape of a matrix whose row i is `lengths[i]` packed entries from `starts[i]`, then zeros. */
export interface Staircase {
  readonly starts: Int32Array;
  readonly lengths: Int32Array;
}

export function rectangle(rows: number, columns: number, stride: number = columns): Staircase {
  const starts = new Int32Array(rows);
  for (let row = 0; row < rows; row++) starts[row] = row * stride;
  return { starts, lengths: new Int32Array(rows).fill(columns) };
}
