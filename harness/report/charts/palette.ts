// An algorithm has one colour in a whole report, and its variants differ in shape. The colours are
// Okabe and Ito's, and then Paul Tol's muted ones; both sets are made for colour-blind readers.
import type { Result } from '../../analysis/series.js';
import { legendColumns } from './style.js';

export const COLOURS: ReadonlyMap<string, string> = new Map([
  ['naive', '#666666'],
  ['brent-kung', '#e69f00'],
  ['remainder-tree', '#117733'],
  ['nz-deterministic', '#56b4e9'],
  ['nz-probabilistic', '#0072b2'],
  ['amortized', '#009e73'],
  ['amortized-blocks', '#999933'],
  ['amortized-horner', '#332288'],
  ['ku-exhaustive', '#44aa99'],
  ['ku-multimodular', '#d55e00'],
  ['ku-extension', '#882255'],
  ['ku-small-characteristic', '#cc79a7'],
  ['kedlaya-umans', '#aa4499'],
  ['auto', '#000000'],
  // These never meet the others in a chart.
  ['naive-panoramic', '#666666'],
  ['dynamic', '#e69f00'],
  ['dynamic-continuation', '#cc79a7'],
  ['directed', '#0072b2'],
  ['directed-accelerated', '#009e73'],
]);

/** For the user's algorithms. Past these the colours repeat, and the shapes tell them apart. */
const SPARE: readonly string[] = ['#cc6677', '#ddcc77', '#663300', '#88ccee', '#bbbbbb'];

const STAR: string = 'M0,-1.2L.3,-.4L1.1,-.4L.5,.2L.7,1L0,.5L-.7,1L-.5,.2L-1.1,-.4L-.3,-.4Z';
const SHAPES: readonly string[] = [
  'circle',
  'square',
  'triangle-up',
  'diamond',
  'triangle-down',
  'cross',
  'triangle-right',
  'triangle-left',
  STAR,
];

export class Palette {
  private readonly colours: Map<string, string> = new Map(COLOURS);

  constructor(results: readonly Result[]) {
    for (const { algorithm } of results) {
      if (!this.colours.has(algorithm))
        this.colours.set(algorithm, SPARE[(this.colours.size - COLOURS.size) % SPARE.length]);
    }
  }

  colourOf(algorithm: string): string {
    return this.colours.get(algorithm) as string;
  }

  /** One result for each name, in the order of the colours. */
  sorted(results: readonly Result[], nameOf: (result: Result) => string): Result[] {
    const order = [...this.colours.keys()];
    return [...new Map(results.map((result) => [nameOf(result), result])).values()].sort(
      (a, b) =>
        order.indexOf(a.algorithm) - order.indexOf(b.algorithm) ||
        Number(a.label !== a.algorithm) - Number(b.label !== b.algorithm),
    );
  }

  /** The channels for a field `algorithm` that holds these names. */
  channels(
    results: readonly Result[],
    nameOf: (result: Result) => string,
  ): Record<'color' | 'shape', object> {
    const sorted = this.sorted(results, nameOf);
    const domain = sorted.map(nameOf);
    const channel = (range: readonly string[]): object => ({
      field: 'algorithm',
      type: 'nominal',
      scale: { domain, range },
      legend: { columns: legendColumns(domain) },
    });
    return {
      color: channel(sorted.map(({ algorithm }) => this.colourOf(algorithm))),
      shape: channel(sorted.map((_, at) => SHAPES[at % SHAPES.length])),
    };
  }
}
