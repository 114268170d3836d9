// What all charts share. They are about 440 points wide, so that their text can be read in a column.
import type { Config, TopLevelSpec } from 'vega-lite';
import type { Chart } from '../document.js';

export const FONT: string = 'DejaVu Sans';
export const GREY: string = '#555555';
/** Of all the panels of a row together, without their axes. */
export const PLOT_WIDTH: number = 370;

const TITLE_LETTERS: number = 56;
const NOTE_LETTERS: number = 78;

const STYLE: Config = {
  font: `${FONT}, Verdana, sans-serif`,
  background: 'white',
  padding: 8,
  aria: false,
  concat: { spacing: 12 },
  title: { fontSize: 10, fontWeight: 'normal', offset: 3 },
  axis: {
    gridColor: '#eeeeee',
    titleFontWeight: 'normal',
    titleFontSize: 10,
    labelFontSize: 10,
    labelLimit: 260,
  },
  legend: {
    orient: 'bottom',
    title: null,
    labelLimit: 380,
    labelFontSize: 10,
    symbolSize: 60,
    offset: 10,
  },
};

export function wrap(words: string, letters: number): string[] {
  const line = new RegExp(`\\S.{0,${letters - 1}}(?= |$)|\\S{${letters}}`, 'gu');
  // A line does not end within "n = 2".
  const glued = words.replace(/ ([=≥]) /g, '\u{e000}$1\u{e000}');
  return (glued.match(line) ?? []).map((found) => found.replaceAll('\u{e000}', ' '));
}

export type Note = string | false | undefined;

/** The notes say what was run, and whether it was measured. */
export function chart(file: string, title: string, notes: readonly Note[], body: object): Chart {
  const spec = {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    config: STYLE,
    title: {
      text: wrap(title, TITLE_LETTERS),
      subtitle: notes.flatMap((note) => (note ? wrap(note, NOTE_LETTERS) : [])),
      anchor: 'start',
      frame: 'bounds',
      fontSize: 12,
      fontWeight: 'bold',
      subtitleFontSize: 9.5,
      subtitleColor: GREY,
      offset: 8,
    },
    ...body,
  };
  // An SVG can hold no control character.
  const json = JSON.stringify(spec, (_, value: unknown) => {
    if (typeof value === 'number' && !Number.isInteger(value)) return Number(value.toPrecision(7));
    return typeof value === 'string'
      ? value.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
      : value;
  });
  return { kind: 'chart', file, title, spec: JSON.parse(json) as TopLevelSpec };
}

/** A click on the legend keeps that entry, and hides the others. The first layer that has the legend must declare it. */
export function legendFilter(field: string): object[] {
  return [
    {
      name: 'shown',
      select: { type: 'point', fields: [field] },
      bind: 'legend',
    },
  ];
}

export const IF_SHOWN: object = { condition: { param: 'shown', value: 1 }, value: 0.07 };

export function legendColumns(labels: readonly string[]): number {
  const longest = Math.max(1, ...labels.map((label) => label.length));
  return Math.max(1, Math.min(4, Math.floor(66 / (longest + 4))));
}

export function tooltip(...fields: readonly string[]): object[] {
  return fields.map((field) => ({ field, type: 'nominal' }));
}
