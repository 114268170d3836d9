// A chart as SVG, PNG and PDF. One font comes with the package, so every machine draws the same.
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { Resvg } from '@resvg/resvg-js';
import { type Font, openSync } from 'fontkit';
import PDFDocument from 'pdfkit';
import { PNG } from 'pngjs';
import addSvg from 'svg-to-pdfkit';
import * as vega from 'vega';
import { compile } from 'vega-lite';
import { FONT } from '../charts/style.js';
import type { Chart } from '../document.js';

const FACES: readonly string[] = ['', '-Bold', '-Oblique'].map((face) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSans${face}.ttf`),
);
const [REGULAR, BOLD] = FACES.slice(0, 2).map((path) => openSync(path) as Font);
/** About 200 dots an inch in a column. */
const PNG_ZOOM: number = 1.5;

interface TextItem {
  readonly fontSize?: number;
  readonly fontWeight?: string;
  readonly limit?: number;
}

/** Without a canvas Vega guesses the widths of texts, and lays out a chart by its guess. */
(vega as unknown as { textMetrics: { width: unknown } }).textMetrics.width = (
  { fontSize = 11, fontWeight, limit }: TextItem,
  words: unknown,
): number => {
  const font = fontWeight === 'bold' ? BOLD : REGULAR;
  const glyphs = font.glyphsForString(String(words ?? ''));
  const width =
    (glyphs.reduce((sum, glyph) => sum + glyph.advanceWidth, 0) * fontSize) / font.unitsPerEm;
  return limit ? Math.min(width, limit) : width;
};

export async function svgOf({ spec, file }: Chart): Promise<string> {
  vega.resetSVGDefIds();
  // Vega logs an error, and goes on to draw half a chart.
  const errors: unknown[] = [];
  const logger = vega.logger(vega.Error, undefined, (_method, _level, [error]) =>
    errors.push(error),
  );
  const view = new vega.View(vega.parse(compile(spec).spec), { renderer: 'none', logger });
  try {
    const svg = await view.toSVG();
    if (errors.length > 0) throw new Error(`${file} could not be drawn: ${String(errors[0])}`);
    return svg;
  } finally {
    view.finalize();
  }
}

/** Flat colours compress to half the size without row filters, which Resvg cannot turn off. */
export function pngOf(svg: string): Buffer {
  const font = { fontFiles: [...FACES], loadSystemFonts: false, defaultFontFamily: FONT };
  const fitTo = { mode: 'zoom', value: PNG_ZOOM } as const;
  const { width, height, pixels } = new Resvg(svg, { font, fitTo, background: 'white' }).render();
  return PNG.sync.write(Object.assign(new PNG(), { width, height, data: pixels }), {
    colorType: 2,
    filterType: 0,
    deflateStrategy: 0,
  });
}

/** It has no date, so that it changes only with its chart. */
export function pdfOf(svg: string, title: string): Promise<Buffer> {
  const [width, height] = ['width', 'height'].map((side) =>
    Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)?.[1]),
  );
  const pdf = new PDFDocument({
    size: [width, height],
    info: { Title: title, CreationDate: new Date(0) },
  });
  const names = FACES.map((path, at) => (pdf.registerFont(`face-${at}`, path), `face-${at}`));
  addSvg(pdf, svg, 0, 0, {
    assumePt: true,
    fontCallback: (_, isBold, isItalic) => names[isBold ? 1 : isItalic ? 2 : 0],
  });
  pdf.end();
  return buffer(pdf);
}
