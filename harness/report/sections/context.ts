import { basename } from 'node:path';
import { type Result, resultsOf } from '../../analysis/series.js';
import type { Stored } from '../../results/stored.js';
import { Palette } from '../charts/palette.js';
import { FileNames } from '../document.js';

/** What the sections of one report share. */
export interface Context {
  readonly files: readonly Stored[];
  readonly results: readonly Result[];
  readonly palette: Palette;
  readonly names: FileNames;
}

export function contextOf(files: readonly Stored[]): Context {
  const results = files.flatMap(resultsOf);
  return { files, results, palette: new Palette(results), names: new FileNames() };
}

export function stemOf({ name }: Stored): string {
  return basename(name).replace(/\.csv$/i, '');
}

/** The start of a chart's name: that of its CSV, and what sets these results apart within it. */
export function nameOf(own: readonly Result[], all: readonly Result[]): string[] {
  const [first] = own;
  const file = all.filter((result) => result.file === first.file);
  const traits: ((result: Result) => string)[] = [
    ({ source }) => (source === 'model' ? 'modelled' : ''),
    ({ problem, n }) => (problem === 'evaluation' ? `n${n}` : problem),
  ];
  const differs = (some: readonly Result[], trait: (typeof traits)[number]): boolean =>
    new Set(some.map(trait)).size > 1;
  return [
    stemOf(first.file),
    ...traits
      .filter((trait) => differs(file, trait) && !differs(own, trait))
      .map((trait) => trait(first)),
  ];
}
