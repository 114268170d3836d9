import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { InputError, counted, quote } from '../errors.js';
import { Parser } from './expression.js';
import { SAMPLED_BYTES, reserve } from './limits.js';
import { listLayout } from './lists.js';
import { NumberCells } from './number-cells.js';
import { isEmpty } from './rows.js';
import { singularLayout } from './singular-lists.js';
import type { Source, Span } from './source.js';
import { type Layout, tableLayout } from './table.js';
import { generatorClash, isName } from './variables.js';

export interface PointTable<E> {
  /** The names of the columns that were kept. */
  readonly header?: readonly string[];
  /** The coordinates, point after point. */
  readonly cells: readonly E[];
  /** Unknown in a file with neither a header nor a point. */
  readonly columns?: number;
  /** A list of bare elements, which is a single point if it is as long as there are variables. */
  readonly isFlat: boolean;
}

/** Short expressions, such as the elements of a small field, are worked out once. */
const REMEMBERED_CELLS: number = 2 ** 16;
const LONGEST_REMEMBERED: number = 128;

const TOTAL: RegExp = /^(?:(?:grand )?totals?|sum|mean|average|summe|gesamt|totale|somme|suma):?$/i;

/** A table or a list. Its header comes first, since the polynomials are read with it. */
export class PointsFile<E> {
  /** The names in the header. */
  readonly names?: readonly string[];
  private readonly layout: Layout;
  /** For each column of the header, its name if it has one. */
  private readonly header?: readonly (string | undefined)[];

  /** @param wanted The folded names that the polynomials use. */
  constructor(
    private readonly ring: Ring<E>,
    private readonly source: Source,
    wanted: ReadonlySet<string>,
  ) {
    const list = singularLayout(source) ?? listLayout(source);
    this.layout = list ? this.withHeader(list) : tableLayout(ring, source, wanted);
    const seen = new Set<string>();
    this.header = this.layout.header?.map((cell) => {
      const name = source.textOf(cell);
      if (!isName(name)) return undefined;
      if (ring.generators.has(name)) throw source.errorAt(cell.start, generatorClash(name));
      if (seen.has(name)) throw source.errorAt(cell.start, `the header names ${quote(name)} twice`);
      seen.add(name);
      return name;
    });
    this.names = this.header && [...seen];
  }

  /** A named column that is not needed is left out if it holds anything but elements. */
  read(isNeeded: (name: string) => boolean): PointTable<E> {
    const { ring, source, layout, header } = this;
    const isKept = header?.map((name) => name !== undefined);
    const isSpare = header?.map((name) => name !== undefined && !isNeeded(name));
    const [needed, spare] = [this.cellReader(), this.cellReader()];
    const cells: E[] = [];
    const bytesPerCell = 20 + ring.bytesPerElement * (typeof ring.zero === 'number' ? 1 : 4);
    let columns = header?.length;
    let checked = 0;
    let last: Span[] | undefined;

    for (const row of layout.rows()) {
      columns ??= row.findLastIndex((cell) => !isEmpty(cell)) + 1 || 1;
      if (row.length !== columns) this.checkLength(row, columns);
      for (let column = 0; column < columns; column++) {
        let value = ring.zero;
        if (isKept === undefined || (isKept[column] && !isSpare?.[column]))
          value = needed.element(row[column], column);
        else if (isKept[column]) {
          try {
            value = spare.element(row[column], column);
          } catch (error) {
            if (!(error instanceof InputError)) throw error;
            isKept[column] = false;
          }
        }
        cells.push(value);
      }
      last = row;
      if ((cells.length - checked) * bytesPerCell > SAMPLED_BYTES) {
        checked = cells.length;
        this.reserve((checked * bytesPerCell * source.text.length) / row[columns - 1].end);
      }
    }
    needed.numbers.finish();
    if (last && isKept?.[0] === false && TOTAL.test(source.textOf(last[0])))
      throw source.errorAt(
        last[0].start,
        'this looks like a row of totals; remove it, or give it another label',
      );

    const isFlat = layout.isFlat ?? false;
    if (isKept === undefined) return { cells, columns, isFlat };
    const names = header?.filter((_, column) => isKept[column]) as string[];
    // With no column left, one of zeros still counts the points.
    if (names.length === 0) isKept[0] = true;
    const kept = isKept.every(Boolean)
      ? cells
      : cells.filter((_, at) => isKept[at % isKept.length]);
    return { header: names, cells: kept, columns: Math.max(1, names.length), isFlat };
  }

  private reserve(bytes: number): void {
    const { budget, name } = this.source;
    reserve(budget, bytes, `${name}: the points`);
  }

  private cellReader(): { numbers: NumberCells; element: (cell: Span, column: number) => E } {
    const { source, layout, ring } = this;
    const parser = new Parser(ring, source);
    const numbers = new NumberCells(source, layout.separator, layout.rows);
    const known = new Map<string, E>();
    const element = (cell: Span, column: number): E => {
      const integer = numbers.read(cell, column);
      if (integer !== undefined) return parser.arithmetic.integer(integer);
      if (ring.generators.size === 0 || cell.end - cell.start > LONGEST_REMEMBERED)
        return parser.element(cell);
      const word = source.textOf(cell);
      const value = known.get(word) ?? parser.element(cell);
      if (known.size < REMEMBERED_CELLS) known.set(word, value);
      return value;
    };
    return { numbers, element };
  }

  /** Empty cells at the end of a row count only as far as they are wanted. */
  private checkLength(row: readonly Span[], columns: number): void {
    const length = row.findLastIndex((cell) => !isEmpty(cell)) + 1;
    if (row.length > columns && length <= columns) return;
    const at = length > columns ? row[columns].start : row[Math.max(0, length - 1)].end;
    const model = this.header ? 'the header' : 'the first point';
    throw this.source.errorAt(
      at,
      `this point has ${counted(length, 'coordinate')}, but ${model} has ${columns}`,
    );
  }

  /** The first point of a list may be the names of the variables. */
  private withHeader(list: Layout): Layout {
    const [first] = list.rows();
    const words = first?.map((cell) => this.source.textOf(cell)) ?? [];
    if (
      list.isFlat ||
      !words.every(isName) ||
      words.every((word) => this.ring.generators.has(word))
    )
      return list;
    function* rows(): Generator<Span[]> {
      let isFirst = true;
      for (const row of list.rows()) {
        if (!isFirst) yield row;
        isFirst = false;
      }
    }
    return { ...list, header: first, rows };
  }
}
