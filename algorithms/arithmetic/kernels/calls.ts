// Calls of the kernels on matrices: shapes are checked, and operands brought within reach.
import { type Matrix, type Staircase, checkSameShape } from '../matrices/matrix.js';
import type { Encoding } from './encoding.js';
import { allocate, place, withScratch } from './heap.js';
import type { Kernels } from './load.js';
import { WordMatrix, reachable, writing } from './word-matrix.js';

export function expectFit(condition: boolean, operation: string): void {
  if (!condition) throw new RangeError(`the operands of ${operation} do not fit together`);
}

/** The bulk operations of `Ring` for one modulus. Nothing is counted. */
export class KernelCalls<E> {
  private readonly kernels: Kernels;
  private readonly packed: (matrix: Matrix<E>) => WordMatrix;
  private readonly modulus: () => number;

  constructor(private readonly encoding: Encoding<E>) {
    ({ kernels: this.kernels, packed: this.packed, modulusArgument: this.modulus } = encoding);
  }

  each(
    name: 'add' | 'subtract' | 'multiply' | 'scale' | 'addScaled',
    out: Matrix<E>,
    a: Matrix<E>,
    b: Matrix<E>,
    factor?: E,
  ): void {
    checkSameShape(out, a);
    checkSameShape(out, b);
    writing(this.packed(out), false, (to) => {
      const x = this.reach(a);
      const y = b === a ? x : this.reach(b);
      const rows = to.isContiguous && x.isContiguous && y.isContiguous ? 1 : to.rows;
      const c = factor === undefined ? 0 : this.encoding.factorArgument(factor);
      // prettier-ignore
      this.kernels[name](this.modulus(), rows, (to.size / rows) * 4, to.address, to.strideBytes,
        x.address, x.strideBytes, y.address, y.strideBytes, c);
    });
  }

  dot(out: Matrix<E>, a: Matrix<E>, b: Matrix<E>): void {
    checkSameShape(a, b);
    writing(this.packed(out), false, (to) => {
      expectFit(a.rows === out.rows && a.columns % out.columns === 0, 'dot');
      const [x, y] = [this.reach(a), this.reach(b)];
      // prettier-ignore
      this.kernels.dot(this.modulus(), to.rows, to.columns * 4, a.columns / out.columns,
        to.address, to.strideBytes, x.address, x.strideBytes, y.address, y.strideBytes);
    });
  }

  convolve(out: Matrix<E>, from: number, a: Matrix<E>, b: Matrix<E>): void {
    const isOneWord = out.columns * this.encoding.limbs === 1;
    writing(this.packed(out), isOneWord, (to) => {
      expectFit(a.columns === out.columns && b.columns === out.columns, 'convolve');
      expectFit(a.rows > 0 && b.rows > 0 && from + out.rows < a.rows + b.rows, 'convolve');
      const [x, y] = [this.reach(a), isOneWord ? betweenZeros(this.packed(b)) : this.reach(b)];
      // prettier-ignore
      this.kernels.convolve(this.modulus(), from, to.rows, to.columns * 4,
        to.address, isOneWord ? 4 : to.strideBytes,
        x.address, x.strideBytes, x.rows, y.address, y.strideBytes, y.rows);
    });
  }

  horner(out: Matrix<E>, coefficients: Matrix<E>, offsets: Int32Array, points: Matrix<E>): void {
    writing(this.packed(out), false, (to) => {
      const shared = coefficients.columns === 1;
      expectFit(
        offsets.length === out.rows + 1 && offsets[out.rows] <= coefficients.rows,
        'horner',
      );
      expectFit(
        points.columns === out.columns && (shared || coefficients.columns === out.columns),
        'horner',
      );
      const c = reachable(this.packed(coefficients), coefficients.stride === 0);
      // prettier-ignore
      this.kernels.horner(this.modulus(), to.columns * 4, this.reach(points).address, to.rows,
        place(offsets), to.address, to.strideBytes, c.address, c.strideBytes, Number(shared));
    });
  }

  multiplyStaircase(out: Matrix<E>, shape: Staircase, entries: Matrix<E>, b: Matrix<E>): void {
    writing(this.packed(out), false, (to) => {
      expectFit(shape.lengths.length === out.rows && b.columns === out.columns, 'a matrix product');
      const [a, y, width] = [this.reach(entries), this.reach(b), to.columns * 4];
      const workspaceBytes = this.kernels.staircaseWorkspace(
        b.rows,
        width,
        this.encoding.limbs * 4,
      );
      // prettier-ignore
      this.kernels.multiplyStaircase(this.modulus(), to.rows, b.rows, width,
        to.address, to.strideBytes, a.address, place(shape.starts), place(shape.lengths),
        y.address, y.strideBytes, allocate(workspaceBytes / 4) * 4);
    });
  }

  gather(out: Matrix<E>, source: Matrix<E>, positions: Int32Array, width: number): void {
    writing(this.packed(out), true, (to) => {
      const [from, bytes] = [this.reach(source.flat()), width * this.encoding.limbs * 4];
      this.kernels.gather(positions.length, to.address, from.address, place(positions), bytes);
    });
  }

  scatter(target: Matrix<E>, positions: Int32Array, source: Matrix<E>, width: number): void {
    const [to, from] = [this.packed(target.flat()), this.packed(source.flat())];
    const run = width * this.encoding.limbs;
    if (to.inHeap && from.inHeap) {
      return withScratch(() =>
        this.kernels.scatter(positions.length, to.address, from.address, place(positions), run * 4),
      );
    }
    // To bring the whole target within reach could cost far more than these few entries.
    const [into, words] = [to.words, from.words];
    for (let at = 0; at < positions.length; at++) {
      for (let word = 0; word < run && positions[at] >= 0; word++)
        into[to.offset + positions[at] * run + word] = words[from.offset + at * run + word];
    }
  }

  /** The positions of the entries of the contiguous `a` that are at most `last` < 2³². */
  findUpTo(a: Matrix<E>, last: number): Int32Array {
    return withScratch(() => {
      const [entries, out] = [this.reach(a.flat()), WordMatrix.allocate(1, a.size)];
      const found = this.kernels.findUpTo(
        a.size,
        out.address,
        entries.address,
        last,
        this.encoding.limbs * 4,
      );
      return new Int32Array(out.words.subarray(out.offset, out.offset + found));
    });
  }

  private reach(matrix: Matrix<E>): WordMatrix {
    return reachable(this.packed(matrix));
  }
}

/** A copy of a column, with the three zeros on each side that a single product reads. */
function betweenZeros(column: WordMatrix): WordMatrix {
  const padded = WordMatrix.allocate(column.rows + 6, 1).fill(0);
  return padded.rowRange(3, column.rows + 3).copyFrom(column);
}
