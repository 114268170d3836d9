import { Matrix, checkSameShape } from '../matrices/matrix.js';
import { WordMatrix } from './word-matrix.js';

/** Writes `value` as `limbs` words, lowest first. */
export function writeLimbs(words: Uint32Array, start: number, limbs: number, value: bigint): void {
  for (let limb = 0; limb < limbs; limb++, value >>= 32n)
    words[start + limb] = Number(value & 0xffffffffn);
}

/** A matrix of integers of a fixed number of 32-bit limbs, packed one entry after another. */
export class LimbMatrix extends Matrix<bigint> {
  private constructor(
    /** The whole allocation. */
    private readonly origin: WordMatrix,
    private readonly limbs: number,
    rows: number,
    columns: number,
    stride: number,
    offset: number,
  ) {
    super(rows, columns, stride, offset);
  }

  static allocate(limbs: number, rows: number, columns: number): LimbMatrix {
    return new LimbMatrix(
      WordMatrix.allocate(rows, columns * limbs),
      limbs,
      rows,
      columns,
      columns,
      0,
    );
  }

  /** The same window, with a column for each limb. */
  get packed(): WordMatrix {
    const { origin, limbs } = this;
    return origin.view(this.rows, this.columns * limbs, this.stride * limbs, this.startOf(0, 0));
  }

  get(row: number, column: number): bigint {
    const [{ words }, start] = [this.origin, this.startOf(row, column)];
    let value = 0n;
    for (let limb = this.limbs - 1; limb >= 0; limb--)
      value = (value << 32n) | BigInt(words[start + limb]);
    return value;
  }

  set(row: number, column: number, value: bigint): void {
    writeLimbs(this.origin.words, this.startOf(row, column), this.limbs, value);
  }

  view(rows: number, columns: number, stride: number, offset: number): this {
    return new LimbMatrix(this.origin, this.limbs, rows, columns, stride, offset) as this;
  }

  override fill(value: bigint): this {
    if (this.size === 0) return this;
    if (value === 0n) {
      this.packed.fill(0);
      return this;
    }
    this.set(0, 0, value);
    const entries = this.row(0).reshape(this.columns, 1);
    entries.rowRange(1).copyFrom(entries.repeatRow(this.columns - 1));
    this.rowRange(1).copyFrom(this.repeatRow(this.rows - 1));
    return this;
  }

  override copyFrom(source: Matrix<bigint>): this {
    checkSameShape(this, source);
    this.packed.copyFrom((source as LimbMatrix).packed);
    return this;
  }

  private startOf(row: number, column: number): number {
    return this.origin.offset + (this.offset + row * this.stride + column) * this.limbs;
  }
}
