// How a relaxed product is cut into products of slabs. Line i of the quotient is known only once the
// product's line i is, so a slab of b lines of the quotient can meet only the lines of B_w from b on.
// B_w is cut into layers of growing b, and each layer into parts. Every slab and every part is
// transformed once, and the products that fall on the same lines share one inverse transform. A
// quotient narrows from line to line, so it may first be cut into bands, each packed on its own.
// The cuts are chosen for the fewest operations.
import type { Context } from '../../../arithmetic/context.js';
import { ceilPowerOfTwo } from '../../../arithmetic/integers.js';
import { windowShape } from '../../../arithmetic/transforms/transform.js';
import type { Box, Frame } from './slabs.js';

/** The lines [from, to) of B_w. */
export interface Layer {
  readonly from: number;
  readonly to: number;
  /**
   * The lines in a slab of the quotient and in a part of B_w; none for a schoolbook product. They are
   * equal, unless there is only one slab or only one part.
   */
  readonly cut?: { readonly slab: number; readonly part: number };
}

/** Some of the quotient, and the layers that cover every line of B_w but the first. */
export interface Band {
  readonly boxes: readonly Box[];
  readonly layers: readonly Layer[];
}

/** The operations of one transform, and of one pass over its values. */
export interface TransformCost {
  readonly transform: number;
  readonly values: number;
}

interface Priced<T> {
  readonly cost: number;
  readonly pieces: readonly T[];
}

/** A band ends at one of this many evenly spaced lines. */
const BAND_CUTS: number = 12;
/** Each band keeps its own transforms of B_w, so it has to save this share of the operations. */
const BAND_PRICE: number = 0.02;
/** A product of fewer operations is not worth the search for bands. */
const WORTH_BANDS: number = 10_000;

const costs: WeakMap<object, Map<number, TransformCost>> = new WeakMap();

export function transformCost<E>({ ring }: Context<E>, size: number): TransformCost {
  const known = costs.get(ring) ?? new Map<number, TransformCost>();
  if (!known.has(size)) {
    const { channels, points } = ring.transform(windowShape(size / 2, size / 2));
    const values = channels.length * points;
    // Several channels are auxiliary primes, with Chinese remaindering at the end.
    known.set(size, { values, transform: values * (1.5 * Math.log2(size) + channels.length - 2) });
    costs.set(ring, known);
  }
  return known.get(size) as TransformCost;
}

/** The cheapest way from the first of the `stops` to the last, by any of those between. */
function cheapestPath<T>(
  stops: readonly number[],
  leg: (from: number, to: number) => Priced<T>,
): Priced<T> {
  const best: Priced<T>[] = [{ cost: 0, pieces: [] }];
  for (const to of stops.slice(1)) {
    let cheapest: Priced<T> | undefined;
    best.forEach((before, from) => {
      const last = leg(stops[from], to);
      const cost = before.cost + last.cost;
      if (cheapest === undefined || cost < cheapest.cost)
        cheapest = { cost, pieces: before.pieces.concat(last.pieces) };
    });
    best.push(cheapest as Priced<T>);
  }
  return best[best.length - 1];
}

export function planBands<E>(context: Context<E>, frame: Frame): readonly Band[] {
  if (frame.divisor.lines === 1) return [];
  const band = (boxes: Box[], price: number): Priced<Band> => {
    const { cost, pieces } = planLayers(context, {
      width: frame.width(boxes),
      heights: boxes.map(({ lines }) => lines),
      terms: boxes[boxes.length - 1].to - boxes[0].from,
      lines: frame.divisor.lines,
      termsBefore: (line) => frame.termsBefore[line],
    });
    return { cost: cost + price, pieces: [{ boxes, layers: pieces }] };
  };
  const sheets = frame.sheets();
  const whole = band(sheets, 0);
  if (sheets.length > 1 || whole.cost < WORTH_BANDS) return whole.pieces;

  const [{ to: end, lines }] = sheets;
  const stretch = (term: number): number =>
    Math.floor((frame.linesBetween(0, term) * BAND_CUTS) / lines);
  const stops = [0];
  for (let term = 1; term < end; term++) if (stretch(term) > stretch(term - 1)) stops.push(term);
  return cheapestPath([...stops, end], (from, to) =>
    band([frame.box({ from, to })], BAND_PRICE * whole.cost),
  ).pieces;
}

/** The sizes of a product: of the quotient's sheets, and of the sheet of B_w. */
export interface Outline {
  readonly width: number;
  readonly heights: readonly number[];
  readonly terms: number;
  readonly lines: number;
  termsBefore(line: number): number;
}

export function planLayers<E>(
  context: Context<E>,
  { width, heights, terms, lines, termsBefore }: Outline,
): Priced<Layer> {
  const height = heights.reduce((a, b) => Math.max(a, b));
  const sizes: (TransformCost & { room: number })[] = [];
  for (
    let size = Math.max(2, ceilPowerOfTwo(width));
    size < 2 * (height + lines) * width;
    size *= 2
  ) {
    const { transform, values } = transformCost(context, size);
    sizes.push({ transform, values, room: Math.floor(size / width) + 1 });
  }

  const layer = (from: number, to: number): Priced<Layer> => {
    const pairs = terms * (termsBefore(to) - termsBefore(from));
    let least = context.leaf > 0 ? 2 * pairs : Infinity;
    let cut: Layer['cut'];
    const consider = (slab: number, part: number, { transform, values }: TransformCost): void => {
      if (slab < 1 || part < 1 || slab > from) return;
      let slabs = 0;
      for (const own of heights) slabs += Math.ceil(own / slab);
      const parts = Math.ceil((to - from) / part);
      const sums = slabs + heights.length * (parts - 1);
      const cost =
        (slabs + sums) * transform +
        (2 * slabs * parts - sums) * values +
        2 * sums * (slab + part - 1) * width;
      if (cost < least) [least, cut] = [cost, { slab, part }];
    };
    for (const size of sizes) {
      const even = Math.min(from, height, Math.floor(size.room / 2));
      consider(even, Math.min(even, to - from), size);
      consider(Math.min(from, height, size.room - (to - from)), to - from, size);
      consider(height, Math.min(to - from, size.room - height), size);
    }
    return { cost: least, pieces: [{ from, to, cut }] };
  };
  const starts = [1, height, ...sizes.map(({ room }) => Math.floor(room / 2))].filter(
    (line) => line < lines && line <= height,
  );
  return cheapestPath(
    [...new Set(starts), lines].sort((a, b) => a - b),
    layer,
  );
}
