import { Matrix, type Staircase } from '../arithmetic/matrices/matrix.js';

/** What stands for every element but zero. */
export const GENERIC: number = 1;

/** A matrix of any size that takes no memory. All its entries are generic. */
export class SizeMatrix extends Matrix<number> {
  constructor(rows: number, columns: number) {
    super(rows, columns, columns, 0);
  }

  get(): number {
    return GENERIC;
  }

  set(): void {}

  view(rows: number, columns: number): this {
    return new SizeMatrix(rows, columns) as this;
  }

  /** Past 2⁵³ entries, equal sizes need not compare equal. */
  override reshape(rows: number, columns: number): this {
    return this.view(rows, columns);
  }

  override assign(): this {
    return this;
  }
}

/** A staircase without its tables: all that the count of a classical product needs. */
export class SizeStaircase implements Staircase {
  readonly starts: Int32Array = NO_ROWS;
  readonly lengths: Int32Array = NO_ROWS;

  /** `rows` leaves out the empty ones. */
  constructor(
    readonly rows: number,
    readonly entries: number,
  ) {}

  static of(shape: Staircase): SizeStaircase {
    if (shape instanceof SizeStaircase) return shape;
    const filled = shape.lengths.filter((length) => length > 0);
    return new SizeStaircase(
      filled.length,
      filled.reduce((a, b) => a + b, 0),
    );
  }
}

const NO_ROWS: Int32Array = new Int32Array(0);
