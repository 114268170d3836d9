// Files of several formulas: one polynomial a line, or rows of elements.
import { reserve } from './limits.js';
import { listLayout } from './lists.js';
import { cellsOf, contentLines, trimmed, unquoted, withoutClosingMarks } from './rows.js';
import { singularLayout } from './singular-lists.js';
import type { Source, Span } from './source.js';

/** A term or a cell is an object here. */
const BYTES_PER_ITEM: number = 160;

function reserveItems({ plain, budget, name }: Source): void {
  let items = 0;
  for (let at = 0; at < plain.length; at++)
    if (plain.charCodeAt(at) < 46 || plain[at] === ';') items++;
  // A term such as " + 3*x*y" has several such characters.
  reserve(budget, (items / 2) * BYTES_PER_ITEM, `${name}: the formulas`);
}

/** A line goes on after an operator, a backslash or the = of a label, and inside parentheses. */
function joinedLines(source: Source): Span[] {
  const text = source.plain;
  const lines: Span[] = [];
  let [depth, isOpen] = [0, false];
  for (const line of contentLines(source)) {
    const { start, end } = trimmed(text, line);
    for (let at = start; at < end; at++) depth += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0;
    lines.push({ start: isOpen ? (lines.pop() as Span).start : line.start, end });
    isOpen = depth > 0 || '+-*/^\\='.includes(text[end - 1]);
  }
  return lines.filter((line, index) => index > 0 || !/^sep=.$/.test(source.textOf(line)));
}

/** The polynomials, which Singular and spreadsheets close with a comma, and the latter may quote. */
export function formulaLines(source: Source): Span[] {
  const text = source.plain;
  reserveItems(source);
  return joinedLines(source).map((line) => unquoted(text, withoutClosingMarks(text, line)));
}

/** A list or a matrix as other systems print it, or lines with commas, semicolons or tabs. */
export function formulaRows(source: Source): { rows: Span[][]; separator: string } {
  const text = source.plain;
  reserveItems(source);
  const list = singularLayout(source) ?? listLayout(source);
  if (list) {
    const rows = [...list.rows()];
    return { rows: list.isFlat ? [rows.flat()] : rows, separator: list.separator };
  }
  const lines = joinedLines(source);
  const splits = (separator: string): boolean =>
    lines.every((line) => cellsOf(source, line, separator, Infinity).length > 1);
  // A space is a product here, and so is a stray tab.
  const isTabbed = lines.length > 1 && !/,\s|[-+*/^] *\t/.test(text) && splits('\t');
  const separator = splits(';') ? ';' : isTabbed ? '\t' : ',';
  return { rows: lines.map((line) => cellsOf(source, line, separator, Infinity)), separator };
}
