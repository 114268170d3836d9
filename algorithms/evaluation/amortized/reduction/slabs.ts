// Dense coordinates for the products Q_w·B_w.
//
// At depth 0 a line holds the monomials of one weighted degree. At depth j > 0 the weighted degree and
// the first j − 1 active exponents are fixed, which gives a sheet, and a line holds its monomials of
// one more fixed exponent. Lines are numbered from the largest down. Within a line, the later
// variables but one of least weight are packed by Kronecker's substitution. At the last depth, a line
// is one monomial.
import type { Range } from '../../../arithmetic/integers.js';
import type { MonomialTable } from '../monomial-table.js';
import type { Exponents } from '../weights.js';
import type { Reducer } from './trace.js';

/** Consecutive terms in one sheet, with the range of their exponents in the packed variables. */
export interface Box extends Range {
  readonly lines: number;
  readonly least: readonly number[];
  readonly most: readonly number[];
}

/** The terms [from, to) of a quotient, packed. */
export interface Sheet extends Box {
  /** The packed position of each term. */
  readonly positions: Int32Array;
  /** At each packed position: the slot of the quotient's term, or −1. */
  readonly quotient: Int32Array;
  /** At each packed position of the product: the slot of its monomial, or −1. */
  readonly targets: Int32Array;
}

/** Sheets of a quotient, and the sheet of L_w in B_w, in one packing. */
export interface Slabs {
  /** The positions that a line takes. */
  readonly width: number;
  /** The packed position of each term of B_w, from L_w down. */
  readonly terms: Int32Array;
  readonly sheets: readonly Sheet[];
}

/** The coordinates of one reducer at one depth. */
export class Frame {
  /** The sheet of L_w in B_w. */
  readonly divisor: Box;
  /** For each of its lines and for its end, the number of terms before. */
  readonly termsBefore: Int32Array;
  private readonly quotient: readonly Exponents[];
  private readonly across: readonly number[];
  /** The variable that the others determine. */
  private readonly hidden: number;
  /** The variable that numbers the lines, below depth 0, and its step. */
  private readonly split: number;
  private readonly stride: number;

  constructor(
    private readonly monomials: MonomialTable,
    private readonly reducer: Reducer,
    private readonly depth: number,
  ) {
    const { weight, terms } = reducer;
    const free = weight.active.slice(depth);
    this.hidden = weight.lightest(free);
    this.across = free.filter((v) => v !== this.hidden);
    this.split = weight.active[depth - 1];
    this.stride =
      depth === 0 ? 1 : Math.max(1, weight.scaled[this.hidden] / weight.scaled[this.split]);
    this.quotient = reducer.quotient.map((slot) => monomials.at(slot));
    this.divisor = this.boxOf(terms, { from: 0, to: this.endOfSheet(terms, 0) });
    this.termsBefore = new Int32Array(this.divisor.lines + 1);
    for (let term = 0; term < this.divisor.to; term++)
      this.termsBefore[this.line(terms[0], terms[term]) + 1]++;
    for (let line = 0; line < this.divisor.lines; line++)
      this.termsBefore[line + 1] += this.termsBefore[line];
  }

  /** The sheets of the quotient. At depth 0 there is one. */
  sheets(): Box[] {
    const boxes: Box[] = [];
    for (let from = 0; from < this.quotient.length; from = boxes[boxes.length - 1].to)
      boxes.push(this.box({ from, to: this.endOfSheet(this.quotient, from) }));
    return boxes;
  }

  box(terms: Range): Box {
    return this.boxOf(this.quotient, terms);
  }

  /** How many lines one term of the quotient lies below another of its sheet. */
  linesBetween(upper: number, lower: number): number {
    return this.line(this.quotient[upper], this.quotient[lower]);
  }

  width(boxes: readonly Box[]): number {
    return this.extents(boxes).reduce((a, b) => a * b, 1);
  }

  /** How many positions `pack` keeps. */
  size(boxes: readonly Box[]): number {
    return (
      this.width(boxes) * boxes.reduce((sum, { lines }) => sum + 2 * lines + this.divisor.lines, 0)
    );
  }

  pack(boxes: readonly Box[]): Slabs {
    const [extents, width] = [this.extents(boxes), this.width(boxes)];
    const packed = (list: readonly Exponents[], { from, to, least }: Box): Int32Array =>
      Int32Array.from(list.slice(from, to), (e) =>
        this.across.reduce(
          (position, v, i) => position * extents[i] + e[v] - least[i],
          this.line(list[from], e),
        ),
      );
    const sheets = boxes.map((box): Sheet => {
      const [positions, quotient] = [
        packed(this.quotient, box),
        new Int32Array(box.lines * width).fill(-1),
      ];
      positions.forEach(
        (position, index) => (quotient[position] = this.reducer.quotient[box.from + index]),
      );
      const targets = new Int32Array((box.lines + this.divisor.lines - 1) * width);
      return { ...box, positions, quotient, targets: this.locate(targets, box, extents) };
    });
    return { width, terms: packed(this.reducer.terms, this.divisor), sheets };
  }

  /** Fills in the slot of the product's monomial at each position. */
  private locate(targets: Int32Array, box: Box, extents: readonly number[]): Int32Array {
    const { across, hidden, split, depth } = this;
    const { weight, terms } = this.reducer;
    const first = this.quotient[box.from];
    const [e, degree] = [Int32Array.from(first), weight.degree(first)];
    const corner = across.map((v, i) => box.least[i] + this.divisor.least[i] - terms[0][v]);
    for (let position = 0; position < targets.length; position++) {
      let line = position;
      for (let i = across.length - 1; i >= 0; line = Math.floor(line / extents[i--]))
        e[across[i]] = corner[i] + (line % extents[i]);
      if (depth > 0) e[split] = first[split] - line * this.stride;
      e[hidden] = 0;
      e[hidden] = (degree - (depth === 0 ? line : 0) - weight.degree(e)) / weight.scaled[hidden];
      targets[position] = e[hidden] < 0 ? -1 : this.monomials.find(e);
    }
    return targets;
  }

  private extents(boxes: readonly Box[]): number[] {
    const span = ({ least, most }: Box, i: number): number => most[i] - least[i];
    return this.across.map(
      (_, i) => span(this.divisor, i) + 1 + boxes.reduce((a, box) => Math.max(a, span(box, i)), 0),
    );
  }

  private line(first: Exponents, e: Exponents): number {
    const { weight } = this.reducer;
    return this.depth === 0
      ? weight.degree(first) - weight.degree(e)
      : (first[this.split] - e[this.split]) / this.stride;
  }

  private endOfSheet(list: readonly Exponents[], from: number): number {
    if (this.depth === 0) return list.length;
    const { weight } = this.reducer;
    const [fixed, degree] = [weight.active.slice(0, this.depth - 1), weight.degree(list[from])];
    let to = from + 1;
    while (
      to < list.length &&
      weight.degree(list[to]) === degree &&
      fixed.every((v) => list[to][v] === list[from][v])
    )
      to++;
    return to;
  }

  private boxOf(list: readonly Exponents[], { from, to }: Range): Box {
    const least = this.across.map((v) => list[from][v]);
    const most = [...least];
    this.across.forEach((v, i) => {
      for (let term = from; term < to; term++) {
        least[i] = Math.min(least[i], list[term][v]);
        most[i] = Math.max(most[i], list[term][v]);
      }
    });
    return { from, to, lines: this.line(list[from], list[to - 1]) + 1, least, most };
  }
}
