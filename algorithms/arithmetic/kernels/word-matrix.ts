import { Matrix, checkSameShape } from '../matrices/matrix.js';
import { type Storage, allocate, currentScope, withScratch } from './heap.js';
import { type Kernels, kernelsFor } from './load.js';

/** From this many words in a row, the engine's own copy and fill beat a loop. */
const LONG_ROW: number = 64;
const { copy }: Kernels = kernelsFor(2n);

/** A matrix of 32-bit words. */
export class WordMatrix extends Matrix<number> {
  constructor(
    private readonly storage: Storage,
    rows: number,
    columns: number,
    stride: number,
    offset: number,
  ) {
    super(rows, columns, stride, offset);
  }

  /** A matrix of arbitrary words in the current scope, if one is open. */
  static allocate(rows: number, columns: number): WordMatrix {
    const scope = currentScope();
    if (scope) return new WordMatrix(scope, rows, columns, columns, allocate(rows * columns));
    const words = new Uint32Array(rows * columns);
    return new WordMatrix({ words, inHeap: false }, rows, columns, columns, 0);
  }

  /** A row with a copy of `words`. */
  static from(words: Uint32Array): WordMatrix {
    const row = WordMatrix.allocate(1, words.length);
    row.words.set(words, row.offset);
    return row;
  }

  /** The array that `offset` and `stride` refer to. It is valid until the next allocation. */
  get words(): Uint32Array {
    const { words, inHeap } = this.storage;
    if (inHeap && words.length === 0) throw new Error('a matrix was used after its scope ended');
    return words;
  }

  /** Whether the kernels can reach it. */
  get inHeap(): boolean {
    return this.storage.inHeap && this.words.length > 0;
  }

  get address(): number {
    return this.offset * 4;
  }

  get strideBytes(): number {
    return this.stride * 4;
  }

  get(row: number, column: number): number {
    return this.words[this.offset + row * this.stride + column];
  }

  set(row: number, column: number, value: number): void {
    this.words[this.offset + row * this.stride + column] = value;
  }

  view(rows: number, columns: number, stride: number, offset: number): this {
    return new WordMatrix(this.storage, rows, columns, stride, offset) as this;
  }

  override fill(value: number): this {
    const { words, rows, columns, stride, offset } = this.isContiguous ? this.flat() : this;
    for (let row = 0, at = offset; row < rows; row++, at += stride) {
      if (columns >= LONG_ROW) words.fill(value, at, at + columns);
      else for (let column = 0; column < columns; column++) words[at + column] = value;
    }
    return this;
  }

  override copyFrom(source: Matrix<number>): this {
    checkSameShape(this, source);
    const asOneRow = this.isContiguous && source.isContiguous;
    const [rows, columns] = asOneRow ? [1, this.size] : [this.rows, this.columns];
    const from = source as WordMatrix;
    if (this.inHeap && from.inHeap) {
      copy(rows, columns * 4, this.address, this.strideBytes, from.address, from.strideBytes);
      return this;
    }
    const [target, origin] = [this.words, from.words];
    for (let row = 0; row < rows; row++) {
      const to = this.offset + row * this.stride;
      const at = from.offset + row * from.stride;
      if (columns >= LONG_ROW) target.set(origin.subarray(at, at + columns), to);
      else
        for (let column = 0; column < columns; column++) target[to + column] = origin[at + column];
    }
    return this;
  }
}

/** `matrix` where a kernel can read it: itself, or a copy in the current scope. */
export function reachable(matrix: Matrix<number>, contiguous: boolean = false): WordMatrix {
  const words = matrix as WordMatrix;
  if (words.inHeap && (!contiguous || words.isContiguous)) return words;
  return WordMatrix.allocate(matrix.rows, matrix.columns).copyFrom(matrix);
}

/** Lets `kernel` write all of `out`, through a copy if it is out of reach. It runs in a scope. */
export function writing(
  out: Matrix<number>,
  contiguous: boolean,
  kernel: (target: WordMatrix) => void,
): void {
  if (out.size === 0) return;
  withScratch(() => {
    const words = out as WordMatrix;
    if (words.inHeap && (!contiguous || words.isContiguous)) return kernel(words);
    const target = WordMatrix.allocate(out.rows, out.columns);
    kernel(target);
    out.copyFrom(target);
  });
}
