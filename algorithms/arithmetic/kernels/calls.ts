// Calls of the kernels on matrices: shapes are checked, and operands brought within reach.
import { type Matrix, type Staircase, checkSameShape } from '../matrices/matrix.js';
import { type Direction, rootTables } from '../transforms/roots.js';
import { allocate, place, withScratch } from './heap.js';
import { type Kernels, kernelsFor } from './load.js';
import { WordMatrix, reachable, writing } from './word-matrix.js';

type Words = Matrix<number>;

/** The roots, then their companions ⌊w·2³²/p⌋ for Shoup's product. */
const tableFor: (prime: bigint, size: number, direction: Direction) => Uint32Array = rootTables(
  (roots, prime) => Uint32Array.from([...roots, ...roots.map((w) => (w << 32n) / prime)], Number),
);

function expect(condition: boolean, kernel: string): void {
  if (!condition) throw new RangeError(`the operands of ${kernel} do not fit together`);
}

/** The bulk operations of `Ring` and `ModularRing` for one modulus below 2³². Nothing is counted. */
export class KernelCalls {
  private readonly p: number;
  private readonly kernels: Kernels;
  /** Saves a look-up by BigInt for each transform. Inverse tables have negative sizes. */
  private readonly tables: Map<number, Uint32Array> = new Map();

  constructor(private readonly modulus: bigint) {
    this.p = Number(modulus);
    this.kernels = kernelsFor(this.p);
  }

  each(
    name: 'add' | 'subtract' | 'multiply' | 'scale' | 'addScaled',
    out: Words,
    a: Words,
    b: Words,
    factor: number = 0,
  ): void {
    checkSameShape(out, a);
    checkSameShape(out, b);
    writing(out, false, (to) => {
      const x = reachable(a);
      const y = b === a ? x : reachable(b);
      const rows = to.isContiguous && x.isContiguous && y.isContiguous ? 1 : to.rows;
      // prettier-ignore
      this.kernels[name](this.p, rows, (to.size / rows) * 4, to.address, to.strideBytes,
        x.address, x.strideBytes, y.address, y.strideBytes, factor);
    });
  }

  dot(out: Words, a: Words, b: Words): void {
    checkSameShape(a, b);
    writing(out, false, (to) => {
      expect(a.rows === to.rows && a.columns % to.columns === 0, 'dot');
      const [x, y] = [reachable(a), reachable(b)];
      // prettier-ignore
      this.kernels.dot(this.p, to.rows, to.columns * 4, a.columns / to.columns,
        to.address, to.strideBytes, x.address, x.strideBytes, y.address, y.strideBytes);
    });
  }

  convolve(out: Words, from: number, a: Words, b: Words): void {
    const single = out.columns === 1;
    writing(out, single, (to) => {
      expect(a.columns === to.columns && b.columns === to.columns, 'convolve');
      expect(a.rows > 0 && b.rows > 0 && from + to.rows < a.rows + b.rows, 'convolve');
      const x = reachable(a);
      const y = single
        ? WordMatrix.allocate(b.rows + 6, 1)
            .fill(0)
            .rowRange(3, b.rows + 3)
            .copyFrom(b)
        : reachable(b);
      // prettier-ignore
      this.kernels.convolve(this.p, from, to.rows, to.columns * 4, to.address, single ? 4 : to.strideBytes,
        x.address, x.strideBytes, x.rows, y.address, y.strideBytes, y.rows);
    });
  }

  horner(out: Words, coefficients: Words, offsets: Int32Array, points: Words): void {
    writing(out, false, (to) => {
      const shared = coefficients.columns === 1;
      expect(offsets.length === to.rows + 1 && offsets[to.rows] <= coefficients.rows, 'horner');
      expect(points.columns === to.columns, 'horner');
      expect(shared || coefficients.columns === to.columns, 'horner');
      const [c, at] = [reachable(coefficients, coefficients.stride === 0), reachable(points)];
      // prettier-ignore
      this.kernels.horner(this.p, to.columns * 4, at.address, to.rows, place(offsets),
        to.address, to.strideBytes, c.address, c.strideBytes, Number(shared));
    });
  }

  multiplyStaircase(out: Words, shape: Staircase, entries: Words, b: Words): void {
    writing(out, false, (to) => {
      expect(shape.lengths.length === to.rows && b.columns === to.columns, 'a matrix product');
      const [a, y, width] = [reachable(entries), reachable(b), to.columns * 4];
      const workspace = allocate(this.kernels.staircaseWorkspace(b.rows, width) / 4) * 4;
      // prettier-ignore
      this.kernels.multiplyStaircase(this.p, to.rows, b.rows, width, to.address, to.strideBytes,
        a.address, place(shape.starts), place(shape.lengths), y.address, y.strideBytes, workspace);
    });
  }

  fourier(out: Words, a: Words): void {
    writing(out, true, (to) => {
      expect(a.rows <= to.rows && a.columns === to.columns, 'a transform');
      const [input, table] = [reachable(a, true), this.placeTable(to.rows, 'forward')];
      this.kernels.fourier(
        this.p,
        to.rows,
        to.columns * 4,
        to.address,
        input.address,
        a.rows,
        table,
      );
    });
  }

  inverseFourier(out: Words, from: number, values: Words): void {
    writing(out, true, (to) => {
      expect(values.columns === to.columns, 'a transform');
      const [data, table] = [reachable(values, true), this.placeTable(values.rows, 'inverse')];
      // prettier-ignore
      this.kernels.inverseFourier(this.p, data.rows, to.columns * 4, to.address, from, to.rows,
        data.address, table);
    });
  }

  gather(out: Words, source: Words, positions: Int32Array): void {
    writing(out, true, (to) =>
      this.kernels.gather(to.size, to.address, reachable(source.flat()).address, place(positions)),
    );
  }

  /** The positions of the entries of the contiguous `a` that are at most `last`. */
  findUpTo(a: Words, last: number): Int32Array {
    return withScratch(() => {
      const [words, out] = [reachable(a.flat()), WordMatrix.allocate(1, a.size)];
      const found = this.kernels.findUpTo(a.size, out.address, words.address, last);
      return new Int32Array(out.words.subarray(out.offset, out.offset + found));
    });
  }

  private placeTable(size: number, direction: Direction): number {
    const key = direction === 'forward' ? size : -size;
    let table = this.tables.get(key);
    if (table === undefined)
      this.tables.set(key, (table = tableFor(this.modulus, size, direction)));
    return place(table);
  }
}
