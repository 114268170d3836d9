// The relaxed product of a quotient by B_w, at one depth: all lines of B_w but the first. Each product
// of slabs is subtracted as soon as its slab of the quotient is known. No monomial has a level above
// its weighted one, so that is always in time.
import { withScratch } from '../../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import { gatherRows } from '../../../arithmetic/matrices/rows.js';
import type { Ring } from '../../../arithmetic/rings/ring.js';
import {
  type Image,
  type Transform,
  emptyImage,
  imageOf,
  interpolateValues,
  windowShape,
} from '../../../arithmetic/transforms/transform.js';
import { type Layer, planBands } from './layers.js';
import { subtractTermByTerm } from './schoolbook.js';
import type { Frame, Sheet, Slabs } from './slabs.js';
import { type Divisor, packed } from './steps.js';

export function subtractLowerLines<E>(divisor: Divisor<E>, frame: Frame): void {
  for (const { boxes, layers } of planBands(divisor.context, frame)) {
    const slabs = packed(divisor, frame, boxes);
    for (const { from, to, cut } of layers) {
      if (cut) new TransformedLayer(divisor, slabs, { from, to, cut }).schedule(divisor);
      else subtractTermByTerm(divisor, slabs, frame.termsBefore[from], frame.termsBefore[to]);
    }
  }
}

class TransformedLayer<E> {
  private readonly ring: Ring<E>;
  private readonly parts: number;
  private readonly columns: number;
  private readonly transform: Transform<E>;
  /** The images of the parts of B_w side by side, from the last to the first. */
  private readonly factors: Image;
  /** The images of the slabs of the current sheet, side by side. */
  private history: Image = [];

  constructor(
    divisor: Divisor<E>,
    private readonly slabs: Slabs,
    private readonly layer: Required<Layer>,
  ) {
    const [{ width }, { from, to, cut }] = [slabs, layer];
    this.ring = divisor.context.ring;
    this.parts = Math.ceil((to - from) / cut.part);
    this.columns = divisor.coefficients.columns;
    const termAt = new Int32Array(this.parts * cut.part * width).fill(-1);
    slabs.terms.forEach((position, term) => {
      if (position >= from * width && position < to * width) termAt[position - from * width] = term;
    });
    const parts = Array.from({ length: this.parts }, (_, part) =>
      linesOf(termAt, width, part * cut.part, cut.part),
    );
    const shape = {
      ...windowShape(cut.slab * width, cut.part * width),
      terms: this.parts,
      period: (cut.slab + cut.part - 1) * width,
    };
    this.transform = divisor.transform(shape, () => this.support(parts), this.columns);

    const { channels, points } = this.transform;
    divisor.hold(channels.length * points * this.parts * this.columns, 0);
    this.factors = emptyImage(this.transform, this.parts * this.columns);
    parts.forEach((terms, part) =>
      this.store(this.factors, this.parts - 1 - part, divisor.coefficients, terms),
    );
  }

  schedule(divisor: Divisor<E>): void {
    const { slabs, layer } = this;
    const most = slabs.sheets.reduce((count, sheet) => Math.max(count, this.slabsIn(sheet)), 0);
    divisor.atStart(
      () =>
        (this.history = emptyImage(this.transform, (this.parts === 1 ? 1 : most) * this.columns)),
    );
    for (const sheet of slabs.sheets) {
      const count = this.slabsIn(sheet);
      for (let [slab, known] = [0, 0]; slab < count; slab++) {
        const end = (slab + 1) * layer.cut.slab * slabs.width;
        while (known < sheet.positions.length && sheet.positions[known] < end) known++;
        divisor.after(sheet.from + known - 1, (work) => this.absorb(work, sheet, slab));
      }
    }
  }

  /** Takes a slab in, and subtracts the sums of products that it completes. */
  private absorb(work: Matrix<E>, sheet: Sheet, slab: number): void {
    const { parts, columns, factors, history } = this;
    const place = parts === 1 ? 0 : slab;
    this.store(history, place, work, this.slabOf(sheet, slab));
    const last = slab === this.slabsIn(sheet) - 1 ? slab + parts - 1 : slab;
    for (let sum = slab; sum <= last; sum++) {
      // The slabs up to this one meet the parts from number sum − slab on.
      const terms = Math.min(slab + 1, parts - (sum - slab));
      const window = (image: Matrix<unknown>, end: number): Matrix<unknown> =>
        image.columnRange((end - terms) * columns, end * columns);
      withScratch(() => {
        const targets = this.targetsOf(sheet, slab, sum);
        const product = this.ring.matrix(targets.length, columns);
        interpolateValues(this.transform, product, 0, (ring, values, channel) => {
          const [a, b] = [
            window(history[channel], place + 1),
            window(factors[channel], parts - (sum - slab)),
          ];
          if (terms === 1) ring.mulEach(values, a, b);
          else ring.dot(values, a, b);
        });
        this.ring.subtractFromRows(work, targets, product);
      });
    }
  }

  /** Writes into a piece of `image` the transform of these rows of `source`. */
  private store(image: Image, piece: number, source: Matrix<E>, rows: Int32Array): void {
    withScratch(() => {
      const used = rows.subarray(0, Math.max(1, rows.findLastIndex((row) => row >= 0) + 1));
      const values = imageOf(this.transform, gatherRows(this.ring, source, used));
      values.forEach((channel, index) => image[index].piece(piece, this.columns).copyFrom(channel));
    });
  }

  private slabsIn(sheet: Sheet): number {
    return Math.ceil(sheet.lines / this.layer.cut.slab);
  }

  private slabOf(sheet: Sheet, slab: number): Int32Array {
    const { cut } = this.layer;
    return linesOf(sheet.quotient, this.slabs.width, slab * cut.slab, cut.slab);
  }

  private targetsOf(sheet: Sheet, slab: number, sum: number): Int32Array {
    const { from, to, cut } = this.layer;
    const first = from + slab * cut.slab + (sum - slab) * cut.part;
    return linesOf(
      sheet.targets,
      this.slabs.width,
      first,
      Math.min(cut.slab + cut.part - 1, sheet.lines + to - 1 - first),
    );
  }

  private support(parts: readonly Int32Array[]): Int32Array {
    const used = new Set<number>();
    const include = (slots: Int32Array): void =>
      slots.forEach((slot, position) => slot >= 0 && used.add(position));
    parts.forEach(include);
    for (const sheet of this.slabs.sheets) {
      const count = this.slabsIn(sheet);
      for (let slab = 0; slab < count; slab++) include(this.slabOf(sheet, slab));
      for (let sum = 0; sum < count + this.parts - 1; sum++)
        include(this.targetsOf(sheet, Math.min(sum, count - 1), sum));
    }
    return Int32Array.from(used);
  }
}

/** Those of `count` lines from `first` on that the table has. */
function linesOf(table: Int32Array, width: number, first: number, count: number): Int32Array {
  return table.subarray(first * width, (first + count) * width);
}
