// The bulk operations that these algorithms need beyond those of a ring. Over a word-size ring each
// runs a kernel and adds its tally in closed form. Over any other it is its definition in scalar
// calls, which the tests hold the kernel to.
import { allocate, place } from '../../arithmetic/kernels/heap.js';
import { type Kernels, kernelsFor } from '../../arithmetic/kernels/load.js';
import { WordMatrix, reachable, writing } from '../../arithmetic/kernels/word-matrix.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { WordRing } from '../../arithmetic/rings/word-ring.js';
import type { Modular, Residues } from './job.js';

const kernels: Kernels = kernelsFor(2n);

/** Residues of `entryBytes` each. Under four bytes, `entries` is only their storage. */
export interface Table {
  readonly entries: Residues;
  readonly entryBytes: number;
}

function wordsOf(a: Residues, contiguous: boolean = true): WordMatrix {
  return reachable(a as Matrix<number>, contiguous);
}

/** The row 0, 1, …, count − 1, reduced. */
export function firstResidues(ring: Modular, count: number): Residues {
  const row = ring.matrix(1, count);
  if (!(row instanceof WordMatrix)) return row.assign((_, at) => ring.fromInteger(BigInt(at)));
  const [{ words, offset }, r] = [row, Number(ring.modulus)];
  for (let at = 0; at < count; at++) words[offset + at] = at < r ? at : at % r;
  return row;
}

/**
 * Evaluates in one variable at all the r ≤ 2¹⁵ residues, whose i-th powers are row i of `powers`.
 * Rows offsets[s] to offsets[s + 1] of `coefficients` are a batch of polynomials; row s of the table
 * gets their values, residue after residue.
 */
export function tabulateByPowers(
  ring: Modular,
  coefficients: Residues,
  offsets: Int32Array,
  powers: Residues,
  entryBytes: number,
): Table {
  const [segments, r, width] = [offsets.length - 1, powers.columns, coefficients.columns];
  if (!(ring instanceof WordRing)) {
    const entries = ring.matrix(segments, r * width).assign((s, at) => {
      const [residue, column] = [Math.floor(at / width), at % width];
      return Array.from({ length: offsets[s + 1] - offsets[s] }, (_, i) =>
        ring.mul(coefficients.get(offsets[s] + i, column), powers.get(i, residue)),
      ).reduce((a, b) => ring.add(a, b));
    });
    return { entries, entryBytes: 4 };
  }
  const entries = WordMatrix.allocate(segments, Math.ceil((r * width * entryBytes) / 4));
  const products = r * width * (offsets[segments] - offsets[0]);
  ring.counter?.charge(ring.bits, products - segments * r * width, products, 0, 0);
  writing(entries, true, (to) => {
    const workspace = allocate(kernels.tableWorkspace(powers.rows) / 4) * 4;
    // prettier-ignore
    kernels[width === 1 ? 'tabulateFirst' : 'tabulateNext'](r, segments, place(offsets),
      wordsOf(coefficients).address, wordsOf(powers).address, powers.rows, to.address, entryBytes,
      workspace, width);
  });
  return { entries, entryBytes };
}

/** The entry at Σ aᵢ·rⁱ for each point a. A look-up counts as one zero test. */
export function lookUp(ring: Modular, out: Residues, table: Table, points: Residues): void {
  const r = Number(ring.modulus);
  if (!(ring instanceof WordRing)) {
    out.assign((_, j) => {
      ring.counter?.charge(ring.bits, 0, 0, 0, 1);
      const digits = points.piece(j, 1).toArray().map(Number);
      return table.entries.get(
        0,
        digits.reduceRight((index, digit) => index * r + digit),
      );
    });
    return;
  }
  ring.counter?.charge(ring.bits, 0, 0, 0, out.size);
  writing(out as Matrix<number>, true, (to) => {
    const at = wordsOf(points, false);
    // prettier-ignore
    kernels.lookUp(r, to.size, to.address, at.address, at.strideBytes, at.rows,
      wordsOf(table.entries).address, table.entryBytes);
  });
}

/** Row i of the column `out` gets the sum of the entries whose position is i. Each has one or more. */
export function sumByPosition(
  ring: Modular,
  out: Residues,
  positions: Int32Array,
  source: Residues,
): void {
  if (!(ring instanceof WordRing)) {
    const started = new Set<number>();
    positions.forEach((position, at) => {
      const term = source.get(at, 0);
      out.set(position, 0, started.has(position) ? ring.add(out.get(position, 0), term) : term);
      started.add(position);
    });
    return;
  }
  ring.counter?.charge(ring.bits, source.size - out.size, 0, 0, 0);
  writing(out as Matrix<number>, true, (to) => {
    const [r, terms] = [Number(ring.modulus), wordsOf(source)];
    kernels.addAt(r, terms.size, to.fill(0).address, place(positions), terms.address);
  });
}

/** A range of `FractionSums` starts at a multiple of this, and ends at one or with the sums. */
export const LANES: number = 4;

/** Sums of fractions y/p, in doubles. A term counts as a product and a sum modulo its p. */
export class FractionSums {
  private readonly storage: WordMatrix;

  /** A scope must be open. */
  constructor(size: number, start: number) {
    this.storage = WordMatrix.allocate(1, 2 * LANES * Math.ceil(size / LANES));
    this.doubles(0, size).fill(start);
  }

  /** Adds a row of fractions to the sums from `from` on. */
  add(field: Modular, from: number, numerators: Residues): void {
    const [p, { size }] = [Number(field.modulus), numerators];
    if (field instanceof WordRing) {
      field.counter?.charge(field.bits, size, size, 0, 0);
      const sums = this.storage.address + 8 * from;
      return kernels.addFractions(p, size, sums, wordsOf(numerators).address);
    }
    const sums = this.doubles(from, from + size);
    numerators.toArray().forEach((y, at) => {
      field.counter?.charge(field.bits, 1, 1, 0, 0);
      sums[at] += Number(y) * (1 / p);
    });
  }

  integerParts(from: number, to: number): Matrix<number> {
    const out = WordMatrix.allocate(1, to - from);
    out.words.set(this.doubles(from, to), out.offset);
    return out;
  }

  private doubles(from: number, to: number): Float64Array {
    return new Float64Array(this.storage.words.buffer, this.storage.address + 8 * from, to - from);
  }
}
