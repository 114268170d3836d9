// A report as data. The page and the exported files are both made from it.
import type { TopLevelSpec } from 'vega-lite';

export interface Chart {
  readonly kind: 'chart';
  /** Its path in the report, without the extension. */
  readonly file: string;
  readonly title: string;
  readonly spec: TopLevelSpec;
}

/** A number is shown to three digits, and keeps them all in the CSV. */
export type Entry = string | number | undefined | { readonly value: number; readonly text: string };

export interface Table {
  readonly kind: 'table';
  readonly file: string;
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly Entry[])[];
  readonly note?: string;
  /** The page shows only its title, until that is clicked. */
  readonly isFolded?: boolean;
}

export interface Text {
  readonly kind: 'text' | 'warning' | 'command';
  readonly text: string;
}

export interface List {
  readonly kind: 'list';
  readonly items: readonly string[];
}

export interface Section {
  readonly kind: 'section';
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** The slider moves ω in the papers' figures. */
export type Block = Chart | Table | Text | List | Section | { readonly kind: 'slider' };

export function text(words: string): Text {
  return { kind: 'text', text: words };
}

export function section(title: string, blocks: readonly Block[]): Section {
  return { kind: 'section', title, blocks };
}

/** The blocks, with those within their sections. */
export function flatten(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => (block.kind === 'section' ? flatten(block.blocks) : [block]));
}

/** Gives out paths that are safe on any system, each once. */
export class FileNames {
  private readonly taken: Set<string> = new Set();

  next(folder: 'charts' | 'tables', ...words: readonly string[]): string {
    const slugs = words.map((word) =>
      word
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .slice(0, 40)
        .replace(/^-|-$/g, ''),
    );
    const stem = `${folder}/${slugs.filter(Boolean).join('-')}`;
    let name = stem;
    for (let count = 2; this.taken.has(name); count++) name = `${stem}-${count}`;
    this.taken.add(name);
    return name;
  }
}
