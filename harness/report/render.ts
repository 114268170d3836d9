import { View, parse } from 'vega';
import { type Config, type TopLevelSpec, compile } from 'vega-lite';

/** Okabe and Ito's colours, which colour-blind readers can tell apart, and then darker ones. */
export const COLOURS: readonly string[] = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#d55e00',
  '#56b4e9',
  '#000000',
  '#999999',
  '#882255',
  '#332288',
];

const STYLE: Config = {
  font: 'Helvetica, Arial, sans-serif',
  background: 'white',
  padding: 12,
  title: { anchor: 'start', fontSize: 14, subtitleFontSize: 11, subtitleColor: '#555', offset: 8 },
  axis: { gridColor: '#eee', titleFontWeight: 'normal', labelOverlap: true },
  header: { labelFontSize: 12, labelLimit: 0, title: null },
  legend: { orient: 'top', title: null, labelLimit: 0, labelFontSize: 11, columns: 4 },
  range: { category: [...COLOURS] },
};

export interface Chart {
  /** Without the extension. */
  readonly file: string;
  readonly description: string;
  readonly spec: TopLevelSpec;
}

export async function renderSvg({ spec }: Chart): Promise<string> {
  const view = new View(parse(compile(spec, { config: STYLE }).spec), { renderer: 'none' });
  try {
    return await view.toSVG();
  } finally {
    view.finalize();
  }
}
