// Finds the header, the separator and the rows of a table of points.
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { cellsOf, contentLines, isEmpty, splitCells } from './rows.js';
import type { Source, Span } from './source.js';
import { namesIn } from './tokens.js';
import { folded, isName, shortFormLetters } from './variables.js';

/** Where the points of a table or of a list are. */
export interface Layout {
  /** A cell that is no name heads a column that is passed over. */
  readonly header?: readonly Span[];
  readonly separator: string;
  /** Each call starts again. A row of a table may end in empty cells. */
  rows(): Iterable<Span[]>;
  /** A list of bare elements: the points of one variable, or perhaps a single point. */
  readonly isFlat?: boolean;
}

const SEPARATORS: readonly string[] = [';', ',', '\t', '|', ' '];
/** The header is among this many first lines. */
const FIRST_LINES: number = 40;

/** @param wanted The folded names that the polynomials use, which tell the header from a title. */
export function tableLayout<E>(ring: Ring<E>, source: Source, wanted: ReadonlySet<string>): Layout {
  const text = source.plain;
  const lines: Span[] = [];
  let separators = SEPARATORS;
  for (const line of contentLines(source)) {
    // A spreadsheet may name its separator in a first line.
    const named = lines.length === 0 ? /^"?sep=(.)/i.exec(source.textOf(line)) : null;
    if (named) separators = [named[1], ...SEPARATORS];
    else if (lines.push(line) === FIRST_LINES) break;
  }
  const separatorOf = (line: Span): string => {
    // Between tabs, a comma is a decimal comma.
    const isTabbed = /\d\t+-?\d/.test(source.textOf(line));
    const order = isTabbed ? [';', '\t', ...separators] : separators;
    return order.find((candidate) => cellsOf(source, line, candidate).length > 1) ?? ' ';
  };
  const words = (line: Span, separator: string): string[] =>
    cellsOf(source, line, separator).map((cell) => source.textOf(cell));
  const isValue = (word: string): boolean => looksLikeElement(ring, word);
  const isWanted = (word: string): boolean => isName(word) && wanted.has(folded(word));

  const firstPoint = lines.findIndex((line) =>
    words(line, separatorOf(line)).every((word) => word === '' || isValue(word)),
  );
  const above = firstPoint < 0 ? lines : lines.slice(0, firstPoint);
  const model = lines.at(firstPoint);
  if (model === undefined) return { separator: ',', rows: () => [] };

  // A title is words with spaces between them, above rows that have another separator.
  const isTitle = (line: Span): boolean => {
    const [separator, own] = [separatorOf(model), words(line, ' ')];
    const isWords = own.length > 1 && !own.every(isWanted) && !isValue(own[0]);
    // Tabs and spaces may be mixed.
    const isHeader =
      separator === '\t' && own.some(isWanted) && own.length === words(model, ' ').length;
    return isWords && !isHeader && separator !== ' ' && words(line, separator).length === 1;
  };
  let best: { line: Span; separator: string; score: number } | undefined;
  for (const line of above.filter((candidate) => !isTitle(candidate))) {
    for (const separator of separators) {
      const cells = words(line, separator);
      const names = cells.filter((word) => isName(word) && !ring.generators.has(word));
      if (names.length === 0 || cells.some((word) => isValue(word) && !isName(word))) continue;
      if (cells.length === 1 && separator !== ' ') continue;
      const found = new Set(names.filter(isWanted)).size;
      const fits = cellsOf(source, model, separator).length === cells.length;
      // Only a line that names a variable is worth passing over others for.
      if (found === 0 && !above.slice(0, above.indexOf(line)).every(isTitle) && wanted.size > 0)
        continue;
      const score = 4 * found + (fits ? 2 : 0) + (names.length === cells.length ? 1 : 0);
      if (score > (best?.score ?? -1)) best = { line, separator, score };
    }
  }

  const first = lines.find((line) => !above.includes(line) || !isTitle(line)) ?? model;
  const separator = best?.separator ?? separatorOf(first);
  const start = best ? lines[lines.indexOf(best.line) + 1]?.start : first.start;
  function* rows(): Generator<Span[]> {
    for (const line of contentLines(source, start ?? text.length)) {
      const cells = splitCells(source, line, separator);
      if (!cells.every(isEmpty)) yield cells;
    }
  }
  if (best === undefined) return { separator, rows };
  const header = cellsOf(source, best.line, separator);
  const needed = header.flatMap((cell, column) => (isWanted(source.textOf(cell)) ? [column] : []));
  const isPoint = (cells: string[]): boolean =>
    needed.length > 0 && needed.every((column) => isValue(cells[column] ?? ''));
  const early = lines
    .slice(0, lines.indexOf(best.line))
    .find(
      (line) => words(line, separator).length === header.length && isPoint(words(line, separator)),
    );
  if (early)
    throw source.errorAt(early.start, 'this looks like a point, but the header comes after it');
  const index = hasRowNumbers(source, separator, header.length, rows())
    ? [{ start: 0, end: 0 }]
    : [];
  return { header: [...index, ...header], separator, rows };
}

/** Whether it has a digit or a generator, and no word that an element cannot have. */
function looksLikeElement<E>({ generators }: Ring<E>, word: string): boolean {
  if (isName(word)) return generators.has(word);
  const names = namesIn(word.replace(/(?<=[\d.])e(?=[-+]?\d)/gi, '+'));
  const isKnown = (name: string): boolean =>
    name === 'Mod' ||
    generators.has(name) ||
    (shortFormLetters(name)?.every((letter) => generators.has(letter)) ?? false);
  return (names.length > 0 || /\d/.test(word)) && names.every(isKnown);
}

/** R and pandas number the rows, from 1 or 0, in a first column that the header leaves out. */
function hasRowNumbers(
  source: Source,
  separator: string,
  columns: number,
  rows: Iterable<Span[]>,
): boolean {
  let [count, first] = [0, 0];
  for (const row of rows) {
    if (row.length !== columns + 1) return false;
    if (separator !== ' ' && source.plain[row[0].end] !== '"') return false;
    const number = source.textOf(row[0]);
    if (count === 0 && number === '1') first = 1;
    if (number !== String(first + count++)) return false;
  }
  return count > 1;
}
